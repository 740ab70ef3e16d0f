import type { FileData } from '@millrace/contract';

/** `none` is also a value, as in `max-image-preview: none`, and then forbids nothing. */
const NO_INDEX = /(?:^|,|[^:\s]\s+)\s*(?:noindex|none)(?![\w-])/i;

/** Whether the content of a robots `<meta>` keeps its page out of search engines. */
export function forbidsIndexing(rules: string): boolean {
  return NO_INDEX.test(rules);
}

/** What a page's `noindex` and `robots` ask of search engines, as the content of a `<meta>`. May be empty. */
export function robotsOf({ noindex, robots }: Readonly<FileData>): string {
  if (!noindex && !robots) return '';
  const rules = [robots]
    .flat()
    .filter((rule) => typeof rule === 'string')
    .join(', ');
  if (!/^(?:true|yes|on|1)$/i.test(String(noindex)) || forbidsIndexing(rules)) return rules;
  return rules ? `noindex, ${rules}` : 'noindex';
}
