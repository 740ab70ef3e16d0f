import { digestOf, joinPath, type Origin, orUndefined, remembered } from '@millrace/core';
import { decodeUtf8, type FileProperties } from '@millrace/core/run';
import type { Scope } from '@millrace/project';
import type { BlobStore } from '../cache/blobs.ts';
import type { Source } from '../cache/bytes.ts';
import { type Bytes, digestOfStored, isSource, readBytes, type Stored, viewStored } from '../cache/bytes.ts';
import { digestOfFile, type FileDigests } from '../cache/file-digests.ts';
import type { Part, StoredFile } from '../cache/stored.ts';
import { PATCH, UNSTORABLE } from '../cache/stored.ts';
import { decodeValue } from '../cache/values.ts';
import type { Item } from '../run/runner.ts';

/** What the entries of one pipeline have in common. */
export interface Place {
  output: string;
  siteUrl: string | undefined;
  blobs: BlobStore;
  digests: FileDigests;
}

export function placeIn(
  { output, site }: Pick<Scope, 'output'> & { site: { url?: string } },
  cache: Pick<Place, 'blobs' | 'digests'>,
): Place {
  return { output, siteUrl: site.url, blobs: cache.blobs, digests: cache.digests };
}

/** All that is needed to make a vinyl of a file, in a form that can be sent to a thread. */
export interface FileState {
  origin: Origin;
  path: string;
  taken: boolean;
  names: string;
  contents: Bytes;
  body?: Bytes;
  properties?: Stored;
  /** Properties that cannot be stored, such as functions. A file with these stays on the main thread. */
  unstorable?: FileProperties;
}

const NO_PROPERTIES: FileProperties = Object.freeze({ data: Object.freeze({}) });

/** By stored file, which outlasts a build in a process that builds again. */
const decoded = new WeakMap<object, FileProperties>();
const nameLists = new Map<string, string[]>();
/** Those that this thread has worked out or looked up in this build. */
export const sourceDigests: WeakMap<Source, string> = new WeakMap<Source, string>();

/** What a source's digest is remembered under. */
const nameOf = ({ origin, changed }: Source): string =>
  changed ? `${origin.source}//${digestOf(JSON.stringify(changed))}` : origin.source;

/** What a part of a task's output stands for. */
function bytesOf(
  part: Part | undefined,
  given: FileState,
  patched: 'contents' | 'properties',
): Bytes | undefined {
  if (part?.[0] === PATCH) return { patch: part.slice(1), base: given[patched] as Bytes };
  return part === 'contents' || part === 'body' || part === 'properties' ? given[part] : part;
}

/** A file in the fast runner: a few references, with its bytes and properties left in the cache until they are wanted. */
export class Entry implements Item {
  readonly origin: Origin;
  readonly path: string;
  readonly sitePath: string;

  constructor(
    readonly state: FileState,
    readonly place: Place,
    /** Undefined for a file as it was found, whose key is its digest. */
    readonly storedKey: string | undefined,
    /** What its decoded properties are kept by. */
    readonly holder: object = state,
  ) {
    this.origin = state.origin;
    this.path = state.path;
    this.sitePath = joinPath(place.output, state.path);
  }

  static ofSource(source: Source, place: Place): Entry {
    const { origin } = source;
    return new Entry(
      { origin, path: origin.relative, taken: false, names: 'data', contents: source },
      place,
      undefined,
    );
  }

  static ofStored(file: StoredFile, input: Entry | undefined, place: Place): Entry {
    const given = input?.state as FileState;
    const state: FileState = {
      origin: file.origin ?? given.origin,
      path: file.path ?? given.path,
      taken: file.taken,
      names: file.names ?? given.names,
      contents: file.changed
        ? { ...(given.contents as Source), changed: file.changed }
        : (bytesOf(file.contents, given, 'contents') as Bytes),
      body: bytesOf(file.body, given, 'contents'),
      properties: bytesOf(file.properties, given, 'properties') as Stored | undefined,
      unstorable: file[UNSTORABLE],
    };
    // Properties that a step left as they were need not be decoded again.
    return new Entry(state, place, file.key, file.properties === 'properties' ? input?.holder : file);
  }

  get siteUrl(): string | undefined {
    return this.place.siteUrl;
  }

  get taken(): boolean {
    return this.state.taken;
  }

  get names(): string[] {
    const { names } = this.state;
    return remembered(nameLists, names, () => names.split(' '));
  }

  /** Tells it from the other files of a stage, from build to build. */
  get id(): string {
    return this.path === this.origin.relative ? this.origin.source : `${this.origin.source}\n${this.path}`;
  }

  /** Covers everything that a step can see of it. Undefined when that cannot be stored. */
  key(): string | undefined {
    // The task will meet the same fault in the source, and report it.
    const base = this.storedKey ?? orUndefined(() => this.digest('contents'));
    return base && !this.state.unstorable ? this.keyWith(base) : undefined;
  }

  keyWith(base: string): string {
    return this.taken ? `${base}+` : base;
  }

  properties(): FileProperties {
    const { unstorable, properties: stored } = this.state;
    if (unstorable || !stored) return unstorable ?? NO_PROPERTIES;
    return remembered(decoded, this.holder, () =>
      decodeValue(decodeUtf8(viewStored(stored, this.place.blobs))),
    );
  }

  bytes(part: 'contents' | 'body'): Buffer {
    const bytes = this.state[part] ?? this.state.contents;
    const buffer = readBytes(bytes, this.place.blobs);
    if (isSource(bytes)) this.noteDigest(bytes, digestOf(buffer));
    return buffer;
  }

  digest(part: 'contents' | 'body'): string {
    const bytes = this.state[part] ?? this.state.contents;
    if (!isSource(bytes)) return digestOfStored(bytes);
    const known = sourceDigests.get(bytes) ?? this.place.digests.known(nameOf(bytes), bytes.statKey);
    return known ?? this.noteDigest(bytes, digestOfFile(bytes.file, bytes.changed?.overwrites));
  }

  /** Spares a source that has just been read from being hashed again. */
  noteDigest(source: Bytes, digest: string): string {
    if (!isSource(source)) return digest;
    sourceDigests.set(source, digest);
    this.place.digests.remember(nameOf(source), source.statKey, digest);
    return digest;
  }
}
