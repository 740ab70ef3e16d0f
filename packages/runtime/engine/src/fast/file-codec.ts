import path from 'node:path';
import { digestOf, joinPath, pathOf, type SiteFile } from '@millrace/core';
import { createVinyl, type Host, propertiesOf, shallowCopyOf } from '@millrace/core/run';
import { type BlobStore, LARGEST_PACKED } from '../cache/blobs.ts';
import {
  assemble,
  type Bytes,
  digestOfStored,
  isSource,
  readBytes,
  type Source,
  sizeOf,
} from '../cache/bytes.ts';
import { digestOfFile } from '../cache/file-digests.ts';
import { makePatch } from '../cache/patches.ts';
import { decodeProperties, encodeProperties } from '../cache/properties.ts';
import { PATCH, type Part, type StoredFile, UNSTORABLE } from '../cache/stored.ts';
import type { FileState } from './entry.ts';

/** A file as it was given to a step, to tell afterwards which of its parts are the same. */
export interface Opened {
  file: SiteFile;
  state: FileState;
  /** Those of its contents and body. */
  digest: string;
  bodyDigest: string | undefined;
  /** Its properties, as they were stored. */
  encoded: Buffer | undefined;
}

type Kept = { part: Part; digest: string };

const NOT_LOADED = Buffer.alloc(0);
const NO_PROPERTIES = encodeProperties({ data: {} }) as Buffer;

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
    const encoded = properties ? readBytes(properties, this.blobs) : undefined;
    const file = this.#vinyl(state);
    const unread = mayStayUnread && isSource(contents) ? contents : undefined;
    file.contents = unread ? NOT_LOADED : readBytes(contents, this.blobs);
    if (unread)
      file.unread = { path: unread.file, size: unread.size, overwrites: unread.changed?.overwrites ?? [] };
    const stored = encoded && decodeProperties(encoded);
    Object.assign(file, unstorable ? shallowCopyOf(unstorable) : (stored ?? { data: {} }));
    file.origin = { ...state.origin };
    if (body) file.body = readBytes(body, this.blobs);
    if (state.taken) file.taken = true;
    const digestAt = (bytes: Bytes, loaded: Buffer): string =>
      isSource(bytes) ? digestOf(loaded) : digestOfStored(bytes);
    return {
      file,
      state,
      encoded,
      digest: unread
        ? digestOfFile(unread.file, unread.changed?.overwrites)
        : digestAt(contents, file.contents),
      bodyDigest: body && digestAt(body, file.body as Buffer),
    };
  }

  #store(bytes: Buffer, digest: string, base: Buffer | undefined, kind: 'contents' | 'properties'): Kept {
    const patch =
      base && Math.max(bytes.length, base.length) <= LARGEST_PACKED ? makePatch(bytes, base) : undefined;
    const isPatched = patch !== undefined && patch.length < bytes.length;
    return {
      part: (isPatched ? PATCH : '') + this.blobs.put(isPatched ? patch : bytes, digest, kind),
      digest,
    };
  }

  #keep(bytes: Buffer, given: Opened | undefined): Kept {
    const digest = bytes === NOT_LOADED && given ? given.digest : digestOf(bytes);
    if (digest === given?.digest) return { part: 'contents', digest };
    if (digest === given?.bodyDigest) return { part: 'body', digest };
    // The step may have changed its own copy in place, so a patch is made against the cache's.
    const base = given?.state.contents;
    const mayPatch = base && !isSource(base) && sizeOf(base) <= LARGEST_PACKED;
    return this.#store(bytes, digest, mayPatch ? assemble(base, this.blobs) : undefined, 'contents');
  }

  #keepProperties(encoded: Buffer | undefined, given: Opened | undefined): Kept | undefined {
    if (encoded === undefined || encoded.equals(NO_PROPERTIES)) return undefined;
    const base = given?.state.properties;
    if (base && given.encoded?.equals(encoded)) return { part: 'properties', digest: digestOfStored(base) };
    return this.#store(encoded, digestOf(encoded), given?.encoded, 'properties');
  }

  close(file: SiteFile, given?: Opened): StoredFile {
    const { source, relative, madeBy } = file.origin;
    const place = pathOf(file);
    const values = propertiesOf(file);
    const names = Object.keys(values).join(' ');
    const encoded = encodeProperties(values);
    const contents = this.#keep(file.contents, given);
    const body = Buffer.isBuffer(file.body) ? this.#keep(file.body, given) : undefined;
    const properties = this.#keepProperties(encoded, given);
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
    return encoded === undefined ? { ...stored, [UNSTORABLE]: values } : stored;
  }
}
