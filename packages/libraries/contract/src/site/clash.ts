import type { Diagnostic } from '@millrace/text';
import type { CatalogRecord } from './record.ts';

export type Claim = Pick<CatalogRecord, 'origin' | 'sitePath'>;

export const ownerOf = ({ origin }: Claim): string =>
  origin.madeBy ? `the ${origin.madeBy} step` : origin.source;

/** The error for two files that cannot both be written. Unless `fault` says otherwise, they want one path. */
export function clashOf(first: Claim, second: Claim, remedy: string, fault?: string): Diagnostic {
  const paths = [first.sitePath, second.sitePath];
  const onePath =
    paths[0] === paths[1]
      ? `both become "${paths[0]}"`
      : `become "${paths.join('" and "')}", which are one file on Windows and macOS`;
  const message = `${ownerOf(first)} and ${ownerOf(second)} ${fault ?? onePath}.`;
  const file = [first, second].find(({ origin }) => !origin.madeBy)?.origin.source;
  return { severity: 'error', file, message: first.origin.madeBy ? `T${message.slice(1)}` : message, remedy };
}
