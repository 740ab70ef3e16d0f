import path from 'node:path';
import { digestOf, joinPath, pathOf, type SiteFile } from '@millrace/core';
import {
  createVinyl,
  decodeUtf8,
  encodeUtf8,
  type Host,
  propertiesOf,
  shallowCopyOf,
} from '@millrace/core/run';
import { type BlobStore, LARGEST_PACKED } from '../cache/blobs.ts';
import {
  assemble,
  type Bytes,
  digestOfStored,
  isSource,
  readBytes,
  type Source,
  sizeOf,
  viewStored,
} from '../cache/bytes.ts';
import { digestOfFile } from '../cache/file-digests.ts';
import { makePatch } from '../cache/patches.ts';
import { PATCH, type Part, type StoredFile, UNSTORABLE } from '../cache/stored.ts';
import { decodeValue, encodeValue } from '../cache/values.ts';
import { type FileState, sourceDigests } from './entry.ts';

/** A file as it was given to a step, to tell afterwards which of its parts are the same. */
export interface Opened {
  file: SiteFile;
  state: FileState;
  /** Those of its contents and body. */
  digest: string;
  bodyDigest: string | undefined;
  /** Its properties, encoded. */
  text: string | undefined;
}

type Kept = { part: Part; digest: string };

const NOT_LOADED = Buffer.alloc(0);
const NO_PROPERTIES = encodeValue({ data: {} });

function below(folder: string, relative: string): string {
  return path.sep === '/' && relative[0] !== '.' && folder !== '/'
    ? `${folder}/${relative}`
    : path.resolve(folder, relative);
}

/** Turns the fast runner's entries into vinyl files for a step, and the step's files into stored ones. */
export class FileCodec {
  readonly #base: string;
  #blank: SiteFile | undefined;

  constructor(
    readonly host: Pick<Host, 'root' | 'input'>,
    readonly blobs: BlobStore,
  ) {
    this.#base = path.resolve(host.root, host.input);
  }

  /** Vinyl's constructor would normalise every path again, which takes longer than some steps do. */
  #vinyl({ origin, path: current }: FileState): SiteFile {
    this.#blank ??= createVinyl({ cwd: this.host.root, base: this.#base });
    const file: SiteFile = Object.assign(Object.create(Object.getPrototypeOf(this.#blank)), this.#blank);
    const history = [below(this.host.root, origin.source)];
    if (origin.source !== joinPath(this.host.input, current)) history.push(below(this.#base, current));
    return Object.assign(file, { history });
  }

  open(state: FileState, mayStayUnread = false): Opened {
    const { contents, body, properties, unstorable } = state;
    const text = properties && decodeUtf8(viewStored(properties, this.blobs));
    const file = this.#vinyl(state);
    const unread = mayStayUnread && isSource(contents) ? contents : undefined;
    file.contents = unread ? NOT_LOADED : readBytes(contents, this.blobs);
    if (unread)
      file.unread = { path: unread.file, size: unread.size, overwrites: unread.changed?.overwrites ?? [] };
    Object.assign(file, unstorable ? shallowCopyOf(unstorable) : text ? decodeValue(text) : { data: {} });
    file.origin = { ...state.origin };
    if (body) file.body = readBytes(body, this.blobs);
    if (state.taken) file.taken = true;
    const digestAt = (bytes: Bytes, loaded: Buffer): string =>
      isSource(bytes) ? digestOf(loaded) : digestOfStored(bytes);
    return {
      file,
      state,
      text,
      digest: unread
        ? (sourceDigests.get(unread) ?? digestOfFile(unread.file, unread.changed?.overwrites))
        : digestAt(contents, file.contents),
      bodyDigest: body && digestAt(body, file.body as Buffer),
    };
  }

  /** A step may have changed its own copy in place, so what it made is compared with the cache's. */
  #baseOf(stored: Bytes | undefined): Buffer | undefined {
    if (!stored || isSource(stored) || sizeOf(stored) > LARGEST_PACKED) return undefined;
    const bytes = assemble(stored, this.blobs);
    // Storing something may overwrite a view of a pack.
    return typeof stored === 'string' ? Buffer.from(bytes) : bytes;
  }

  #store(bytes: Buffer, digest: string, base: Buffer | undefined, kind: 'contents' | 'properties'): Kept {
    const patch = base && bytes.length <= LARGEST_PACKED ? makePatch(bytes, base) : undefined;
    const isPatched = patch !== undefined && patch.length < bytes.length;
    return {
      part: (isPatched ? PATCH : '') + this.blobs.put(isPatched ? patch : bytes, digest, kind),
      digest,
    };
  }

  #keep(bytes: Buffer, given: Opened | undefined, base: Buffer | undefined): Kept {
    // Comparing is many times as fast as hashing.
    const digest = given && (bytes === NOT_LOADED || base?.equals(bytes)) ? given.digest : digestOf(bytes);
    if (digest === given?.digest) return { part: 'contents', digest };
    if (digest === given?.bodyDigest) return { part: 'body', digest };
    return this.#store(bytes, digest, base, 'contents');
  }

  #keepProperties(text: string | undefined, given: Opened | undefined): Kept | undefined {
    if (text === undefined || text === NO_PROPERTIES) return undefined;
    const stored = given?.state.properties;
    if (stored && text === given.text) return { part: 'properties', digest: digestOfStored(stored) };
    const bytes = encodeUtf8(text);
    return this.#store(bytes, digestOf(bytes), this.#baseOf(stored), 'properties');
  }

  close(file: SiteFile, given?: Opened): StoredFile {
    const { source, relative, madeBy } = file.origin;
    const place = pathOf(file);
    const values = propertiesOf(file);
    const names = Object.keys(values).join(' ');
    const text = encodeValue(values);
    const base = this.#baseOf(given?.state.contents);
    const contents = this.#keep(file.contents, given, base);
    const body = Buffer.isBuffer(file.body) ? this.#keep(file.body, given, base) : undefined;
    const properties = this.#keepProperties(text, given);
    const from = given?.state.origin;
    const isSameOrigin = from?.source === source && from.relative === relative && from.madeBy === madeBy;
    const overwrites = file.contents === NOT_LOADED ? (file.unread?.overwrites ?? []) : [];
    const changed =
      overwrites.length > 0
        ? {
            overwrites,
            from: (given?.state.contents as Source | undefined)?.changed?.from ?? contents.digest,
          }
        : undefined;
    const digests = `${changed ? JSON.stringify(changed) : ''}${contents.digest}${body?.digest}${properties?.digest}`;
    const stored = {
      key: digestOf(`${place}\n${source}\n${relative}\n${madeBy}\n${digests}`),
      path: place === given?.state.path ? undefined : place,
      origin: isSameOrigin ? undefined : { source, relative, ...(madeBy && { madeBy }) },
      names: names === given?.state.names ? undefined : names,
      taken: file.taken === true,
      contents: contents.part,
      changed,
      body: body?.part,
      properties: properties?.part,
    };
    return text === undefined ? { ...stored, [UNSTORABLE]: values } : stored;
  }
}
