import { posix } from 'node:path';
import { encodePath, isExternalUrl, joinPath } from '@millrace/core';
import { textsOf, wordsOf } from '../book-parts.ts';
import { filesBelow } from '../folders.ts';
import type { Book } from './book.ts';

/** What is done while building here, or is tied to mdBook's own page. */
const NEEDLESS = /(?:^|\/)(?:mermaid(?:\.min|-init)?\.js|pagetoc\.(?:css|js))$/;

interface Look {
  site: { styles: string[]; scripts: string[]; icon?: string };
  /** For each path in the site, the file of the project. */
  files: Record<string, string>;
}

/** The book's own stylesheets, scripts, icon and fonts. The rest of its theme is named. */
export function lookOf(book: Book): Look {
  const { context, html } = book;
  const files: Record<string, string> = {};
  const added = (key: string): string[] =>
    textsOf(html[key]).flatMap((typed) => {
      if (NEEDLESS.test(typed)) return [];
      if (isExternalUrl(typed)) return typed;
      const path = posix.normalize(`/${typed}`);
      if (!context.readFile(book.pathOf(typed))) {
        book.warn(typed, `There is no file "${typed}".`, `Add it, or take it out of ${key}.`);
        return [];
      }
      files[path.slice(1)] = book.pathOf(typed);
      return encodePath(path);
    });
  const [styles, scripts] = [added('additional-css'), added('additional-js')];

  const theme = book.pathOf(wordsOf(html.theme) ?? 'theme');
  const inTheme = filesBelow(theme, [], context);
  for (const path of inTheme.filter((each) => /^(?:favicon\.(?:svg|png)$|fonts\/)/.test(each)))
    files[path] = joinPath(theme, path);
  if (files['fonts/fonts.css']) styles.unshift('/fonts/fonts.css');
  const published = Object.values(files);
  const lost = inTheme.filter(
    (path) =>
      /\.hbs$|^(?:book\.js|highlight\.(?:js|css)|css\/(?:chrome|general|print|variables)\.css)$/.test(path) &&
      !published.includes(joinPath(theme, path)),
  );
  if (lost[0]) {
    book.problems.push({
      file: joinPath(theme, lost[0]),
      message: `The book is shown in Millrace's theme, without its own ${lost.join(', ')}.`,
      remedy: 'Put styles in custom.css beside the chapters, and markup in layouts/.',
    });
  }
  const icon = ['favicon.svg', 'favicon.png'].find((path) => files[path]);
  return { site: { styles, scripts, icon: icon && `/${icon}` }, files };
}
