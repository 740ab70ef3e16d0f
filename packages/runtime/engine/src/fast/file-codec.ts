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
import type { BlobStore } from '../cache/blobs.ts';
import type { Part, StoredFile } from '../cache/stage-memory.ts';
import { decodeValue, encodeValue } from '../cache/values.ts';
import { type Bytes, readBytes } from './bytes.ts';
import type { FileState } from './entry.ts';

/** A file as it was given to a step, to tell afterwards which of its parts are the same. */
export interface Opened {
  file: SiteFile;
  state: FileState;
  digests: { contents: string; body: string | undefined };
  propertiesText: string | undefined;
}

export interface Closed {
  stored: StoredFile;
  live?: FileProperties;
}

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

  open(state: FileState): Opened {
    const { origin, live } = state;
    const contents = readBytes(state.contents, this.blobs);
    const body = state.body && readBytes(state.body, this.blobs);
    const propertiesText = state.properties && decodeUtf8(this.blobs.view(state.properties));
    const properties = live
      ? shallowCopyOf(live)
      : decodeValue<FileProperties>(propertiesText ?? '{"data":{}}');
    const file = this.#vinyl(state);
    file.contents = contents;
    Object.assign(file, properties);
    file.origin = { ...origin };
    if (body) file.body = body;
    if (state.taken) file.taken = true;
    const digestAt = (bytes: Bytes | undefined, buffer: Buffer): string =>
      Array.isArray(bytes) ? bytes[0] : digestOf(buffer);
    const digests = {
      contents: digestAt(state.contents, contents),
      body: body && digestAt(state.body, body),
    };
    return { file, state, digests, propertiesText };
  }

  /** Compares bytes rather than buffers, since a step may have changed one in place. */
  #part(bytes: Buffer, given: Opened | undefined): [Part, string] {
    const stored = given?.state.contents;
    if (
      Array.isArray(stored) &&
      stored[2] &&
      stored[1] === bytes.length &&
      bytes.equals(this.blobs.view(stored))
    ) {
      return ['contents', stored[0]];
    }
    const digest = digestOf(bytes);
    if (digest === given?.digests.contents) return ['contents', digest];
    return [digest === given?.digests.body ? 'body' : this.blobs.put(bytes, digest), digest];
  }

  #properties(text: string, given: Opened | undefined): [Part, string] {
    if (given?.state.properties && text === given.propertiesText)
      return ['properties', given.state.properties[0]];
    const blob = this.blobs.put(encodeUtf8(text));
    return [blob, blob[0]];
  }

  close(file: SiteFile, given?: Opened): Closed {
    const { origin } = file;
    const place = pathOf(file);
    const properties = propertiesOf(file);
    const text = encodeValue(properties);
    const [contents, contentsDigest] = this.#part(file.contents, given);
    const [body, bodyDigest] = Buffer.isBuffer(file.body) ? this.#part(file.body, given) : [];
    const [stored, storedDigest] =
      text === undefined || text === '{"data":{}}' ? [] : this.#properties(text, given);
    const { source, relative, madeBy } = origin;
    const from = given?.state.origin;
    const isSameOrigin = from?.source === source && from.relative === relative && from.madeBy === madeBy;
    return {
      stored: {
        key: digestOf(
          `${place}\n${source}\n${relative}\n${madeBy}\n${contentsDigest}${bodyDigest}${storedDigest}`,
        ),
        path: place === given?.state.path ? undefined : place,
        origin: isSameOrigin ? undefined : { source, relative, ...(madeBy && { madeBy }) },
        taken: file.taken === true,
        names: Object.keys(properties).join(' '),
        contents,
        body,
        properties: stored,
      },
      live: text === undefined ? properties : undefined,
    };
  }
}
