import { type FileView, joinPath } from '@millrace/core';
import { INDEX_NAMES, TEMPLATE_ENDINGS } from '@millrace/pages';
import { indexPath, type ListContext } from './list.ts';

/** The file, of any pipeline, that stands or will stand where a list would go. */
export function occupantOf(place: string, context: ListContext): FileView | undefined {
  const stems = [...INDEX_NAMES.map((name) => joinPath(place, name)), ...(place ? [place] : [])];
  // In a gulpfile, a template among the content may become a page only after lists are made.
  const templates = stems.flatMap((stem) => TEMPLATE_ENDINGS.map((ending) => `${stem}.${ending}`));
  for (const path of [indexPath(place), ...templates]) {
    const file = context.catalog.at(context.urlOf(path));
    if (file) return file;
  }
  return undefined;
}
