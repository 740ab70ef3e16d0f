import { type Context, joinPath } from '@millrace/core';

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

const MARKDOWN = /\.(?:md|markdown|mdown|mkdn?)$/i;
const TEMPLATE = /^_layout\.|\.liquid$/i;
const HOME = /^(?:_?index|readme)\.[^.]+$/i;
/** What any repository holds, whether or not it is about the site. */
const PAPERWORK =
  /(?:^|\/)(?:readme|licen[cs]e|copying|notice|authors|changelog|changes|history|contributing|developers|code[-_]of[-_]conduct|security|support|todo|agents|claude)\b[^/]*$/i;

export interface Survey {
  markdown: string[];
  /** Layouts and Liquid pages among the content. */
  templates: string[];
}

export function surveyFolder(top: string, context: Context): Survey {
  const survey: Survey = { markdown: [], templates: [] };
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
      } else if (MARKDOWN.test(name)) survey.markdown.push(path);
      else if (TEMPLATE.test(name)) survey.templates.push(path);
    }
  };
  visit(top, []);
  return survey;
}

/** The Markdown file that is a folder's own page. */
export function homePageOf(folder: string, { markdown }: Survey): string | undefined {
  const prefix = folder && `${folder}/`;
  const homes = markdown.filter((path) => path.startsWith(prefix) && HOME.test(path.slice(prefix.length)));
  return homes.find((path) => !/readme\.[^.]+$/i.test(path)) ?? homes[0];
}

/** `content` or `docs` when that is evidently the site, and otherwise the whole folder. */
export function evidentInput(survey: Survey): string {
  for (const folder of ['content', 'docs']) {
    const outside = survey.markdown.filter((path) => !path.startsWith(`${folder}/`));
    if (outside.length === survey.markdown.length || !outside.every((path) => PAPERWORK.test(path))) continue;
    // Docs with no home page of their own need the README above them.
    if (folder === 'content' || homePageOf(folder, survey) || !homePageOf('', survey)) return folder;
  }
  return '';
}
