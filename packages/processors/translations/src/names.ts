import type { Options } from './options.ts';

/** A path without the language in its name, and that language. */
export function split(path: string, { languages }: Options): { plain: string; code: string | undefined } {
  const [, stem, mark = '', ending] = /^(.*[^/])\.([^./]+)(\.[^./]+)$/.exec(path) ?? [];
  const code = languages.find((each) => each.toLowerCase() === mark.toLowerCase());
  return { plain: code ? `${stem}${ending}` : path, code };
}

export const withCode = (path: string, code: string): string => path.replace(/(?=\.[^./]+$)/, `.${code}`);
