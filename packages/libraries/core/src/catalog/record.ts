import { digestOf } from '../digest.ts';
import { type FileData, type Origin, type Page, pathOf, type SiteFile } from '../file.ts';
import { joinPath } from '../paths.ts';

export interface FileProperties {
  data: FileData;
  page?: Page;
  [name: string]: unknown;
}

/** One file as it stood when the catalog was made. The engine backs it by its cache; a stream, by a vinyl. */
export interface CatalogRecord {
  /** Below the site's output. */
  readonly sitePath: string;
  readonly origin: Origin;
  readonly siteUrl: string | undefined;
  readonly isPage: boolean;
  properties(): FileProperties;
  /** `body` is a page before its layout, and the same as `contents` until it has one. */
  bytes(part: 'contents' | 'body'): Buffer;
  digest(part: 'contents' | 'body'): string;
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

/** A record that later changes to the file do not reach. */
export function recordOfFile(file: SiteFile, output: string, siteUrl: string | undefined): CatalogRecord {
  const properties = { ...propertiesOf(file), data: { ...file.data }, page: file.page && { ...file.page } };
  const contents = Buffer.isBuffer(file.contents) ? file.contents : Buffer.alloc(0);
  const parts = { contents, body: file.body ?? contents };
  return {
    sitePath: joinPath(output, pathOf(file)),
    origin: file.origin,
    siteUrl,
    isPage: file.page !== undefined,
    properties: () => properties,
    bytes: (part) => parts[part],
    digest: (part) => digestOf(parts[part]),
  };
}
