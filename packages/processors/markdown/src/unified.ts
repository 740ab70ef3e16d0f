import { join } from 'node:path';
import { type Context, isSiteError, messageOf, type Problem, SiteError } from '@millrace/core';
import type { Root } from 'hast';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { type Processor, unified } from 'unified';
import { type Syntax, syntaxOf, withoutConstructs } from './dialects.ts';
import { prepareForPlugins, spellAsSatteri } from './hast-passes.ts';
import { checkParagraphs } from './limits.ts';
import type { Options } from './options.ts';
import { type LoadedPlugin, loadPlugin } from './plugins.ts';
import type { Lowered } from './syntax/lower.ts';
import type { Reading } from './syntax/reading.ts';
import type { StandIns } from './syntax/stand-ins.ts';

export interface Unified {
  /** The site's syntax, less what its plugins read themselves. */
  syntax: Syntax;
  toHtml(lowered: Lowered, reading: Reading): Promise<string>;
}

interface Pipeline {
  processor: Processor;
  plugins: LoadedPlugin[];
}

/** What a plugin says about a file with `file.message()` or `file.fail()`. */
interface Message {
  reason: string;
  line?: number | undefined;
  column?: number | undefined;
}

const STAND_INS = 'millraceStandIns';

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
        prepareForPlugins(tree as Root, syntaxOf(context.options), data[STAND_INS] as StandIns);
    })
    .use(pluggables.slice(remarkPlugins.length))
    .use(() => (tree) => spellAsSatteri(tree as Root))
    .use(rehypeStringify, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } });
  return { processor: processor as unknown as Processor, plugins };
}

function problemOf({ reason, line, column }: Message, text: Lowered): Problem {
  return { message: reason, line: line && text.lineOf(line), column };
}

function explain(error: unknown, text: Lowered, source: string, plugins: LoadedPlugin[]): unknown {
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

async function toHtml(
  { processor, plugins }: Pipeline,
  text: Lowered,
  { file, context, standIns }: Reading,
): Promise<string> {
  checkParagraphs({ body: text.text, bodyLine: text.lineOf(1) });
  const { source } = file.origin;
  try {
    const result = await processor.process({
      value: text.text,
      cwd: context.root,
      path: join(context.root, source),
      data: { matter: file.data, [STAND_INS]: standIns },
    });
    for (const message of result.messages) context.warn(problemOf(message, text));
    const html = String(result);
    return html === '' || html.endsWith('\n') ? html : `${html}\n`;
  } catch (error) {
    throw explain(error, text, source, plugins);
  }
}

/** A plugin such as remark-math or remark-directive adds to the parser at the character that starts its syntax. */
function syntaxBeside({ processor }: Pipeline, options: Options): Syntax {
  // Constructs are put in after the plugins, and would get past one that is there to keep strangers' HTML out.
  if (processor.attachers.some(([plugin]) => /saniti[sz]e/i.test(plugin.name)))
    return withoutConstructs(syntaxOf(options));
  type Extension = Partial<Record<'text' | 'flow' | 'document', Record<number, unknown>>>;
  const { micromarkExtensions = [] } = processor.freeze().data() as { micromarkExtensions?: Extension[] };
  const reads = (sign: string, ...levels: (keyof Extension)[]): boolean =>
    micromarkExtensions.some((extension) => levels.some((level) => extension[level]?.[sign.charCodeAt(0)]));
  const left = {
    ...(reads('$', 'text', 'flow') && { math: false }),
    ...(reads(':', 'flow', 'document') && {
      admonitions: false,
      tabs: false,
      components: false,
      definitionLists: false,
    }),
    ...(reads('{', 'text', 'flow') && { attributes: false }),
  };
  const unset = Object.entries(left).filter(([name]) => options[name as keyof typeof left] === undefined);
  return { ...syntaxOf(options), ...Object.fromEntries(unset) };
}

/** remark-parse → remark-rehype → rehype-stringify, with the user's plugins between them. */
export function loadUnified(context: Context<Options>): Promise<Unified> {
  return context.memo('unified', async (shared): Promise<Unified> => {
    const pipeline = await createPipeline(shared);
    return {
      syntax: syntaxBeside(pipeline, shared.options),
      toHtml: (text, reading) => toHtml(pipeline, text, reading),
    };
  });
}
