import { type FileView, joinPath } from '@millrace/core';
import { indexPath, type ListContext } from './list.ts';

/** A template among the content becomes a page only at the template step, after lists are made. */
const TEMPLATE_ENDINGS = ['liquid', 'tsx', 'jsx'];

/** The file, of any pipeline, that stands or will stand where a list would go. */
export function occupantOf(place: string, context: ListContext): FileView | undefined {
  const stems = [joinPath(place, 'index'), joinPath(place, '_index'), ...(place ? [place] : [])];
  const templates = stems.flatMap((stem) => TEMPLATE_ENDINGS.map((ending) => `${stem}.${ending}`));
  for (const path of [indexPath(place), ...templates]) {
    const file = context.catalog.at(context.urlOf(path));
    if (file) return file;
  }
  return undefined;
}
