import fs from 'node:fs';
import path from 'node:path';
import { orUndefined } from '@millrace/core';
import { isHtmlFile, isMarkdown } from '@millrace/pages';
import { DATE_PREFIX } from '@millrace/text';
import { filesIn } from './folders.ts';

const MOST_SOURCES = 50;
const MOST_PAGES_FOR_EACH = 40;
/** A phrase shorter than this may be in any page by chance, unless it is all of an element. */
const TELLING_LENGTH = 20;

function textOf(file: string): string {
  const isReadable = (stats: fs.Stats): boolean => stats.isFile() && stats.size < 2 ** 21;
  return orUndefined(() => (isReadable(fs.statSync(file)) ? fs.readFileSync(file, 'utf8') : '')) ?? '';
}

/** The longest runs of plain words in a page's body, which rendering leaves as they are. */
function phrasesOf(markdown: string): string[] {
  const body = markdown
    .replace(/^\uFEFF?(---|\+\+\+)\r?\n.*?\n\1/s, '')
    .replace(/<[^<>]*>|\]\([^()]*\)/g, '\n');
  const runs = (body.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N} ,]*[.!?]?/gu) ?? []).map((run) => run.trim());
  return runs.sort((a, b) => b.length - a.length).slice(0, 3);
}

const shows = (html: string, phrase: string): boolean =>
  html.includes(phrase.length < TELLING_LENGTH ? `>${phrase}<` : phrase);

/**
 * Whether a folder has an HTML page with the words of one of the site's Markdown files. With no record
 * of outputs, as in a fresh clone, that is what tells a built site from a folder of sources.
 */
export function holdsRenderedPage(folder: string, inputs: string[]): boolean {
  const pages = [...filesIn(folder, isHtmlFile)].map((file) => ({
    file,
    name: path.relative(folder, file).toLowerCase(),
  }));
  let left = pages.length > 0 ? MOST_SOURCES : 0;
  for (const input of inputs) {
    for (const source of filesIn(input, isMarkdown, folder)) {
      if (left-- <= 0) return false;
      const phrases = phrasesOf(textOf(source));
      const stem = path.parse(source).name.toLowerCase().replace(DATE_PREFIX, '').replaceAll(' ', '-');
      const likely = [...pages.filter(({ name }) => name.includes(stem)), ...pages];
      const isRendering = ({ file }: { file: string }): boolean => {
        const html = textOf(file);
        return phrases.filter((phrase) => shows(html, phrase)).length > phrases.length / 2;
      };
      if (likely.slice(0, MOST_PAGES_FOR_EACH).some(isRendering)) return true;
    }
  }
  return false;
}
