import fs from 'node:fs';
import path from 'node:path';
import { took } from '../shortcuts.ts';
import { BlobStore, digestOfBlob, fileNameOf, placeOfBlob } from './blobs.ts';
import { compressPacks } from './packs.ts';
import { blobIn, PATCH, type StoredFile, type StoredStage, type StoredTask } from './stored.ts';

const MOST_SMALL_PACKS = 12;
const SMALL_PACK_BYTES = 1024 * 1024;

const PARTS = ['contents', 'body', 'properties'] as const;

/** The bytes in use, by the name of their pack or of their own file. */
function usedBytesIn(stages: StoredStage[]): Map<string, number> {
  const used = new Map<string, number>();
  for (const file of stages.flatMap((stage) => stage.tasks).flatMap((task) => task.files)) {
    for (const part of PARTS) {
      const blob = blobIn(file[part]);
      if (!blob) continue;
      const { pack, size } = placeOfBlob(blob);
      const name = pack || fileNameOf(blob);
      if (size > 0) used.set(name, (used.get(name) ?? 0) + size);
    }
  }
  return used;
}

/** The packs of earlier builds that are mostly waste, or small and many. */
function packsToEmpty(used: Map<string, number>, blobs: BlobStore): Set<string> {
  const old = [...used].filter(([name]) => !name.endsWith('.blob') && !name.includes(blobs.generation));
  const packs = old.map(([name, bytes]) => ({ name, bytes, size: blobs.sizeOfPack(name) }));
  const small = packs.filter(({ size }) => size < SMALL_PACK_BYTES);
  const wasteful = packs.filter(({ bytes, size }) => bytes < size / 2);
  return new Set([...wasteful, ...(small.length > MOST_SMALL_PACKS ? small : [])].map(({ name }) => name));
}

/**
 * Moves what is still in use out of such packs, which bounds the cache at twice the size of the last build's
 * results. Returns the stages as they then are, and the names in use.
 */
export function repack(
  stages: StoredStage[],
  blobs: BlobStore,
): { stages: StoredStage[]; names: Set<string> } {
  const used = usedBytesIn(stages);
  const leaving = packsToEmpty(used, blobs);
  if (leaving.size === 0) return { stages, names: new Set(used.keys()) };
  took('repack');
  const store = new BlobStore(blobs.folder);
  const movePart = (file: StoredFile, part: (typeof PARTS)[number]): StoredFile => {
    const blob = blobIn(file[part]);
    if (!blob || !leaving.has(placeOfBlob(blob).pack)) return file;
    const moved = store.put(blobs.view(blob), digestOfBlob(blob), part === 'properties' ? part : 'contents');
    return { ...file, [part]: file[part] === blob ? moved : PATCH + moved };
  };
  const moveTask = (task: StoredTask): StoredTask => {
    const files = task.files.map((file) => PARTS.reduce(movePart, file));
    return files.every((file, index) => file === task.files[index]) ? task : { ...task, files };
  };
  const moved = stages.map((stage) => ({ ...stage, tasks: stage.tasks.map(moveTask) }));
  store.flush();
  compressPacks(store.folder, store.generation);
  return { stages: moved, names: new Set(usedBytesIn(moved).keys()) };
}

export function removeAllBut(names: Set<string>, folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    if (!names.has(name.replace(/\.(?:pack|br)$/, '')))
      fs.rmSync(path.join(folder, name), { recursive: true, force: true });
  }
}
