import type { Context } from '@millrace/contract';
import { decodePath, decodeText, folderOf, nameOf } from '@millrace/text';
import { isIndexName } from '../endings.ts';
import { glanceAt } from './glance.ts';
import type { Sources } from './sources.ts';

/** Where a site keeps the pictures that its pages use. */
const ASSETS = /(?:^|\/)(?:assets|static|attachments|img|images?|media|screenshots?|figures?)\//i;
const MOST_OTHER_PAGES = 3;

/** Whether pictures are what a folder is about. One that has pages must show that plainly, since all its pictures will be published. */
export function isPortfolio({ markdown, pictures, templates }: Sources, context: Context): boolean {
  if (markdown.length === 0) return pictures.length > 0;
  const others = markdown.filter((path) => !isIndexName(path));
  const inAlbums = pictures.filter((path) => folderOf(path) !== '' && !ASSETS.test(path));
  if (
    templates.length > 0 ||
    others.length > MOST_OTHER_PAGES ||
    others.some((path) => path.includes('/')) ||
    inAlbums.length <= markdown.length
  )
    return false;
  const text = decodePath(
    markdown.map((path) => decodeText(glanceAt(path, context), path, () => {})).join('\n'),
  );
  // A cover or an order names pictures without showing them.
  const shown = new Set(
    [...text.matchAll(/(?:\]\(<?|\[\[|src=["'])([^)>\]"'|]+)/g)].map(([, path = '']) => nameOf(path.trim())),
  );
  return (
    !/^layout\W+gallery|(?:\{\{<|::) ?gallery/m.test(text) &&
    pictures.filter((path) => shown.has(nameOf(path))).length * 5 < pictures.length
  );
}
