import { digestOf, joinPath, type Origin } from '@millrace/core';
import { decodeUtf8, type FileProperties } from '@millrace/core/run';
import type { Blob, BlobStore } from '../cache/blobs.ts';
import { digestOfFile, type FileDigests } from '../cache/file-digests.ts';
import type { Part, StoredFile } from '../cache/stage-memory.ts';
import { decodeValue } from '../cache/values.ts';
import type { Item } from '../run/runner.ts';
import type { Source } from '../sources/walk.ts';
import { type Bytes, readBytes } from './bytes.ts';

/** Where the entries of one pipeline live. */
export interface Home {
  output: string;
  siteUrl: string | undefined;
  blobs: BlobStore;
  digests: FileDigests;
}

/** All that is needed to make a vinyl of a file, in a form that can be sent to a thread. */
export interface FileState {
  origin: Origin;
  path: string;
  taken: boolean;
  names: string;
  contents: Bytes;
  body: Bytes | undefined;
  properties: Blob | undefined;
  /** Properties that cannot be stored, such as functions. A file with these stays on the main thread. */
  live: FileProperties | undefined;
}

const NO_PROPERTIES: FileProperties = Object.freeze({ data: Object.freeze({}) });

/** By blob, which outlasts a build in a process that builds again. */
const decoded = new WeakMap<Blob, FileProperties>();
const sourceDigests = new WeakMap<Source, string>();

/** A file in the fast runner: a few references, with its bytes and properties left in the cache until they are wanted. */
export class Entry implements Item {
  readonly origin: Origin;
  readonly path: string;
  readonly sitePath: string;

  constructor(
    readonly state: FileState,
    readonly home: Home,
    /** Undefined for a file as it was found, whose key is its digest. */
    readonly storedKey: string | undefined,
  ) {
    this.origin = state.origin;
    this.path = state.path;
    this.sitePath = joinPath(home.output, state.path);
  }

  static ofSource(source: Source, home: Home): Entry {
    const { origin } = source;
    const state = {
      origin,
      path: origin.relative,
      taken: false,
      names: 'data',
      contents: source,
      body: undefined,
      properties: undefined,
      live: undefined,
    };
    return new Entry(state, home, undefined);
  }

  static ofStored(file: StoredFile, input: Entry | undefined, home: Home, live?: FileProperties): Entry {
    const given = input?.state as FileState;
    const bytesOf = (part: Part | undefined): Bytes | undefined =>
      typeof part === 'string' ? given[part] : part;
    const state: FileState = {
      origin: file.origin ?? given.origin,
      path: file.path ?? given.path,
      taken: file.taken,
      names: file.names,
      contents: bytesOf(file.contents) as Bytes,
      body: bytesOf(file.body),
      properties: bytesOf(file.properties) as Blob | undefined,
      live,
    };
    return new Entry(state, home, file.key);
  }

  get siteUrl(): string | undefined {
    return this.home.siteUrl;
  }

  get taken(): boolean {
    return this.state.taken;
  }

  get names(): string[] {
    return this.state.names.split(' ');
  }

  /** Tells it from the other files of a stage, from build to build. */
  get id(): string {
    return this.path === this.origin.relative ? this.origin.source : `${this.origin.source}\n${this.path}`;
  }

  /** Covers everything that a step can see of it. Undefined when that cannot be stored. */
  key(): string | undefined {
    return this.state.live ? undefined : this.keyWith(this.storedKey ?? this.digest('contents'));
  }

  keyWith(base: string): string {
    return this.taken ? `${base}+` : base;
  }

  with(changes: Partial<FileState>): Entry {
    return new Entry({ ...this.state, ...changes }, this.home, this.storedKey);
  }

  properties(): FileProperties {
    const { live, properties: blob } = this.state;
    if (live || !blob) return live ?? NO_PROPERTIES;
    let properties = decoded.get(blob);
    if (!properties) {
      properties = decodeValue<FileProperties>(decodeUtf8(this.home.blobs.view(blob)));
      decoded.set(blob, properties);
    }
    return properties;
  }

  bytes(part: 'contents' | 'body'): Buffer {
    const bytes = this.state[part] ?? this.state.contents;
    const buffer = readBytes(bytes, this.home.blobs);
    if (!Array.isArray(bytes)) this.noteDigest(bytes, digestOf(buffer));
    return buffer;
  }

  digest(part: 'contents' | 'body'): string {
    const bytes = this.state[part] ?? this.state.contents;
    if (Array.isArray(bytes)) return bytes[0];
    const known = sourceDigests.get(bytes) ?? this.home.digests.known(bytes.origin.source, bytes.stamp);
    return known ?? this.noteDigest(bytes, digestOfFile(bytes.file));
  }

  noteDigest(source: Source, digest: string): string {
    sourceDigests.set(source, digest);
    this.home.digests.remember(source.origin.source, source.stamp, digest);
    return digest;
  }
}
