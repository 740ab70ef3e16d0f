import { type Context, isRecord } from '@millrace/core';

/** One of the theme's own words, which `site.labels` may replace. */
export function labelOf(key: string, usual: string, { site: { labels } }: Context): string {
  return String((isRecord(labels) ? labels[key] : undefined) ?? usual);
}
