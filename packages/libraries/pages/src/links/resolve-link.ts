import { posix } from 'node:path';
import type { Context, FileView, Origin } from '@millrace/contract';
import { basePathOf, decodePath, folderOf, resolveUrl, splitUrl, withBasePath } from '@millrace/text';
import { languageAt, languagesOf, translationOf } from '../translations.ts';
import { WIKI_SCHEME } from './find-links.ts';

export interface ResolvedLink {
  url: string;
  target?: FileView;
}

/** What matters about the page that holds a link. */
interface Linking {
  origin: Origin;
  page: { url: string };
}

function inFolder(folder: string, path: string): string {
  return posix.join(folder || '.', path).replace(/^\.(?:\/|$)|\/$/g, '');
}

/** Of the files made from one source, the one that a link to the source means. */
function mainOutput(source: string, context: Context): FileView | undefined {
  const outputs = context.catalog.outputsOf(source);
  if (outputs.length < 2) return outputs[0];
  const isMain = (output: FileView): boolean =>
    output.page !== undefined || output.image?.role === 'main' || !!output.property('video');
  return outputs.find(isMain) ?? outputs.find((output) => !output.path.endsWith('.map'));
}

function resolveRootRelative(path: string, context: Context): ResolvedLink {
  const { catalog } = context;
  const url = withBasePath(path, basePathOf(context.site.url), (each) => catalog.at(each) !== undefined);
  const published = catalog.at(url);
  if (published) return { url, target: published };
  // As in an editor or on GitHub, it may name a source from the top of the input or of the project.
  const source = decodePath(path);
  const target =
    mainOutput(inFolder(context.input, source), context) ?? mainOutput(inFolder('', source), context);
  return { url: target?.url ?? url, target };
}

function resolveRelative(path: string, file: Linking, context: Context): ResolvedLink {
  const { catalog } = context;
  const decoded = decodePath(path).replaceAll('\\', '/');
  const source = inFolder(folderOf(file.origin.source), decoded);
  const inBrowser = resolveUrl(path, file.page.url);
  const target =
    mainOutput(source, context) ??
    (decoded === path ? undefined : mainOutput(inFolder(folderOf(file.origin.source), path), context)) ??
    catalog.at(inBrowser) ??
    catalog.pageFor(source.replace(/\.html?$/i, ''));
  if (target) return { url: target.url, target };
  // A file that is not in this stream is most likely copied to the place beside the page's source.
  const namesFile = /\.(?!html?$)[a-z][a-z\d]*$/i.test(decoded);
  const besideSource = resolveUrl(path, context.urlOf(file.origin.relative));
  return namesFile ? { url: besideSource, target: catalog.at(besideSource) } : { url: inBrowser };
}

function resolveWikiName(path: string, file: Linking, context: Context): ResolvedLink {
  const name = decodePath(path);
  const { source } = file.origin;
  const beside = inFolder(folderOf(source), name);
  let target = mainOutput(beside, context) ?? context.catalog.pageFor(beside);
  if (!target) {
    // A name with folders is first of all a path from the top of the input, as Obsidian writes it.
    const fromTop = name.includes('/') ? inFolder(context.input, name) : undefined;
    target = fromTop ? (mainOutput(fromTop, context) ?? context.catalog.pageFor(fromTop)) : undefined;
    target ??= context.catalog.named(name, source);
    if (target && !target.page) target = mainOutput(target.source, context);
  }
  return { url: target?.url ?? context.urlOf(name), target };
}

/** A translation may name a file as its original does, which lies in another folder or has a language in its name. */
function resolveAsOriginal(path: string, file: Linking, context: Context): FileView | undefined {
  const { source } = file.origin;
  const inputs = Object.entries((context.site.languageInputs ?? {}) as Record<string, string>);
  const [first, firstInput = ''] = inputs[0] ?? [];
  const [, own = ''] =
    inputs
      .filter(([, input]) => source.startsWith(input && `${input}/`))
      .sort((a, b) => b[1].length - a[1].length)[0] ?? [];
  const wanted = inFolder(
    folderOf(inFolder(firstInput, source.slice(own.length).replace(/^\//, ''))),
    decodePath(path),
  );
  const names = first ? [wanted, wanted.replace(/(?=\.[^./]+$)/, `.${first}`)] : [];
  return names.map((name) => mainOutput(name, context)).find(Boolean);
}

/** Keeps a link to a page within the reader's language. A link to this very page in another language is meant so. */
function inOwnLanguage(resolved: ResolvedLink, path: string, file: Linking, context: Context): ResolvedLink {
  const languages = languagesOf(context.site);
  const own = languageAt(file.page.url, languages);
  const isByName = path.startsWith(WIKI_SCHEME);
  const target =
    resolved.target ??
    (isByName || path.startsWith('/') ? undefined : resolveAsOriginal(path, file, context));
  if (!target) return resolved;
  const other = languageAt(target.url, languages);
  const mayChange = own && target.page && other !== own && (isByName || other === languages[0]);
  const translated = mayChange ? translationOf(target, own, context) : undefined;
  if (translated && translated.url !== file.page.url) return { url: translated.url, target: translated };
  return resolved.target ? resolved : { url: target.url, target };
}

/** Where a link written in a page's source leads in the finished site. */
export function resolveLink(href: string, file: Linking, context: Context): ResolvedLink {
  const { path, suffix } = splitUrl(href);
  let resolved: ResolvedLink;
  if (path.startsWith(WIKI_SCHEME)) resolved = resolveWikiName(path.slice(WIKI_SCHEME.length), file, context);
  else if (path.startsWith('/')) resolved = resolveRootRelative(path, context);
  else resolved = resolveRelative(path, file, context);
  if (context.site.languages) resolved = inOwnLanguage(resolved, path, file, context);
  // A variable is filled in later, and must still be recognised then.
  if (!resolved.target && path.includes('{{')) return { url: href };
  return { url: resolved.url + suffix, target: resolved.target };
}
