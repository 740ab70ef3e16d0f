import { folderOf } from '@millrace/core';
import { isMarkdown } from '@millrace/pages';
import { LONG_MARKS, openFence } from '../blocks/fences.ts';
import { Line } from '../blocks/line.ts';
import type { Reader } from '../blocks/spelling.ts';
import { element } from '../boxes.ts';
import { Source } from '../source.ts';
import type { CallTag } from '../tags.ts';
import { exists, findNote, type Included, readIncluded, type Wanted } from './files.ts';
import {
  between,
  block,
  isPartMark,
  named,
  numbered,
  type Part,
  underHeading,
  withoutIndent,
} from './parts.ts';

const SIGN = /8<|\{\{ ?#|<<<|@include|!\[\[|\{[!*]|\{%-? ?include/;
const SNIPPET = /^(;*)-+8<-+(?:[ \t]+(["'])(.+?)\2)?\s*$/;
const MDBOOK = /(\\?)\{\{\s*#(include|rustdoc_include|playground|title)\s+([^}]+?)\s*\}\}/;
const CODE_FILE = /^<<< +(\S.*?)(?:#([\w-]+))?(?: ?\{([\d,-]*) ?([^\s{}]*)[^{}]*\})?(?: *\[(.*)\])?\s*$/;
const MARKDOWN_FILE = /^<!--\s*@include:\s*(.+?)(?:#([^\s{]+))?(?:\{(\d*),(\d*)\})?\s*-->\s*$/;
const EMBED = /^(.*?)(?<!\\)!\[\[([^[\]|#]*)(?:#([^[\]|]+))?(?:\|[^[\]]*)?\]\]\s*$/;

const chosenOf = ({ lines, chosen }: Included): string[] => chosen.map((at) => lines[at] as string);

/** Reads lines in place of the one in hand, inside the same containers. */
function readLines(lines: string[], from: Included, part: string, indent: number, reader: Reader): void {
  const { out, source } = reader;
  if (!reader.fence && out.matched < out.open.length) out.closeFrom();
  const marks = out.open.map(({ kind, width = 0 }) => (kind === 'quote' ? '> ' : ' '.repeat(width)));
  const prefix = marks.join('') + ' '.repeat(indent);
  for (const container of out.open) if (container.kind === 'fenced') container.width ??= 0;
  reader.readAll(new Source(`${lines.join('\n')}\n`, from.path, from.firstLine, { source, part, prefix }));
}

/** The folders for a name that starts from the top, as those of MkDocs and VitePress do. */
function topFolders({ reading: { context, syntax }, source }: Reader): string[] {
  return [...syntax.includePaths, '', context.input, folderOf(source.path)];
}

function snippet(typed: string, reader: Reader): Wanted {
  const [, name = typed, partName] = /^(?!https?:)([^:]+):(.+)$/.exec(typed) ?? [];
  const ranges = partName?.split(',').map((range) => range.split(':') as [string, string]);
  const part =
    partName && ranges ? (/^[-\d:,]+$/.test(partName) ? numbered(ranges) : named(partName)) : undefined;
  return { name, folders: topFolders(reader), part, partName, isCode: !!reader.fence };
}

/** In code, a directive may be an example of itself. It is read where its generator would, or plainly fills the block. */
function isMeant(wanted: Wanted, dialect: string, { fence, reading }: Reader): boolean {
  if (!fence || reading.syntax.dialect === dialect) return true;
  return (
    !/^(?:|md|mdx|markdown|te?xt|plain(?:text)?|hbs|handlebars)$/.test(fence.language) &&
    exists(wanted, reading)
  );
}

/** `--8<-- "file:part"`, and a list of files between two lines of `--8<--`. */
function readSnippets(line: Line, reader: Reader): boolean {
  const { source, reading } = reader;
  const isMkDocs = reading.syntax.dialect === 'mkdocs';
  if (line.text.includes('8<') && isPartMark(line.text) && (isMkDocs || source.from || !reader.fence))
    return true;
  const [typed, guard, , one] = SNIPPET.exec(line.text) ?? [];
  if (typed && guard && (isMkDocs || !reader.fence)) line.rest = line.rest.replace(';', '');
  const last = one || !typed ? source.at : source.find(typed.trim());
  if (!typed || guard || last === undefined) return false;
  const names = one
    ? [one]
    : source.lines.slice(source.at + 1, last).map((name) => name.replace(/^[\s>]+|\s+$/g, ''));
  // Scissors across a page of prose are no list of files.
  if (!one && names.some((name) => !/^(?:|;.*|\S+)$/.test(name))) return false;
  const files = names.filter((name) => name && !name.startsWith(';')).map((name) => snippet(name, reader));
  if (!files.every((wanted) => isMeant(wanted, 'mkdocs', reader))) return false;
  for (const wanted of files) {
    const found = readIncluded(wanted, source, reading);
    if (found) readLines(chosenOf(found), found, wanted.partName ?? '', line.indent, reader);
  }
  source.at = last;
  return true;
}

function showCode(info: string, lines: string[], reader: Reader): void {
  const fence = openFence({ marks: LONG_MARKS, info }, 0, reader.out);
  for (const text of lines) fence.add(new Line(text));
  fence.end();
}

/** `{{#include file:2:5}}` and its relatives. */
function readMdBook(line: Line, reader: Reader): boolean {
  const { source, reading, fence } = reader;
  const match = MDBOOK.exec(line.text);
  if (!match) return false;
  const [typed, guard, kind, target = ''] = match;
  const [before, after] = [line.text.slice(0, match.index), line.text.slice(match.index + typed.length)];
  const isMdBook = reading.syntax.dialect === 'mdbook';
  if (guard && isMdBook) line.rest = line.rest.replace(typed, () => typed.slice(1));
  const isInTicks = !fence && before.split('`').length % 2 === 0;
  // The marks of a list or quote are read first.
  if (guard || isInTicks || (!fence && /^(?:>|[-+*]\s|\d+[.)]\s)/.test(before))) return false;
  if (kind === 'title') return !fence;
  const [name = '', from, to] = (kind === 'playground' ? (target.split(/\s/)[0] ?? '') : target).split(':');
  const part: Part | undefined =
    from === undefined ? undefined : /^\d*$/.test(from) ? numbered([[from, to ?? from]]) : named(from);
  const partName = target.slice(name.length + 1);
  const wanted = {
    name,
    folders: [folderOf(source.path)],
    part,
    partName,
    isCode: !!fence || kind === 'playground',
  };
  if (!isMeant(wanted, 'mdbook', reader)) return false;
  const found = readIncluded(wanted, source, reading);
  if (!found) return false;
  const shown = new Set(found.chosen);
  const lines =
    kind === 'rustdoc_include' && reading.syntax.hiddenLines
      ? found.lines.flatMap((text, at) => (isPartMark(text) ? [] : shown.has(at) ? text : `# ${text}`))
      : chosenOf(found);
  if (kind === 'playground' && !fence) showCode('rust', lines, reader);
  else readLines(`${before}${lines.join('\n')}${after}`.split('\n'), found, partName, line.indent, reader);
  return true;
}

const EXTENSION =
  /^\{!(?:\w*[->+]+)? *([^\s[!]+) *(?:\[ln:([\d,-]+)\])?!\}\s*$|^\{%-? *include(?:-markdown)? +["']([^"']+)["'](.*)%\}\s*$|^\{\* +(\S+)(.*)\*\}\s*$/;

/** What MkDocs' other extensions read: `{!file!}`, `{% include-markdown "file" %}`, and `{* file hl[2] *}` as code. */
function readExtension(line: Line, reader: Reader): boolean {
  const { source, reading, fence } = reader;
  const [, plain, ranges, markdown, settings = '', code, marks = ''] =
    (reading.syntax.dialect === 'mkdocs' && EXTENSION.exec(line.text)) || [];
  const name = plain ?? markdown ?? code;
  if (!name || (code && fence)) return false;
  const lines = ranges ?? /\bln\[([\d,:]+)\]/.exec(marks)?.[1];
  const [start, end] = ['start', 'end'].map(
    (key) => new RegExp(`\\b${key}=(["'])(.*?)\\1`).exec(settings)?.[2],
  );
  const part = lines
    ? numbered(lines.split(',').map((range) => [range.split(/[-:]/)[0], range.split(/[-:]/).at(-1)]))
    : between(start, end);
  const folders = markdown ? [folderOf(source.path), ...topFolders(reader)] : topFolders(reader);
  // These sites keep their code beside the docs, and count the way up from a folder that their configuration names.
  const typed = { name, folders, part, partName: lines ?? start, isCode: !!(fence ?? code) };
  const isThere = exists(typed, reading);
  // Code may show a template, whose includes are its own.
  if (markdown && fence && !isThere) return false;
  const found = readIncluded(
    isThere ? typed : { ...typed, name: name.replace(/^(?:\.\.\/)+/, '') },
    source,
    reading,
  );
  if (!found) return false;
  const marked = lines ? undefined : /\bhl\[([\d,:]+)\]/.exec(marks)?.[1]?.replaceAll(':', '-');
  if (code) showCode(`${name.replace(/.*\./, '')}${marked ? ` {${marked}}` : ''}`, chosenOf(found), reader);
  else readLines(chosenOf(found), found, typed.partName ?? '', line.indent, reader);
  return true;
}

/** `<<< @/file#part{2}` shows a file as code, and `<!--@include: file-->` as Markdown. */
function readVitePress(line: Line, reader: Reader): boolean {
  const { source, reading } = reader;
  const code = CODE_FILE.exec(line.text);
  const [, typed, partName, third, fourth, title] = code ?? MARKDOWN_FILE.exec(line.text) ?? [];
  if (!typed || (code && !/^(?:@|\.\.?\/|[\w/.-]+\.\w+$)/.test(typed))) return false;
  const section: Part | undefined = partName
    ? (lines) => named(partName)(lines) ?? underHeading(partName)(lines)?.slice(1)
    : undefined;
  const part = !code && third !== undefined ? numbered([[third, fourth]]) : section;
  const folders = typed.startsWith('@') ? topFolders(reader) : [folderOf(source.path)];
  const name = typed.replace(/^@\/?/, '');
  const wanted = {
    name,
    folders,
    part,
    partName: partName ?? (part && `${third},${fourth}`),
    isCode: !!code,
  };
  const found = readIncluded(wanted, source, reading);
  if (!found) return false;
  const label =
    title ?? (reader.out.open.at(-1)?.holds === 'codeTabs' ? name.replace(/.*\//, '') : undefined);
  const info = `${fourth || name.replace(/.*[./]/, '')}${third ? ` {${third}}` : ''}${label ? ` [${label}]` : ''}`;
  if (code) showCode(info, part ? withoutIndent(chosenOf(found)) : chosenOf(found), reader);
  else readLines(chosenOf(found), found, wanted.partName ?? '', line.indent, reader);
  return true;
}

/** `![[note]]`, `![[note#heading]]` and `![[note#^block]]`, at the end of a line. */
function readEmbed(line: Line, reader: Reader): boolean {
  const { source, reading, out } = reader;
  const [, before = '', name, partName = ''] = EMBED.exec(line.text) ?? [];
  if (name === undefined || /^(?:[>|#]|[-+*]\s|\d+[.)]\s|```|~~~)/.test(before)) return false;
  const path = name.trim() ? findNote(name.trim(), source.path, reading.context) : source.path;
  if (!path) return false;
  const part = partName.startsWith('^')
    ? block(partName.slice(1))
    : partName
      ? underHeading(partName.replace(/.*#/, ''))
      : undefined;
  const found = readIncluded({ name: path, folders: [''], part, partName }, source, reading);
  if (before.trim() && found) reader.readBlocks(new Line(before));
  // What cannot be shown stays a link.
  if (!found) return false;
  out.openBox(element('div', { class: 'embed' }), { kind: 'fenced', width: 0 });
  const depth = out.open.length - 1;
  const lines = withoutIndent(chosenOf(found)).map((text) => text.replace(/(?:^|\s)\^[a-z\d-]+\s*$/i, ''));
  readLines(lines, found, partName, 0, reader);
  reader.closeFrom(depth);
  return true;
}

function tryEach(
  spellings: ((line: Line, reader: Reader) => boolean)[],
  line: Line,
  reader: Reader,
): boolean {
  if (!reader.reading.syntax.includes || !SIGN.test(line.rest)) return false;
  reader.reading.isRewritten = true;
  return spellings.some((spelling) => spelling(line, reader));
}

export const readInclude = (line: Line, reader: Reader): boolean =>
  tryEach([readSnippets, readMdBook, readExtension, readVitePress, readEmbed], line, reader);

/** Code that was included is shown as it is. */
export const includeInCode = (line: Line, reader: Reader): boolean =>
  reader.fence?.source === reader.source
    ? tryEach([readSnippets, readMdBook, readExtension], line, reader)
    : line.rest.includes('8<') && isPartMark(line.rest);

/** `<Part />` in MDX, where `Part` was imported from a Markdown file. */
export function includeImported(component: string, reader: Reader): boolean {
  const { source, reading } = reader;
  const typed = reading.imports.get(component);
  if (!typed || !isMarkdown(typed) || !reading.syntax.includes) return false;
  const folders = typed.startsWith('.') ? [folderOf(source.path)] : topFolders(reader);
  const found = readIncluded({ name: typed.replace(/^@\w*\//, ''), folders }, source, reading);
  if (found) readLines(chosenOf(found), found, '', 0, reader);
  reading.isRewritten = true;
  return true;
}

/** `<CodeBlock>` in MDX, around a file that was imported as text or a plain template. */
export function includeCodeBlock({ args }: CallTag, body: string, reader: Reader): boolean {
  const { source, reading } = reader;
  const [, name = '', template] = /^\s*\{(?:([\w$]+)|`([^`]*)`)\}\s*$/.exec(body) ?? [];
  const typed = reading.syntax.includes ? reading.imports.get(name)?.replace(/^.*!|\?raw$/g, '') : undefined;
  const folders = typed?.startsWith('.') ? [folderOf(source.path)] : topFolders(reader);
  const found =
    typed &&
    readIncluded({ name: typed.replace(/^(?:@\w*)?\//, ''), folders, isCode: true }, source, reading);
  const lines = found ? chosenOf(found) : template?.replace(/^\n|\s+$/g, '').split('\n');
  if (!lines) return false;
  const title = args.title ? ` title="${args.title}"` : '';
  showCode(
    `${args.language ?? 'text'}${title}${args.showLineNumbers ? ' showLineNumbers' : ''}`,
    lines,
    reader,
  );
  reading.isRewritten = true;
  return true;
}

/** Adds the files that every page ends in. */
export function appendFiles(reader: Reader): void {
  const { source, reading } = reader;
  for (const name of reading.syntax.append) {
    reader.closeFrom(0);
    reader.out.write('');
    const found =
      name === source.path ? undefined : readIncluded({ name, folders: topFolders(reader) }, source, reading);
    if (found) readLines(chosenOf(found), found, '', 0, reader);
    reading.isRewritten = true;
  }
}
