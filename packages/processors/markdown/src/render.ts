import { type Context, type PageText, SiteError, type SiteFile } from '@millrace/core';
import { type Syntax, syntaxOf, withoutConstructs } from './dialects.ts';
import { enrich, type Rendered } from './enrich.ts';
import { satteri } from './libraries.ts';
import { checkLimits } from './limits.ts';
import type { Options } from './options.ts';
import { lower } from './syntax/lower.ts';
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

/** Either engine reads plain Markdown and writes plain HTML. All else is done before and after, so the two cannot drift apart. */
export async function render(
  text: PageText,
  file: SiteFile,
  context: Context<Options>,
  given?: Syntax,
): Promise<Rendered> {
  const { options } = context;
  checkLimits(text);
  const engine = needsUnified(options)
    ? await (await import('./unified.ts')).loadUnified(context)
    : undefined;
  const syntax = given ?? engine?.syntax ?? syntaxOf(options);
  const reading = new Reading(syntax, file, context);
  const { standIns, calls, abbreviations } = reading;
  const lowered = (mayHoldConstructs(text.body, reading) && lower(text, reading)) || {
    text: text.body,
    lineOf: (line: number) => line + text.bodyLine - 1,
  };
  if (reading.included.files > 0) checkLimits({ ...text, body: lowered.text });
  if (syntax.wikiLinks ? lowered.text.includes('[[') : syntax.includes && lowered.text.includes('![['))
    lowered.text = hideWikiLinks(lowered, reading);

  const parsed = engine
    ? await engine.toHtml(lowered, reading)
    : satteri().markdownToHtml(lowered.text, { features: { gfm: options.gfm, frontmatter: false } }).html;
  if (engine && !given && HAS_BLOCK.test(lowered.text) && !HAS_BLOCK.test(parsed)) {
    context.warn({
      message:
        'A plugin removes the comments that stand for boxes, formulas and components, so these stay as typed.',
      remedy: 'Remove comments in a later step, such as minify.',
    });
    return render(text, file, context, withoutConstructs(syntax));
  }
  const { html, headings } = enrich(standIns.size > 0 ? restore(parsed, standIns, syntax) : parsed, syntax);
  if (calls.length > 0) file.components = calls;
  if (reading.hasMath) file.math = true;
  if (text.body.includes('mermaid') || (reading.included.files > 0 && html.includes('mermaid')))
    file.diagrams = true;
  return { html: polish(html, syntax, abbreviations), headings };
}
