import { type Context, type PageText, SiteError, type SiteFile } from '@millrace/core';
import * as v from 'valibot';
import { type Syntax, syntaxOf, withoutConstructs } from './dialects.ts';
import { enrich, type Rendered } from './enrich.ts';
import { satteri } from './libraries.ts';
import { checkLimits } from './limits.ts';
import { type MarkdownOptions, type Options, options as schema } from './options.ts';
import { withoutEmptyHeads } from './syntax/blocks/tables.ts';
import { type Lowered, lower } from './syntax/lower.ts';
import { Reading } from './syntax/reading.ts';
import { restore } from './syntax/restore.ts';
import { mayHoldConstructs } from './syntax/signs.ts';
import { BLOCK_STAND_IN } from './syntax/stand-ins.ts';
import { polish } from './typography.ts';
import { hideWikiLinks } from './wiki-links.ts';

declare module '@millrace/core' {
  interface SiteFile {
    /** On a page with something for the step of that name. */
    math?: true;
    diagrams?: true;
  }
}

const HAS_BLOCK = new RegExp(BLOCK_STAND_IN);

function needsUnified({ engine, remarkPlugins, rehypePlugins }: Options): boolean {
  const hasPlugins = remarkPlugins.length + rehypePlugins.length > 0;
  if (hasPlugins && engine === 'satteri') {
    throw new SiteError({
      message: 'The satteri engine cannot run remark or rehype plugins.',
      remedy: 'Remove the "engine" option, or the plugins.',
    });
  }
  return hasPlugins || engine === 'unified';
}

function prepare(text: PageText, reading: Reading): Lowered {
  const { syntax } = reading;
  checkLimits(text);
  const lowered = (mayHoldConstructs(text.body, reading) && lower(text, reading)) || {
    text: text.body,
    lineOf: (line: number) => line + text.bodyLine - 1,
  };
  if (reading.included.files > 0) checkLimits({ ...text, body: lowered.text });
  if (syntax.wikiLinks ? lowered.text.includes('[[') : syntax.includes && lowered.text.includes('![['))
    lowered.text = hideWikiLinks(lowered, reading);
  return lowered;
}

function finish(parsed: string, reading: Reading): Rendered {
  const { standIns, calls, abbreviations, syntax, file } = reading;
  const restored = standIns.size > 0 ? restore(parsed, standIns, syntax) : parsed;
  const { html, headings } = enrich(
    syntax.dialect === 'jekyll' ? withoutEmptyHeads(restored) : restored,
    syntax,
  );
  if (calls.length > 0) file.components = calls;
  if (reading.hasMath) file.math = true;
  if (parsed.includes('mermaid') || calls.some(({ name }) => /^mermaid$/i.test(name))) file.diagrams = true;
  return { html: polish(html, syntax, abbreviations), headings };
}

function withSatteri(text: PageText, reading: Reading): Rendered {
  const features = { gfm: reading.syntax.gfm, frontmatter: false };
  return finish(satteri().markdownToHtml(prepare(text, reading).text, { features }).html, reading);
}

/** Either engine reads plain Markdown and writes plain HTML. All else is done before and after, so the two cannot drift apart. */
export async function render(
  text: PageText,
  file: SiteFile,
  context: Context<Options>,
  given?: Syntax,
): Promise<Rendered> {
  if (!needsUnified(context.options))
    return withSatteri(text, new Reading(syntaxOf(context.options), file, context));
  const engine = await (await import('./unified.ts')).loadUnified(context);
  const reading = new Reading(given ?? engine.syntax, file, context);
  const lowered = prepare(text, reading);
  const parsed = await engine.toHtml(lowered, reading);
  if (given || !HAS_BLOCK.test(lowered.text) || HAS_BLOCK.test(parsed)) return finish(parsed, reading);
  context.warn({
    message:
      'A plugin removes the comments that stand for boxes, formulas and components, so these stay as typed.',
    remedy: 'Remove comments in a later step, such as minify.',
  });
  return render(text, file, context, withoutConstructs(reading.syntax));
}

export type Renderer = (text: PageText, file: SiteFile, context: Context) => Rendered;

/** For a step that needs some Markdown as HTML at once, as a template's filter does. It runs no plugins or components. */
export function createRenderer(options: MarkdownOptions): Renderer {
  const syntax = syntaxOf(v.parse(schema, { ...options, components: false }));
  return (text, file, context) => withSatteri(text, new Reading(syntax, file, context));
}
