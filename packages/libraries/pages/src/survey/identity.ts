import { basename, dirname, resolve } from 'node:path';
import type { Context } from '@millrace/contract';
import { decodeText, isSiteError, orUndefined, unescapeHtml } from '@millrace/text';
import { withoutComments } from '../private/comments.ts';
import { isPrivateSource } from '../private/private.ts';
import { parseFrontMatter } from '../source/front-matter.ts';
import { textOf, withKnownKeysInLowerCase } from '../source/known-keys.ts';
import { titleOfName } from '../title.ts';
import { glanceAt } from './glance.ts';

const GENERIC_FOLDER = /^(?:content|docs?|posts|_posts|pages|site|src|www)$/i;
const GENERIC_TITLE = /^(?:home|home ?page|index|readme|welcome|introduction|overview|contents)$/i;
const FENCED_CODE = /^ {0,3}(```|~~~)[\s\S]*?(?:^ {0,3}\1|$(?![\s\S]))/gm;
const TOP_HEADING = /^ {0,3}#[ \t]+(.+)$|^(\S.*)\n=+[ \t]*$|<h1[^<>]*>([\s\S]{0,1000}?)<\/h1>/m;

function firstHeading(markdown: string): string | undefined {
  const typed = TOP_HEADING.exec(markdown.replace(FENCED_CODE, ''))?.slice(1).find(Boolean);
  const text = typed
    ?.slice(0, 1000)
    .replace(/!\[[^\]]*\](?:\([^)]*\)|\[[^\]]*\])|<\/?[a-z][^<>]*>|\{#[^}]*\}|\s#+\s*$/gi, '')
    .replace(/\[([^\]]*)\](?:\([^)]*\)|\[[^\]]*\])/g, '$1')
    .replace(/\\(\W)|[*`]|\b_+|_+\b/g, '$1');
  return text && unescapeHtml(text).replace(/\s+/g, ' ').trim();
}

function readHomePage(path: string, context: Context): { title?: string; description?: string } {
  const text = decodeText(glanceAt(path, context), path, () => {});
  const { data, body } = parseFrontMatter(text, path);
  const { title, description } = withKnownKeysInLowerCase(data);
  const plain = (value: unknown): string | undefined =>
    typeof value === 'object' ? undefined : textOf(value);
  if (isPrivateSource(path, context)) return {};
  return { title: plain(title) ?? firstHeading(withoutComments(body).text), description: plain(description) };
}

/** The site's title and description: its home page's, or failing that a title from its folder's name. */
export function identityOf(
  input: string,
  home: string | undefined,
  context: Context,
): Record<string, string> {
  // Whatever is wrong with the page is reported once, when it is built.
  const { title, description } = (home && orUndefined(() => readHomePage(home, context), isSiteError)) || {};
  const folder = resolve(context.root, input);
  const name = basename(input && GENERIC_FOLDER.test(basename(folder)) ? dirname(folder) : folder);
  return {
    title: title && !GENERIC_TITLE.test(title) ? title : titleOfName(name || 'Home'),
    ...(description && { description }),
  };
}
