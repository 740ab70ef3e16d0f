import { type Context, isRecord, isSiteError, rewriteUrls, SiteError, type SiteFile } from '@millrace/core';
import { settleLinks } from '@millrace/pages';
import { Body, SLOT } from './body.ts';
import { BUILT_IN } from './built-in-layout.ts';
import { chosenLayout, outerLayout, usualLayout } from './find-layout.ts';
import { MAX_NESTING, type Reference, type Rendered } from './layout.ts';
import { compileLiquid } from './liquid/engine.ts';
import { loadLayout } from './load-layout.ts';
import type { Options } from './options.ts';
import { addRobotsRules } from './robots.ts';
import { Scope } from './scope.ts';
import { interpolate, renderSnippets } from './snippets.ts';
import { addSubPath } from './sub-path.ts';
import type { PendingTemplate } from './template-page.ts';

const WHOLE_DOCUMENT = /^(?:\s|<!--(?:(?!-->)[\s\S])*-->)*<(?:!doctype|html[\s>]|\?xml)/i;

function checkNesting(chain: string[], path: string, { file, line }: Reference): void {
  if (!chain.includes(path) && chain.length < MAX_NESTING) return;
  const message = chain.includes(path)
    ? `Layouts go round in a circle: ${[...chain.slice(chain.indexOf(path)), path].join(' → ')}.`
    : `Layouts are nested more than ${MAX_NESTING} deep.`;
  throw new SiteError({ file, line, message, remedy: 'Remove "layout" from the outermost one.' });
}

/** In a memo it names no page, and so is shown once. */
function warnOfUnusedTheme(context: Context<Options>): void {
  context.memo('unused theme', ({ warn }) =>
    warn({
      message:
        'The theme step prepared pages, but the template step names no theme, so they get the plain built-in layout.',
      remedy: 'Write template: { theme: "@millrace/theme" }, or remove the theme step.',
    }),
  );
}

async function applyLayouts(
  first: string,
  inner: string,
  scope: Scope,
  context: Context<Options>,
): Promise<string> {
  const chain: string[] = [];
  for (let [path, content] = [first, inner]; ; ) {
    chain.push(path);
    if (path === BUILT_IN && isRecord(scope.file.data.themed) && !context.options.theme)
      warnOfUnusedTheme(context);
    const layout = await loadLayout(path, context);
    scope.inner = content;
    scope.defaults = { ...layout.defaults, ...scope.defaults };
    const { html, outer } = await layout.render(scope);
    if (!outer) return html;
    [path, content] = [outerLayout(outer, context), html];
    checkNesting(chain, path, outer);
  }
}

/** Runs a Liquid or TSX page. Its links exist only now, so they are settled here. */
async function renderTemplate(file: SiteFile, scope: Scope, context: Context<Options>): Promise<Rendered> {
  const pending = file.template as PendingTemplate;
  const { source } = file.origin;
  const template =
    pending.language === 'tsx'
      ? await loadLayout(source, context)
      : compileLiquid(pending.text, source, pending.line);
  const rendered = await template.render(scope);
  delete file.template;
  file.contents = Buffer.from(rendered.html);
  if (file.page) {
    const hrefs = new Set<string>();
    rewriteUrls(rendered.html, (href) => void (href.startsWith('data:') || hrefs.add(href)));
    file.page = { ...file.page, links: [...hrefs].map((href) => ({ href })) };
    await settleLinks.file?.(file, context);
  }
  return pending.language === 'tsx' ? { html: rendered.html } : rendered;
}

async function render(file: SiteFile, context: Context<Options>): Promise<void> {
  const scope = new Scope(file, context);
  const { options } = context;
  const own = file.template ? await renderTemplate(file, scope, context) : undefined;
  const { page } = file;
  if (!page) return;
  if (options.interpolate && !own) {
    file.contents = Buffer.from(addSubPath(interpolate(file.contents.toString(), scope), context));
    page.summary = interpolate(page.summary, scope);
  }

  const hasSnippets = options.prepend.length + options.append.length > 0;
  const body = new Body(file.contents);
  scope.body = body;
  let html = SLOT;
  let isWhole = own?.isWhole || WHOLE_DOCUMENT.test(body.start);
  if (hasSnippets && !isWhole) {
    html = renderSnippets('prepend', scope, context) + SLOT + renderSnippets('append', scope, context);
    isWhole = WHOLE_DOCUMENT.test(html);
  }
  const chosen = own?.outer ? outerLayout(own.outer, context) : chosenLayout(file, context);
  const layout = chosen ?? (isWhole ? undefined : usualLayout(file, hasSnippets, context));
  if (layout) html = await applyLayouts(layout, html, scope, context);
  file.body = file.contents;
  if (html !== SLOT) file.contents = body.bytesIn(addSubPath(html, context));
  addRobotsRules(file);
}

/** Renders a page and its layouts. A fault in one of those also names the page. */
export async function renderPage(file: SiteFile, context: Context<Options>): Promise<void> {
  if (file.page?.redirect) return;
  const { source } = file.origin;
  try {
    await render(file, context);
  } catch (error) {
    if (!isSiteError(error)) throw error;
    throw new SiteError(
      error.problems.map((problem) =>
        problem.file && problem.file !== source
          ? { ...problem, message: `${problem.message.replace(/\.$/, '')} (rendering ${source}).` }
          : problem,
      ),
    );
  }
}
