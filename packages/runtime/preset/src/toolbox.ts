import type { Diagnostic } from '@millrace/core';
import { type BuildOptions, type BuildResult, build as buildWith, type Toolbox } from '@millrace/engine';
import type { SchemaOptions } from '@millrace/schema';
import { withSwitches } from './switches.ts';

const PACKAGES =
  'albums cards collections copy diagrams exec exif feed fingerprint git-dates links llms-txt markdown math minify redirects resize schema search sitemap styles template theme translations video watermark';

/** What ships with `ssg`. Each part is imported only when a site needs it. */
export const toolbox: Toolbox = {
  from: import.meta.url,
  steps: {
    ...Object.fromEntries(PACKAGES.split(' ').map((name) => [name, `@millrace/${name}`])),
    'copy-linked': '@millrace/copy#copyLinked',
    merge: '@millrace/minify#merge',
    compare: '@millrace/compat/compare#compareSites',
    'swingor-front-matter': '@millrace/compat#swingorFrontMatter',
    'swingor-snippets': '@millrace/compat#swingorSnippets',
    'nimatic-meta': '@millrace/compat#nimaticMeta',
    'nimatic-templates': '@millrace/compat#nimaticTemplates',
    'vitepress-pages': '@millrace/compat/vitepress#vitePressPages',
    'docusaurus-pages': '@millrace/compat/docusaurus#docusaurusPages',
    'hugo-pages': '@millrace/compat/hugo#hugoPages',
    'hugo-lists': '@millrace/compat/hugo#hugoLists',
    'jekyll-pages': '@millrace/compat/jekyll#jekyllPages',
    'jekyll-documents': '@millrace/compat/jekyll#jekyllDocuments',
    'jekyll-liquid': '@millrace/compat/jekyll#jekyllLiquid',
    'jekyll-layouts': '@millrace/compat/jekyll#jekyllLayouts',
    'obsidian-notes': '@millrace/compat/obsidian#obsidianNotes',
    'used-files': '@millrace/compat/used-files#usedFiles',
    'ironbeard-pages': '@millrace/compat#ironBeardPages',
    'mdbook-pages': '@millrace/compat/mdbook#mdBookPages',
    'mdbook-print': '@millrace/compat/mdbook#mdBookPrint',
    'mdbook-home': '@millrace/compat/mdbook#mdBookHome',
    'mkdocs-pages': '@millrace/compat/mkdocs#mkDocsPages',
    'mkdocs-blog': '@millrace/compat/mkdocs#mkDocsBlog',
    'mkdocs-tags': '@millrace/compat/mkdocs#mkDocsTags',
  },
  async infer(context, known) {
    const mayExist = (await import('@millrace/compat/kinds')).candidatesIn(context, known).length > 0;
    const compat = mayExist ? await import('@millrace/compat') : undefined;
    const existing = await compat?.inferPipelines(context, { ...known, environment: process.env });
    const file = existing ?? (await (await import('./bare-folder.ts')).describeBareFolder(context, known));
    return file && withSwitches(file, known.site);
  },
  expand: async (context, file) =>
    file.site?.languages ? (await import('./languages.ts')).withLanguages(file, context) : file,
  loadData: async (context, where) => (await import('@millrace/data')).loadData(context, where),
  async checkSite(context, schema, locate) {
    const { checkSettings } = await import('@millrace/schema');
    return checkSettings({ ...context.site }, schema as SchemaOptions, context, locate);
  },
};

export interface SiteOptions extends BuildOptions {
  /** The URL of a module whose packages a site's own code may import, besides the preset's. */
  from?: string;
}

export interface SiteResult extends BuildResult {
  /** The generator that the site was written for. */
  movedFrom?: string;
  /** The warnings about what that generator did and Millrace does not. */
  notCarriedOver?: Diagnostic[];
}

export const toolboxFor = ({ from }: SiteOptions): Toolbox => ({ ...toolbox, alsoFrom: from });

/** Builds a site with the built-in steps. Faults are in the result, not thrown. */
export async function build(options: SiteOptions = {}): Promise<SiteResult> {
  let movedFrom: unknown;
  const onLoaded: SiteOptions['onLoaded'] = (outline) => {
    ({ movedFrom } = outline.site);
    options.onLoaded?.(outline);
  };
  const result = await buildWith({ ...options, onLoaded }, toolboxFor(options));
  if (typeof movedFrom !== 'string') return result;
  // A broken link was broken there too.
  return { ...result, movedFrom, notCarriedOver: result.warnings.filter(({ step }) => step !== 'links') };
}
