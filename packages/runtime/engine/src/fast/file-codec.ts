import path from 'node:path';
import { digestOf, joinPath, pathOf, type SiteFile } from '@millrace/core';
import {
  createVinyl,
  decodeUtf8,
  encodeUtf8,
  type FileProperties,
  type Host,
  propertiesOf,
  shallowCopyOf,
} from '@millrace/core/run';
import { type BlobStore, LARGEST_PACKED } from '../cache/blobs.ts';
import { type Bytes, digestOfStored, isSource, readBytes, viewStored } from '../cache/bytes.ts';
import { makePatch } from '../cache/patches.ts';
import { PATCH, type Part, type StoredFile } from '../cache/stored.ts';
import { decodeValue, encodeValue } from '../cache/values.ts';
import type { FileState } from './entry.ts';

/** One part of a file as a step was given it. `bytes` is kept where the step got a copy. */
interface Given {
  digest: string;
  bytes?: Buffer;
}

/** A file as it was given to a step, to tell afterwards which of its parts are the same. */
export interface Opened {
  file: SiteFile;
  state: FileState;
  contents: Given;
  body: Given | undefined;
  properties: { digest: string; text: string } | undefined;
}

export interface Closed {
  stored: StoredFile;
  unstorable?: FileProperties;
}

interface Kept {
  part: Part;
  digest: string;
}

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

  /** Returns the step's own buffer, which it may change in place. */
  #load(bytes: Bytes): Given & { own: Buffer } {
    if (isSource(bytes)) {
      const own = readBytes(bytes, this.blobs);
      return { digest: digestOf(own), own };
    }
    const [digest, kept] = [digestOfStored(bytes), readBytes(bytes, this.blobs)];
    return kept.length > LARGEST_PACKED
      ? { digest, own: kept }
      : { digest, bytes: kept, own: Buffer.from(kept) };
  }

  open(state: FileState): Opened {
    const contents = this.#load(state.contents);
    const body = state.body === undefined ? undefined : this.#load(state.body);
    const properties =
      state.properties === undefined
        ? undefined
        : {
            digest: digestOfStored(state.properties),
            text: decodeUtf8(viewStored(state.properties, this.blobs)),
          };
    const file = this.#vinyl(state);
    file.contents = contents.own;
    if (state.unstorable) Object.assign(file, shallowCopyOf(state.unstorable));
    else Object.assign(file, properties ? decodeValue(properties.text) : { data: {} });
    file.origin = { ...state.origin };
    if (body) file.body = body.own;
    if (state.taken) file.taken = true;
    return { file, state, contents, body, properties };
  }

  #store(bytes: Buffer, digest: string, base: Buffer | undefined, kind: 'contents' | 'properties'): Kept {
    const patch = base && bytes.length <= LARGEST_PACKED ? makePatch(bytes, base) : undefined;
    const isPatched = patch !== undefined && patch.length < bytes.length;
    return {
      part: (isPatched ? PATCH : '') + this.blobs.put(isPatched ? patch : bytes, digest, kind),
      digest,
    };
  }

  #keep(bytes: Buffer, given: Opened | undefined): Kept {
    const { contents, body } = given ?? {};
    if (contents?.bytes?.equals(bytes)) return { part: 'contents', digest: contents.digest };
    if (body?.bytes?.equals(bytes)) return { part: 'body', digest: body.digest };
    const digest = digestOf(bytes);
    if (digest === contents?.digest) return { part: 'contents', digest };
    return digest === body?.digest
      ? { part: 'body', digest }
      : this.#store(bytes, digest, contents?.bytes, 'contents');
  }

  #keepProperties(text: string | undefined, given: Opened['properties']): Kept | undefined {
    if (text === undefined || text === NO_PROPERTIES) return undefined;
    if (text === given?.text) return { part: 'properties', digest: given.digest };
    const bytes = encodeUtf8(text);
    return this.#store(bytes, digestOf(bytes), given && encodeUtf8(given.text), 'properties');
  }

  close(file: SiteFile, given?: Opened): Closed {
    const { source, relative, madeBy } = file.origin;
    const place = pathOf(file);
    const values = propertiesOf(file);
    const names = Object.keys(values).join(' ');
    const text = encodeValue(values);
    const contents = this.#keep(file.contents, given);
    const body = Buffer.isBuffer(file.body) ? this.#keep(file.body, given) : undefined;
    const properties = this.#keepProperties(text, given?.properties);
    const from = given?.state.origin;
    const isSameOrigin = from?.source === source && from.relative === relative && from.madeBy === madeBy;
    const digests = `${contents.digest}${body?.digest}${properties?.digest}`;
    return {
      stored: {
        key: digestOf(`${place}\n${source}\n${relative}\n${madeBy}\n${digests}`),
        path: place === given?.state.path ? undefined : place,
        origin: isSameOrigin ? undefined : { source, relative, ...(madeBy && { madeBy }) },
        names: names === given?.state.names ? undefined : names,
        taken: file.taken === true,
        contents: contents.part,
        body: body?.part,
        properties: properties?.part,
      },
      unstorable: text === undefined ? values : undefined,
    };
  }
}
