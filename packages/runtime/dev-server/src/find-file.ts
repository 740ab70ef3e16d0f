import fs from 'node:fs';
import { basename, extname, isAbsolute, join, relative, sep } from 'node:path';

export interface Found {
  /** On disk, with links followed. */
  file: string;
  /** Below the folder, as the build names it. */
  path: string;
}

/** An output folder may hold `.git` or `.env`, which are not part of the site. */
const isHidden = (name: string): boolean => name.startsWith('.') && name !== '.well-known';

/** The decoded names in a URL's path; undefined if it is malformed or tries to leave its folder. */
export function segmentsOf(pathname: string): string[] | undefined {
  try {
    const segments = pathname.split('/').filter(Boolean).map(decodeURIComponent);
    return segments.some((name) => /^\.\.?$|[/\\\0]/.test(name)) ? undefined : segments;
  } catch {
    return undefined;
  }
}

/** The file at a path, unless it is hidden or a link leads out of the folder. Nothing is remembered. */
export function findFile(folder: string, path: string): Found | undefined {
  try {
    const [root, file] = [fs.realpathSync.native(folder), fs.realpathSync.native(join(folder, path))];
    const inside = relative(root, file);
    if (isAbsolute(inside) || [...inside.split(sep), ...path.split('/')].some(isHidden)) return undefined;
    return fs.statSync(file).isFile() ? { file, path } : undefined;
  } catch {
    return undefined;
  }
}

function startOf(file: string): string {
  const descriptor = fs.openSync(file, 'r');
  try {
    const buffer = Buffer.alloc(512);
    return buffer.toString('utf8', 0, fs.readSync(descriptor, buffer));
  } finally {
    fs.closeSync(descriptor);
  }
}

/** `type` is given only where the name's ending does not tell it. */
export function kindOf({ file, path }: Found): { isHtml: boolean; type?: string } {
  const ending = extname(path).toLowerCase();
  if (/^\.html?$/.test(ending)) return { isHtml: true };
  if (/^\.(?:css|txt|md|xml|xhtml|svg|jpe?g|png|webp|avif)$/.test(ending)) return { isHtml: false };
  const start = startOf(file);
  // A page with a bare URL may be called `1.80.0` or `node.js`.
  if (/^\s*<(?:!doctype html|html)[\s>]/i.test(start)) return { isHtml: true };
  if (ending || start.includes('\0')) return { isHtml: false };
  const isPlainText = /^(?:[A-Z]+|_\w+)$/.test(basename(path)) && !/^\s*</.test(start);
  return isPlainText ? { isHtml: false, type: 'text/plain; charset=utf-8' } : { isHtml: true };
}
