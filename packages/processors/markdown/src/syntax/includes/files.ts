import { realpathSync } from 'node:fs';
import { isAbsolute, join, posix, relative, sep } from 'node:path';
import { type Context, folderOf, joinPath, nameOf, type Problem, SiteError } from '@millrace/core';
import {
  isMarkdown,
  isPrivateSource,
  mayBePage,
  privateParentOf,
  readSource,
  withoutComments,
} from '@millrace/pages';
import { foldedPath, LIMITS } from '@millrace/text';
import { hidesComments } from '../../comments.ts';
import type { Reading } from '../reading.ts';
import type { Source } from '../source.ts';
import { type Part, whole } from './parts.ts';

export interface Wanted {
  /** As it was typed, and the folders in which to look for it. */
  name: string;
  folders: string[];
  part?: Part | undefined;
  partName?: string | undefined;
  /** It is shown as code, and so keeps its front matter. */
  isCode?: boolean;
}

export interface Included {
  path: string;
  lines: string[];
  /** The indexes of the lines that were asked for. */
  chosen: number[];
  firstLine: number;
}

const MOST_FILES = 10_000;
const DEEPEST = 30;

const isOutside = (path: string): boolean => path.split(/[\\/]/)[0] === '..' || isAbsolute(path);

function leavesProject(path: string, { root }: Context): boolean {
  return isOutside(relative(realpathSync(root), realpathSync(join(root, ...path.split(sep)))));
}

const pathsOf = ({ name, folders }: Wanted): string[] =>
  folders.map((folder) => posix.join(folder || '.', name.replaceAll('\\', '/')));

function existing(wanted: Wanted, context: Context): string | undefined {
  const isFile = (path: string): boolean => context.listFolder(folderOf(path)).includes(nameOf(path));
  return pathsOf(wanted).find((path) => !isOutside(path) && isFile(path));
}

export const exists = (wanted: Wanted, { context }: Reading): boolean =>
  existing(wanted, context) !== undefined;

function checkChain(path: string, part: string, source: Source, reading: Reading): void {
  const chain: Source[] = [];
  for (let each: Source | undefined = source; each; each = each.from?.source) chain.unshift(each);
  const start = chain.findIndex((each) => each.path === path && (each.from?.part ?? '') === part);
  const refuse = (message: string, remedy: string): never => {
    throw new SiteError({ ...source.place, message, remedy });
  };
  if (start !== -1) {
    const circle = [...chain.slice(start).map((each) => each.path), path].join(' → ');
    refuse(
      `These files include each other in a circle: ${circle}.`,
      'Remove one of the includes, or make it a link.',
    );
  }
  const { files, characters } = reading.included;
  if (chain.length > DEEPEST || files > MOST_FILES || characters > LIMITS.pageBytes) {
    const limits = `${DEEPEST} levels, ${MOST_FILES} files or ${LIMITS.pageBytes / 1024 / 1024} MB`;
    refuse(`This page includes more than ${limits}.`, 'Split it.');
  }
}

/** Reads a file that a page includes. Undefined, after a warning, where there is nothing to show. */
export function readIncluded(wanted: Wanted, source: Source, reading: Reading): Included | undefined {
  const { context } = reading;
  const { name, part = whole, partName = '', isCode } = wanted;
  const warn = (problem: Problem): undefined => void context.warn({ ...source.place, ...problem });
  if (/^https?:/.test(name))
    return warn({
      message: `"${name}" is not included: a build fetches nothing.`,
      remedy: 'Keep a copy in the project.',
    });
  const path = existing(wanted, context);
  if (path ? leavesProject(path, context) : pathsOf(wanted).every(isOutside)) {
    const problem = {
      message: `"${name}" lies outside the project, and cannot be included.`,
      remedy: 'Move it in, or build from a folder that holds both.',
    };
    if (context.site.movedFrom) return warn(problem);
    throw new SiteError({ ...source.place, ...problem });
  }
  if (!path) {
    const places = [...new Set(pathsOf(wanted).filter((each) => !isOutside(each)))];
    return warn({
      message: `There is no file "${name}" to include.`,
      remedy: `Correct its name, or add ${places.join(' or ')}.`,
    });
  }
  if ((mayBePage(path) && isPrivateSource(path, context)) || privateParentOf(path, context))
    return warn({
      message: `${path} is private, so it is not included.`,
      remedy: 'Publish it, or remove this include.',
    });
  if (!isCode) checkChain(path, partName, source, reading);

  const text = context.readText(path) ?? '';
  const { body, bodyLine } =
    isMarkdown(path) && !isCode ? readSource(text, path, context) : { body: text, bodyLine: 1 };
  const visible =
    isMarkdown(path) && body.includes('%%') && hidesComments(path, reading.syntax, context)
      ? withoutComments(body).text
      : body;
  const lines = visible.replace(/\n$/, '').split('\n');
  const chosen = part(lines);
  if (!chosen)
    return warn({
      message: `${path} has no part "${partName}" to include.`,
      remedy: 'Correct its name or its lines.',
    });
  reading.included.files++;
  reading.included.characters += text.length;
  return { path, lines, chosen, firstLine: bodyLine + (chosen[0] ?? 0) };
}

function notesByName(context: Context): Map<string, string[]> {
  const notes = new Map<string, string[]>();
  const visit = (folder: string, depth: number): void => {
    for (const name of depth > 20 ? [] : context.listFolder(folder)) {
      if (
        name.startsWith('.') ||
        name === 'node_modules/' ||
        /^public(?:-ssg)?\/$/.test(joinPath(folder, name))
      )
        continue;
      const key = foldedPath(name.replace(/\.\w+$/, ''));
      if (name.endsWith('/')) visit(joinPath(folder, name.slice(0, -1)), depth + 1);
      else if (isMarkdown(name)) notes.set(key, [...(notes.get(key) ?? []), joinPath(folder, name)]);
    }
  };
  visit(context.input, 0);
  return notes;
}

/** The note that a wiki link means: the one beside the page, else the one with the fewest folders. */
export function findNote(name: string, from: string, context: Context): string | undefined {
  const stem = foldedPath(name.replace(/\.md$/i, ''));
  const stemOf = (path: string): string => foldedPath(path.replace(/\.\w+$/, ''));
  const paths = context.memo('notes by name', notesByName).get(nameOf(stem)) ?? [];
  const beside = posix.join(foldedPath(folderOf(from)), stem);
  const fitting = paths.filter((path) => `/${stemOf(path)}`.endsWith(`/${stem}`));
  const depthOf = (path: string): number => path.split('/').length;
  return paths.find((path) => stemOf(path) === beside) ?? fitting.sort((a, b) => depthOf(a) - depthOf(b))[0];
}
