import {
  type Context,
  decodePath,
  escapeHtml,
  isExternalUrl,
  isSiteError,
  joinPath,
  makePage,
  type PageFile,
  type PageView,
  type Problem,
  pathOf,
  pathOfPermalink,
  SiteError,
  splitUrl,
} from '@millrace/core';
import { isInVault, readSource, resolveLink } from '@millrace/pages';

import type { Options } from './options.ts';

type Target = Pick<PageView, 'url' | 'absoluteUrl' | 'title'>;

function redirectHtml(page: Target, language: string): string {
  const [url, title] = [escapeHtml(page.url), escapeHtml(page.title)];
  // The fragment of the old link goes before one that the redirect names.
  const script = page.url.includes('#')
    ? 'const to = document.links[0]; location.replace(to.href.split("#")[0] + location.search + (location.hash || to.hash))'
    : 'location.replace(document.links[0].href + location.search + location.hash)';
  // A refresh drops the ?query and #fragment of the old link, so the script goes first where scripts run.
  return `<!doctype html>
<html lang="${escapeHtml(language)}">
<head>
<meta charset="utf-8">
<title>${title}</title>
<link rel="canonical" href="${escapeHtml(page.absoluteUrl)}">
<meta http-equiv="refresh" content="0; url=${url}">
</head>
<body>
<p>This page has moved to <a href="${url}">${title}</a>.</p>
<script>${script}</script>
</body>
</html>
`;
}

function makeRedirect(path: string, page: Target, context: Context): PageFile {
  const made = context.createFile(path, '', { title: page.title, layout: false });
  const file = makePage(made, context, { html: '', path });
  Object.assign(file.page, { unlisted: true, isIndex: false, redirect: page.url });
  file.contents = Buffer.from(redirectHtml(page, context.site.language));
  return file;
}

/** An alias is read as a permalink is; one copied from the address bar has the pipeline's own path before it. */
function pathOfAlias(alias: string, context: Context): string {
  const path = pathOfPermalink(alias);
  const mounts = [decodePath(context.urlOf('')).slice(1), context.output && `${context.output}/`];
  const mount = mounts.find((prefix) => prefix && path.startsWith(prefix));
  return path.slice(mount?.length ?? 0);
}

function whereAliasesAre({ source }: PageView, context: Context): Partial<Problem> {
  return {
    file: source,
    line: readSource(context.readText(source) ?? '', source, context).lineOf('aliases'),
  };
}

/** Where the table of redirects leads: a source below the input, an address in the site, or another site. */
function targetOf(typed: string, context: Context): Target {
  if (/^(?:https?:)?\/\//i.test(typed)) return { url: typed, absoluteUrl: typed, title: typed };
  const top = {
    origin: { source: joinPath(context.input, '-'), relative: '-' },
    page: { url: context.urlOf('') },
  };
  if (isExternalUrl(typed))
    throw new SiteError({
      message: `A redirect cannot lead to "${typed}".`,
      remedy: 'Give a page or a web address.',
    });
  const { url, target } = resolveLink(typed, top, context);
  const absoluteUrl = target ? target.absoluteUrl + splitUrl(url).suffix : url;
  return { url, absoluteUrl, title: target?.page?.title ?? typed };
}

/** A page at each alias. Faulty aliases are reported together, each at the page that has it. */
export function redirectPages(lists: PageFile[], context: Context<Options>): PageFile[] {
  const owners = new Map(lists.map((file) => [pathOf(file).toLowerCase(), 'a list page']));
  const made: PageFile[] = [];
  const problems: Problem[] = [];
  const add = (alias: string, page: Target & { source: string }): void => {
    const path = pathOfAlias(alias, context);
    const url = context.urlOf(path);
    const owner = owners.get(path.toLowerCase()) ?? context.catalog.at(url)?.source;
    if (owner === page.source) return;
    if (owner || url.toLowerCase() === page.url.toLowerCase()) {
      throw new SiteError({
        message: `The alias "${alias}" is already the address of ${owner ?? 'this page, but for letter case'}.`,
        remedy: 'Remove the alias, or change one of the two.',
      });
    }
    owners.set(path.toLowerCase(), page.source);
    made.push(makeRedirect(path, page, context));
  };
  for (const { page } of context.files) {
    for (const alias of page?.aliases ?? []) {
      try {
        add(alias, page as PageView);
      } catch (error) {
        if (!isSiteError(error)) throw error;
        // In a vault an alias is first of all another name, which need not make an address too.
        if (
          !alias.startsWith('/') &&
          (context.site.movedFrom === 'Obsidian' || isInVault((page as PageView).source, context))
        )
          continue;
        const where = whereAliasesAre(page as PageView, context);
        problems.push(...error.problems.map((problem) => ({ ...problem, ...where })));
      }
    }
  }
  for (const [from, to] of Object.entries(context.options.redirects)) {
    try {
      add(from, { ...targetOf(to, context), source: `the redirect to ${to}` });
    } catch (error) {
      if (!isSiteError(error)) throw error;
      problems.push(...error.problems);
    }
  }
  if (problems.length > 0 && !context.site.movedFrom) throw new SiteError(problems);
  for (const problem of problems) context.warn(problem);
  return made;
}
