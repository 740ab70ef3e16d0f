import type { FileData } from '@millrace/contract';
import { isOn } from './source/known-keys.ts';

/** `none` is also a value, as in `max-image-preview: none`, and then forbids nothing. */
const NO_INDEX = /(?:^|,|[^:\s]\s+)\s*(?:noindex|none)(?![\w-])/i;

/** Whether the content of a robots `<meta>` keeps its page out of search engines. */
export function forbidsIndexing(rules: string): boolean {
  return NO_INDEX.test(rules);
}

/** What a page's `noindex` and `robots` ask of search engines, as the content of a `<meta>`. May be empty. */
export function robotsOf({ noindex, robots }: Readonly<FileData>): string {
  if (!noindex && !robots) return '';
  const listed = [robots].flat().filter((rule) => typeof rule === 'string');
  const rules = listed.join(', ');
  if (!(isOn(noindex) || String(noindex) === '1') || forbidsIndexing(rules)) return rules;
  return rules ? `noindex, ${rules}` : 'noindex';
}
