import { posix } from 'node:path';
import { Script } from 'node:vm';
import {
  decodePath,
  encodePath,
  folderOf,
  isExternalUrl,
  isSiteError,
  messageOf,
  SiteError,
  splitUrl,
} from '@millrace/core';
import { escapeCssUrl, findCssUrls, rewriteCssUrls } from '@millrace/web-assets';
import type MagicString from 'magic-string';
import type * as Postcss from 'postcss';
import { minifyJs } from './code.ts';
import { parseCss } from './css-syntax.ts';

export interface Part {
  source: string;
  /** Below the pipeline's output. */
  path: string;
  code: MagicString;
}

const isRelative = (url: string): boolean => /^[^/#?]/.test(url) && !isExternalUrl(url);

function rebased(url: string, from: string, into: string): string {
  const way = posix.relative(`/${folderOf(into)}`, `/${folderOf(from)}`);
  if (!way || !isRelative(url)) return url;
  const { path, suffix } = splitUrl(url);
  return (
    posix.relative(encodePath(`/${folderOf(into)}`), posix.join(encodePath(`/${folderOf(from)}`), path)) +
    suffix
  );
}

/** Makes stylesheets fit to follow one another, and returns the lines that must go before them all. */
export function prepareStylesheets(parts: Part[], into: string): string[] {
  const merged = new Set(parts.map(({ path }) => path));
  const top = new Set<string>();
  for (const part of parts) {
    const { path, code } = part;
    for (const { url, start, end } of findCssUrls(code.original)) {
      const moved = rebased(url, path, into);
      if (moved !== url) code.update(start, end, escapeCssUrl(moved));
    }
    const { nodes } = parseCss(code.original, part.source);
    const lastImport = nodes.findLastIndex((node) => node.type === 'atrule' && /^import$/i.test(node.name));
    for (const [index, node] of nodes.entries()) {
      if (node.type !== 'atrule' || node.nodes) continue;
      const name = node.name.toLowerCase();
      const { start, end } = node.source as Required<Postcss.Source>;
      if (name !== 'charset' && name !== 'import' && !(name === 'layer' && index < lastImport)) {
        if (code.original[end.offset - 1] !== ';') code.appendLeft(end.offset, ';');
        continue;
      }
      code.remove(start.offset, end.offset);
      const rule = `@${name} ${node.params};`;
      const [target] = findCssUrls(rule);
      const isPlain = target && isRelative(target.url) && /^["']?\s*\)?;$/.test(rule.slice(target.end));
      if (name === 'charset' || (isPlain && merged.has(posix.join(folderOf(path), decodePath(target.url)))))
        continue;
      top.add(rewriteCssUrls(rule, (url) => rebased(url, path, into)));
    }
  }
  const isAscii = parts.every(({ code }) => !/\P{ASCII}/u.test(code.original));
  return [...(isAscii ? [] : ['@charset "UTF-8";']), ...top];
}

async function checkScript({ source, code }: Part): Promise<void> {
  try {
    // Compiled, never run.
    new Script(code.original, { filename: 'script' });
  } catch (error) {
    const line = Number(/^script:(\d+)/.exec((error as Error).stack ?? '')?.[1]) || undefined;
    const isModule = /\b(?:import|export|await)\b/.test(messageOf(error));
    if (isModule) {
      const remedy = 'Leave it out of "files", or use a bundler.';
      throw new SiteError({
        file: source,
        line,
        message: 'A module cannot be merged with other scripts.',
        remedy,
      });
    }
    // The fault may only be syntax that is newer than this Node, so the minifier's parser decides.
    await minifyJs(code.original).catch((fault: unknown) => {
      throw isSiteError(fault)
        ? new SiteError(fault.problems.map((each) => ({ ...each, file: source })))
        : fault;
    });
  }
}

/** The same for scripts. */
export async function prepareScripts(parts: Part[]): Promise<string[]> {
  for (const part of parts) {
    await checkScript(part);
    part.code.remove(0, /^#!.*/.exec(part.code.original)?.[0].length ?? 0).append('\n;');
  }
  const strict = parts.map(({ code }) =>
    /^(?:\s|#!.*\n|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*["']use strict["']/.test(code.original),
  );
  // The first file's "use strict" would otherwise govern all the rest.
  return strict[0] && strict.includes(false) ? [';'] : [];
}
