import { type Context, type PageText, SiteError, type SiteFile } from '@millrace/core';
import { syntaxOf } from './dialects.ts';
import { enrich, type Rendered } from './enrich.ts';
import { satteri } from './libraries.ts';
import { checkLimits } from './limits.ts';
import type { Options } from './options.ts';
import { WikiLinks } from './wiki-links.ts';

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

/** Either engine writes plain HTML; all that Millrace adds is done to that, so the two cannot drift apart. */
export async function render(text: PageText, file: SiteFile, context: Context<Options>): Promise<Rendered> {
  const { options } = context;
  checkLimits(text);
  const syntax = syntaxOf(options);
  const wiki =
    syntax.wikiLinks && text.body.includes('[[') ? new WikiLinks(text.body, syntax.idStyle) : undefined;
  const source = wiki?.source ?? text.body;
  const html = needsUnified(options)
    ? await (await import('./unified.ts')).renderWithUnified({ ...text, body: source }, file, context, wiki)
    : satteri().markdownToHtml(source, { features: { gfm: options.gfm, frontmatter: false } }).html;
  return enrich(wiki?.restore(html) ?? html, syntax);
}
