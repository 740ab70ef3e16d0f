import type { FileData } from '@millrace/core';
import type { Scope } from './scope.ts';

/** Layouts inside layouts, and partials inside partials. Real sites stay under ten. */
export const MAX_NESTING = 100;

/** A layout's name, and the place that asks for it. */
export interface Reference {
  name: string;
  file: string;
  line?: number;
}

export interface Rendered {
  html: string;
  /** The layout that goes around this. */
  outer?: Reference;
  /** It already stands in a layout, whose blocks it filled. */
  isWhole?: boolean;
}

/** A Liquid or script layout, ready to render any number of pages. */
export interface Layout {
  path: string;
  /** Its own front matter, which stands in for keys that a page lacks. */
  defaults: FileData;
  render(scope: Scope): Rendered | Promise<Rendered>;
}

/** The layout that a `layout` key or export names, if any. */
export function referenceTo(value: unknown, file: string, line?: number): Reference | undefined {
  const name = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
  return /^(?:false|none|)$/i.test(name) ? undefined : { name, file, line };
}
