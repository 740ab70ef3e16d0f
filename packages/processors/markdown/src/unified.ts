import { join } from 'node:path';
import {
  type Context,
  isSiteError,
  messageOf,
  type PageText,
  type Problem,
  SiteError,
  type SiteFile,
} from '@millrace/core';
import type { Root } from 'hast';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { type Processor, unified } from 'unified';
import { syntaxOf } from './dialects.ts';
import { prepareForPlugins, spellAsSatteri } from './hast-passes.ts';
import { checkParagraphs } from './limits.ts';
import type { Options } from './options.ts';
import { type LoadedPlugin, loadPlugin } from './plugins.ts';
import type { WikiLinks } from './wiki-links.ts';

interface Pipeline {
  processor: Pick<Processor, 'process'>;
  plugins: LoadedPlugin[];
}

/** What a plugin says about a file with `file.message()` or `file.fail()`. */
interface Message {
  reason: string;
  line?: number | undefined;
  column?: number | undefined;
}

const WIKI_LINKS = 'millraceWikiLinks';

async function createPipeline(context: Context<Options>): Promise<Pipeline> {
  const { gfm, remarkPlugins, rehypePlugins } = context.options;
  const plugins = await Promise.all(
    [...remarkPlugins, ...rehypePlugins].map((entry) => loadPlugin(entry, context)),
  );
  const pluggables = plugins.map(({ pluggable }) => pluggable);
  const processor = unified()
    .use(remarkParse)
    .use(gfm ? [remarkGfm] : [])
    .use(pluggables.slice(0, remarkPlugins.length))
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(() => (tree, { data }) => {
      if (rehypePlugins.length > 0)
        prepareForPlugins(tree as Root, syntaxOf(context.options), data[WIKI_LINKS] as WikiLinks | undefined);
    })
    .use(pluggables.slice(remarkPlugins.length))
    .use(() => (tree) => spellAsSatteri(tree as Root))
    .use(rehypeStringify, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } });
  return { processor: processor as unknown as Processor, plugins };
}

function problemOf({ reason, line, column }: Message, text: PageText): Problem {
  return { message: reason, line: line && line + text.bodyLine - 1, column };
}

function explain(error: unknown, text: PageText, source: string, plugins: LoadedPlugin[]): unknown {
  if (isSiteError(error) || !(error instanceof Error)) return error;
  if ('reason' in error && 'fatal' in error) return new SiteError(problemOf(error as Message, text));
  if (error instanceof RangeError && error.message.includes('call stack')) {
    return new SiteError({ message: 'This page is nested too deeply for unified.', remedy: 'Flatten it.' });
  }
  const place = plugins.flatMap((plugin) => plugin.explain?.(error).problems ?? []).find(({ line }) => line);
  return place
    ? new SiteError({ ...place, message: `${messageOf(error)} (while reading ${source})` })
    : error;
}

/** remark-parse → remark-rehype → rehype-stringify, with the user's plugins between them. */
export async function renderWithUnified(
  text: PageText,
  file: SiteFile,
  context: Context<Options>,
  wiki: WikiLinks | undefined,
): Promise<string> {
  checkParagraphs(text);
  const { processor, plugins } = await context.memo('unified', createPipeline);
  const { source } = file.origin;
  try {
    const result = await processor.process({
      value: text.body,
      cwd: context.root,
      path: join(context.root, source),
      data: { matter: file.data, [WIKI_LINKS]: wiki },
    });
    for (const message of result.messages) context.warn(problemOf(message, text));
    const html = String(result);
    return html === '' || html.endsWith('\n') ? html : `${html}\n`;
  } catch (error) {
    throw explain(error, text, source, plugins);
  }
}
