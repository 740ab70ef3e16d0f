import type { Context } from '@millrace/contract';
import { folderOf, joinPath } from '@millrace/text';
import { isIndexName, isMarkdown, isPhoto, isReadme, isVideo } from '../endings.ts';

/** Folders of dependencies, and of other generators' templates, drafts and output. */
export const FOREIGN_FOLDERS = [
  '_build',
  '_drafts',
  '_includes',
  '_layouts',
  '_site',
  'bower_components',
  'site-packages',
  'vendor/bundle',
];
/** At the top of the project: the default outputs, of which one may hold static files, and the layouts. */
const NOT_CONTENT = ['public', 'public-ssg', 'layouts'];
/** A link that loops must not keep the survey going. */
const MOST_LEVELS = 12;

const TEMPLATE = /^_layout\.|\.liquid$/i;
/** What any repository holds, whether or not it is about the site. */
const PAPERWORK =
  /(?:^|\/)(?:readme|licen[cs]e|copying|notice|authors|changelog|changes|history|contributing|developers|code[-_]of[-_]conduct|security|support|todo|agents|claude)\b[^/]*$/i;

export interface Sources {
  markdown: string[];
  /** Layouts and Liquid pages among the content. */
  templates: string[];
  /** Photos and videos. */
  pictures: string[];
}

export function findSources(top: string, context: Context): Sources {
  const sources: Sources = { markdown: [], templates: [], pictures: [] };
  const visit = (folder: string, above: string[]): void => {
    const names = context.listFolder(folder);
    // Only a link back to a folder above lists the same names for a third time on one path.
    const listing = names.join('/');
    if (above.length > MOST_LEVELS || above.filter((each) => each === listing).length > 1) return;
    for (const name of names) {
      if (name.startsWith('.') || name === 'node_modules/') continue;
      const path = joinPath(folder, name.replace(/\/$/, ''));
      if (name.endsWith('/')) {
        const isForeign = FOREIGN_FOLDERS.some((foreign) => `/${path}`.endsWith(`/${foreign}`));
        if (!isForeign && !NOT_CONTENT.includes(path)) visit(path, [...above, listing]);
      } else if (isMarkdown(name)) sources.markdown.push(path);
      else if (TEMPLATE.test(name)) sources.templates.push(path);
      else if (isPhoto(name) || isVideo(name)) sources.pictures.push(path);
    }
  };
  visit(top, []);
  return sources;
}

/** The Markdown file that is a folder's own page. */
export function homePageOf(folder: string, { markdown }: Sources): string | undefined {
  const homes = markdown.filter((path) => folderOf(path) === folder && isIndexName(path));
  return homes.find((path) => !isReadme(path)) ?? homes[0];
}

/** `content` or `docs` when that is evidently the site, and otherwise the whole folder. */
export function evidentInput(sources: Sources): string {
  for (const folder of ['content', 'docs']) {
    const outside = sources.markdown.filter((path) => !path.startsWith(`${folder}/`));
    if (outside.length === sources.markdown.length || !outside.every((path) => PAPERWORK.test(path)))
      continue;
    // Docs with no home page of their own need the README above them.
    if (folder === 'content' || homePageOf(folder, sources) || !homePageOf('', sources)) return folder;
  }
  return '';
}
