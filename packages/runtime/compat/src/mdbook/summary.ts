import { posix } from 'node:path';
import { isExternalUrl, type Warn } from '@millrace/core';
import type { Entry } from '../book-parts.ts';
import { blocksOf, linksIn, type Node, textIn } from '../markdown-tree.ts';

export interface Chapter {
  /** From the book's source folder. */
  path: string;
  title: string;
}

export interface Look {
  hasNumbers: boolean;
  /** How many levels start open. */
  openLevels: number;
}

/** Reads SUMMARY.md: links are chapters, those in lists are numbered, and headings name parts. */
export function readSummary(text: string, look: Look, warn: Warn): { sidebar: Entry[]; chapters: Chapter[] } {
  const chapters: Chapter[] = [];

  function chapterOf(link: Node): Entry {
    const [title, typed = ''] = [textIn(link).trim(), link.url];
    if (typed === '') return { title };
    if (isExternalUrl(typed)) return { title, url: typed };
    const path = posix.normalize(typed.replaceAll('%20', ' ').replaceAll('\\', '/'));
    if (/^(?:\.\.)?\//.test(path)) {
      warn({
        line: link.position?.start.line,
        message: `The chapter "${typed}" lies outside the book's source folder, so it is left out.`,
        remedy: 'Move it there, or write a chapter there that includes it.',
      });
      return { title };
    }
    chapters.push({ path, title });
    return { title, url: path };
  }

  function numbered(items: Node[], above: number[], before = 0): Entry[] {
    const entries: Entry[] = [];
    for (const { children: blocks = [], position } of items) {
      const [link] = blocks.filter(({ type }) => type !== 'list').flatMap(linksIn);
      const below = blocks.flatMap(({ type, children = [] }) => (type === 'list' ? children : []));
      if (!link) {
        const message = 'This item has no link, so it is no chapter.';
        warn({ line: position?.start.line, message, remedy: 'Write it as - [Title](file.md).' });
      }
      const numbers = [...above, before + entries.length + 1];
      const entry = link ? chapterOf(link) : { title: blocks[0] ? textIn(blocks[0]) : '' };
      const children = numbered(below, numbers);
      entries.push({
        ...entry,
        ...(look.hasNumbers && { number: `${numbers.join('.')}.` }),
        ...(children.length > 0 && { collapsed: numbers.length > look.openLevels, children }),
      });
    }
    return entries;
  }

  const sidebar: Entry[] = [];
  let count = 0;
  const blocks = blocksOf(text).filter(({ type }) => type !== 'html');
  for (const [index, block] of blocks.entries()) {
    if (block.type === 'thematicBreak') sidebar.push({ separator: true });
    else if (block.type === 'list') {
      const entries = numbered(block.children ?? [], [], count);
      count += entries.length;
      sidebar.push(...entries);
    } else if (block.depth !== 1) sidebar.push(...linksIn(block).map(chapterOf));
    // A heading at the very top is the summary's own title.
    else if (index > 0) sidebar.push({ title: textIn(block).trim() });
  }
  return { sidebar, chapters };
}
