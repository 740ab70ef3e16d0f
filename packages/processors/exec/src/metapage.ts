import {
  type Context,
  decodeText,
  encodePath,
  isRecord,
  messageOf,
  nameOf,
  readPage,
  SiteError,
  type SiteFile,
  withoutExtension,
} from '@millrace/core';
import type { Options } from './options.ts';
import { pageMetadata } from './page-metadata.ts';
import { projectFilesOf } from './program-files.ts';
import { runProgram } from './run-program.ts';

const EXAMPLE =
  'Print { "output-name": "archive", "title": "Archive", "body": "Markdown" }, or a list of such.';

type Refuse = (fault: string, remedy?: string) => never;

function parsePrinted(text: string, refuse: Refuse): unknown {
  if (text.trim() === '') refuse('printed nothing', `${EXAMPLE} For no pages, print [].`);
  try {
    return JSON.parse(text);
  } catch (error) {
    return refuse(`printed something that is not JSON: ${messageOf(error)}`, 'Print only JSON to stdout.');
  }
}

/** A lone page is named after its program, or after the script that an interpreter was given. */
function defaultName(command: string[]): string {
  const [named = command[0] as string] = projectFilesOf(command);
  return withoutExtension(nameOf(named.replaceAll('\\', '/')));
}

function toFile(
  printed: unknown,
  fallback: string | undefined,
  refuse: Refuse,
  context: Context,
): SiteFile[] {
  if (!isRecord(printed)) return refuse('printed something other than a page');
  const { body, ...meta } = printed;
  const given = meta['output-name'] ?? fallback;
  const name = typeof given === 'string' || typeof given === 'number' ? String(given).trim() : '';
  if (!name) return refuse('printed a page with no "output-name"');
  if (typeof body !== 'string') return refuse(`printed the page "${name}" with no text as its "body"`);
  const stem = name
    .replaceAll('\\', '/')
    .replace(/^\/+|\.html$/g, '')
    .replace(/(?<=^|\/)$/, 'index');
  // A colon would be read as the start of a part such as `:year`.
  const data = { permalink: `/${encodePath(stem).replaceAll(':', '%3A')}.html`, ...meta };
  // Only the keys are front matter, even if the body starts with a rule.
  const guard = /^\s*[-+]{3}/.test(body) ? '---\n---\n' : '';
  const file = context.createFile(`${stem}.md`, guard + body, data);
  return readPage(file, context) ? [Object.assign(file, { awaits: 'markdown' })] : [];
}

/** Gives a program every page's metadata, and makes a Markdown file of each page that it prints. */
export async function runMetapage(command: string[], context: Context<Options>): Promise<SiteFile[]> {
  const label = command.join(' ');
  const refuse: Refuse = (fault, remedy = EXAMPLE) => {
    throw new SiteError({ message: `"${label}" ${fault}.`, remedy });
  };
  const stdout = await runProgram(command, pageMetadata(context), {}, context);
  const text = decodeText(stdout, label, () =>
    context.warn({
      message: `What "${label}" printed is not UTF-8; it was read as Windows-1252.`,
      remedy: 'Have it print UTF-8.',
    }),
  );
  const printed = parsePrinted(text, refuse);
  const fallback = Array.isArray(printed) ? undefined : defaultName(command);
  const files = [printed].flat().flatMap((page) => toFile(page, fallback, refuse, context));
  const names = new Set<string>();
  for (const { origin } of files) {
    const name = withoutExtension(origin.relative);
    if (names.has(name)) refuse(`printed two pages named "${name}"`, 'Give each its own "output-name".');
    names.add(name);
  }
  return files;
}
