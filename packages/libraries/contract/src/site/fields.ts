import { resolveUrl, urlOfPath } from '@millrace/text';
import type { CatalogRecord } from './record.ts';
import { hasProperty } from './record.ts';

function own(holder: object | undefined, key: string): unknown {
  return holder && Object.hasOwn(holder, key) ? (holder as Record<string, unknown>)[key] : undefined;
}

/**
 * The value of one field of a file: the unit in which reads are recorded. Bytes are represented by
 * their digest, so that checking a field never loads them.
 */
export function fieldOf(record: CatalogRecord, field: string): unknown {
  switch (field) {
    case 'path':
      return record.sitePath;
    case 'url':
      return urlOfPath(record.sitePath, record.siteUrl);
    case 'absoluteUrl':
      return resolveUrl(urlOfPath(record.sitePath, record.siteUrl), record.siteUrl ?? '/');
    case 'madeBy':
      return record.origin.madeBy;
    case 'contents':
    case 'body':
      return record.digest(field);
    case 'keys':
      return Object.keys(record.properties().data);
  }
  const dot = field.indexOf('.');
  const [group, key] = [field.slice(0, dot), field.slice(dot + 1)];
  if (group === 'has') return hasProperty(record, key);
  const properties = record.properties();
  return own(group === 'file' ? properties : (properties[group] as object | undefined), key);
}
