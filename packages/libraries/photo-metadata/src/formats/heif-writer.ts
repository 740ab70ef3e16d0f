import { type BlockChanges, EXIF_PREFIX, latin1 } from '../blocks.ts';
import { type Box, boxesOf, Cursor, find, makeBox, uint } from './boxes.ts';
import {
  descriptionsOf,
  type Location,
  liesInData,
  locationsOf,
  metadataItemsOf,
  metaOf,
} from './heif-items.ts';

const ITEM_TYPES = { exif: 'Exif\0', xmp: 'mime\0application/rdf+xml\0' } as const;
/** Leaves room for two more within sixteen bits. */
const MAX_ID = 0xfffd;

interface Plan {
  locations: Location[];
  added: { id: number; block: keyof typeof ITEM_TYPES }[];
  removed: Set<number>;
}

/** Items and groups of items draw their numbers from one series. */
function highestId(meta: Box[], locations: Location[]): number {
  const groups = boxesOf(find(meta, 'grpl')).map(({ data }) => ({ id: new Cursor(data, 4).take(4) }));
  return [...descriptionsOf(meta), ...locations, ...groups].reduce((most, { id }) => Math.max(most, id), 0);
}

/** Writing moves the image data, so all that points to it must be in the one table that is rewritten. */
export function isWritableHeif(bytes: Buffer): boolean {
  const [top, meta] = [boxesOf(bytes), metaOf(bytes)];
  const locations = locationsOf(bytes, meta);
  const isPlain = (location: Location): boolean =>
    liesInData(location, top) &&
    location.extents.every(({ index, start, length }) => index === 0 && start + length < 2 ** 31);
  return (
    !find(top, 'moov') &&
    find(top, 'mdat') !== undefined &&
    (find(meta, 'pitm')?.length ?? 0) >= (find(meta, 'pitm')?.[0] ? 8 : 6) &&
    ['pitm', 'iinf', 'iloc'].every((type) => meta.filter((box) => box.type === type).length === 1) &&
    highestId(meta, locations) <= MAX_ID &&
    locations.length <= MAX_ID &&
    locations.every(isPlain) &&
    metadataItemsOf(bytes).every(({ parts }) => parts.length > 0)
  );
}

function locationTable(locations: Location[], move: (start: number) => number): Buffer {
  const hasMethods = locations.some(({ method }) => method !== 0);
  const rows = locations.flatMap(({ id, method, reference, extents }) => {
    const isInFile = method === 0 && reference === 0;
    const numbers = extents.flatMap(({ start, length }) => [isInFile ? move(start) : start, length]);
    const head = [id, ...(hasMethods ? [method] : []), reference, extents.length];
    return [...head.map((number) => uint(number, 2)), ...numbers.map((number) => uint(number, 4))];
  });
  const header = Buffer.from([hasMethods ? 1 : 0, 0, 0, 0, 0x44, 0]);
  return makeBox('iloc', header, uint(locations.length, 2), Buffer.concat(rows));
}

function descriptionList(meta: Box[], { added, removed }: Plan): Buffer {
  const kept = descriptionsOf(meta).filter(({ id }) => !removed.has(id));
  const entries = [
    ...kept.map(({ type, data }) => makeBox(type, data)),
    ...added.map(({ id, block }) =>
      makeBox('infe', latin1('\x02\0\0\0'), uint(id, 2), uint(0, 2), latin1(ITEM_TYPES[block])),
    ),
  ];
  return makeBox('iinf', uint(0, 4), uint(entries.length, 2), Buffer.concat(entries));
}

/** Says of each new item that it describes the main image. */
function referenceList(meta: Box[], { added, removed }: Plan): Buffer {
  const [old, primary] = [find(meta, 'iref'), find(meta, 'pitm') as Buffer];
  const idSize = old?.[0] ? 4 : 2;
  const mainId = new Cursor(primary, 4).take(primary[0] ? 4 : 2) & 0xffff;
  const kept = boxesOf(old, 4).filter(
    ({ data }) => data.length < idSize || !removed.has(data.readUIntBE(0, idSize)),
  );
  const entries = [
    ...kept.map(({ type, data }) => makeBox(type, data)),
    ...added.map(({ id }) => makeBox('cdsc', uint(id, idSize), uint(1, 2), uint(mainId, idSize))),
  ];
  const version = Buffer.from([old?.[0] ?? 0, 0, 0, 0]);
  return entries.length > 0 ? makeBox('iref', version, Buffer.concat(entries)) : Buffer.alloc(0);
}

function metaBox(meta: Box[], plan: Plan, move: (start: number) => number): Buffer {
  const children = meta.flatMap(({ type, data }) => {
    if (type === 'iloc') return locationTable(plan.locations, move);
    if (type === 'iinf') return [descriptionList(meta, plan), referenceList(meta, plan)];
    return type === 'iref' ? [] : makeBox(type, data);
  });
  return makeBox('meta', uint(0, 4), Buffer.concat(children));
}

/**
 * New blocks go at the start of the data box, which keeps a motion photo's video last, and old ones are
 * zeroed. These formats have no place for IPTC.
 */
export function writeHeif(original: Buffer, changes: BlockChanges): Buffer {
  const bytes = Buffer.from(original);
  const [top, meta, items] = [boxesOf(bytes), metaOf(bytes), metadataItemsOf(bytes)];
  const plan: Plan = { locations: locationsOf(bytes, meta), added: [], removed: new Set() };
  let lastId = highestId(meta, plan.locations);
  let inserted = Buffer.alloc(0);
  const places = new Map<Location, number>();
  for (const block of ['exif', 'xmp'] as const) {
    const value = changes[block];
    if (value === undefined) continue;
    const payload =
      value && block === 'exif' ? Buffer.concat([uint(6, 4), latin1(EXIF_PREFIX), value]) : value;
    const old = items.find((item) => item.block === block);
    if (old ? payload?.equals(Buffer.concat(old.parts)) : !payload) continue;
    const id = old?.id ?? ++lastId;
    for (const part of old?.parts ?? []) part.fill(0);
    plan.locations = plan.locations.filter((location) => location.id !== id);
    if (!payload) {
      plan.removed.add(id);
      continue;
    }
    if (!old) plan.added.push({ id, block });
    const extents = [{ index: 0, start: 0, length: payload.length }];
    const location = { id, method: 0, reference: 0, extents, parts: [] };
    plan.locations.push(location);
    places.set(location, inserted.length);
    inserted = Buffer.concat([inserted, payload]);
  }
  if (inserted.length === 0 && plan.removed.size === 0) return bytes;
  plan.locations.sort((a, b) => a.id - b.id);
  // Until the layout is known, a new block's start is counted back from the old data's.
  const [oldMeta, oldData] = ['meta', 'mdat'].map((name) => top.find(({ type }) => type === name)) as [
    Box,
    Box,
  ];
  const dataStart = oldData.end - oldData.data.length;
  for (const [{ extents }, place] of places) {
    for (const extent of extents) extent.start = dataStart - inserted.length + place;
  }
  const newData = makeBox('mdat', inserted, oldData.data);
  const dataGrowth = newData.length - (oldData.end - oldData.start);
  const metaGrowth = metaBox(meta, plan, () => 0).length - (oldMeta.end - oldMeta.start);
  const followsMeta = (start: number): boolean => Math.max(start, dataStart) >= oldMeta.end;
  const newMeta = metaBox(meta, plan, (start) => start + dataGrowth + (followsMeta(start) ? metaGrowth : 0));
  const boxes = top.map((box) => {
    if (box === oldMeta) return newMeta;
    return box === oldData ? newData : bytes.subarray(box.start, box.end);
  });
  return Buffer.concat([...boxes, bytes.subarray(top.at(-1)?.end)]);
}
