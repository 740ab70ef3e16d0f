import { digestOf, isRecord, joinPath } from '@millrace/text';
import { type FileData, type Origin, pathOf, type SiteFile } from '../file.ts';

export interface FileProperties {
  data: FileData;
  [name: string]: unknown;
}

/** One file as it stood when the catalog was made. The engine backs it by its cache; a stream, by a vinyl. */
export interface CatalogRecord {
  /** Below the site's output. */
  readonly sitePath: string;
  readonly origin: Origin;
  readonly siteUrl: string | undefined;
  /** The names of its properties, where those are known without loading them. */
  readonly names?: readonly string[];
  properties(): FileProperties;
  /** `body` is the same as `contents` for a file that has none. */
  bytes(part: 'contents' | 'body'): Buffer;
  digest(part: 'contents' | 'body'): string;
}

/** Whether a step has put this property on a file. */
export function hasProperty(record: CatalogRecord, name: string): boolean {
  return record.names?.includes(name) ?? record.properties()[name] !== undefined;
}

const OWN_FIELDS = new Set([
  '_contents',
  '_symlink',
  '_base',
  '_cwd',
  '_isVinyl',
  'stat',
  'history',
  'origin',
  'taken',
  'unread',
  'body',
]);

/** What steps have put on a file, apart from its bytes and its place. */
export function propertiesOf(file: SiteFile): FileProperties {
  const properties: FileProperties = { data: file.data };
  for (const name of Object.keys(file)) {
    if (!OWN_FIELDS.has(name) && file[name] !== undefined) properties[name] = file[name];
  }
  return properties;
}

/** A copy in which a step can set the keys of any property. */
export function shallowCopyOf(properties: FileProperties): FileProperties {
  const copy = { ...properties };
  for (const [name, value] of Object.entries(copy)) {
    if (isRecord(value) && Object.getPrototypeOf(value) === Object.prototype) copy[name] = { ...value };
  }
  return copy;
}

/** A record that later changes to the file do not reach. */
export function recordOfFile(file: SiteFile, output: string, siteUrl: string | undefined): CatalogRecord {
  const properties = shallowCopyOf(propertiesOf(file));
  const contents = Buffer.isBuffer(file.contents) ? file.contents : Buffer.alloc(0);
  const parts = { contents, body: file.body ?? contents };
  return {
    sitePath: joinPath(output, pathOf(file)),
    origin: file.origin,
    siteUrl,
    properties: () => properties,
    bytes: (part) => parts[part],
    digest: (part) => digestOf(parts[part]),
  };
}
