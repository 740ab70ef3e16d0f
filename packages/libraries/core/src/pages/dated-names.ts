import { withoutExtension } from '../paths.ts';

export const DATE_PREFIX = /^(\d{4}-\d{1,2}-\d{1,2})[-_ ](?=.)/;

/** Before a name given to `filesNamed`, this asks for the files and folders of that name with any date or none. */
export const ANY_DATE = 'any-date--';

/** What a folder's entries share when they differ only in date, ending or letter case. */
export function bareName(entry: string): string {
  const name = entry.endsWith('/') ? entry.slice(0, -1) : withoutExtension(entry);
  return name.replace(DATE_PREFIX, '').normalize().toLowerCase();
}
