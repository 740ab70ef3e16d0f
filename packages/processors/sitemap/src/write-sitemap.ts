import { type Context, fullSiteUrl, resolveUrl, type SiteFile } from '@millrace/core';
import { listLocations } from './locations.ts';
import type { Options } from './options.ts';
import { writeRobots } from './robots.ts';
import { splitIntoParts, toIndex } from './xml.ts';

export function writeSitemap(context: Context<Options>): SiteFile[] {
  const siteUrl = fullSiteUrl(context.site.url, 'A sitemap');
  const path = context.options.path.replace(/^\.?\/+/, '');
  const urlOf = (file: string): string => resolveUrl(context.urlOf(file), siteUrl);
  const robots = context.options.robots ? writeRobots(urlOf(path), context) : [];
  const parts = splitIntoParts(listLocations(siteUrl, context));
  if (parts.length === 1) return [context.createFile(path, parts[0].xml), ...robots];

  const numbered = parts.map((part, index) => ({
    ...part,
    path: path.replace(/(?:\.[^./]*)?$/, `-${index + 1}$&`),
  }));
  const index = toIndex(numbered.map((part) => ({ url: urlOf(part.path), changed: part.changed })));
  return [
    context.createFile(path, index),
    ...numbered.map((part) => context.createFile(part.path, part.xml)),
    ...robots,
  ];
}
