import type { Context } from '@millrace/contract';
import { DATE_PREFIX, folderOf, joinPath, nameOf, withoutExtension } from '@millrace/text';

const MARKDOWN_ENDINGS = ['md', 'markdown', 'mdown', 'mkd', 'mkdn', 'mdx'];
const HTML_ENDINGS = ['html', 'htm'];
/** Their text is run, by the template step. */
export const TEMPLATE_ENDINGS = ['liquid', 'tsx'];
/** What a template may write in place of a page, as `feed.xml.liquid` does. */
const OTHER_ENDINGS = 'xml json txt atom rss xsl css js svg csv ics webmanifest'.split(' ');

const testFor = (endings: string[]): ((path: string) => boolean) => {
  const pattern = new RegExp(`\\.(?:${endings.join('|')})$`, 'i');
  return (path) => pattern.test(path);
};

export const isMarkdown = testFor(MARKDOWN_ENDINGS);
export const isHtmlFile = testFor(HTML_ENDINGS);
export const isTemplate = testFor(TEMPLATE_ENDINGS);
export const isOtherFormat = testFor(OTHER_ENDINGS);
/** Its front matter is known only once it has run. */
export const isScript = testFor(['tsx', 'jsx']);

const RAW_ENDINGS = 'dng cr2 cr3 crw nef nrw arw sr2 srf raf orf rw2 pef srw rwl 3fr iiq erf'.split(' ');
const VIDEO_ENDINGS = 'mp4 m4v mov 3gp webm mkv'.split(' ');
/** What cameras and scanners write, and browsers do not show. */
const CAMERA_ENDINGS = ['heic', 'heif', 'hif', 'tif', 'tiff', ...RAW_ENDINGS];
const PHOTO_ENDINGS = ['jpg', 'jpeg', 'png', 'webp', 'avif', 'gif', ...CAMERA_ENDINGS];

export const isRaw = testFor(RAW_ENDINGS);
export const isVideo = testFor(VIDEO_ENDINGS);
export const isPhoto = testFor(PHOTO_ENDINGS);
export const needsConverting = testFor(CAMERA_ENDINGS);

/** Patterns for `include`. */
export const RAW_FILES = `*.{${RAW_ENDINGS}}`;
export const VIDEO_FILES = `*.{${VIDEO_ENDINGS}}`;
export const CAMERA_FILES = `*.{${CAMERA_ENDINGS}}`;
export const PHOTO_FILES = `*.{${PHOTO_ENDINGS}}`;
export const MARKDOWN_FILES = `*.{${MARKDOWN_ENDINGS}}`;
export const TEMPLATE_AND_HTML_FILES = `*.{${[...HTML_ENDINGS, ...TEMPLATE_ENDINGS]}}`;
/** A page at a bare address has no ending, but its source has. */
export const PAGE_FILES = [MARKDOWN_FILES, TEMPLATE_AND_HTML_FILES, '*.jsx'];

/** Whether a built-in step may make a page of a file with this name. */
export const mayBePage = testFor([...MARKDOWN_ENDINGS, ...HTML_ENDINGS, ...TEMPLATE_ENDINGS, 'jsx']);

export const INDEX_NAMES = ['index', '_index'];
export const isReadme = (path: string): boolean => /^readme$/i.test(withoutExtension(nameOf(path)));

/** Whether a file has a name with which it can stand for its folder. A README does so only where there is no index. */
export function isIndexName(path: string): boolean {
  return INDEX_NAMES.includes(withoutExtension(nameOf(path)).toLowerCase()) || isReadme(path);
}

/** The sources that stand for a folder. */
export function indexesOf(folder: string, context: Context): string[] {
  const named = (name: string): string[] =>
    context.filesNamed(joinPath(folder, name)).filter((path) => mayBePage(path) && isIndexName(path));
  const indexes = INDEX_NAMES.flatMap(named);
  return indexes.length > 0 ? indexes : named('readme');
}

/** The source path that a page stands for: its folder if it is an index, else its name without the ending. */
export function placeOf(source: string, isIndex = isIndexName(source)): string {
  return isIndex ? folderOf(source) : withoutExtension(source);
}

/** The date that a name starts with or consists of. */
export function dayInName(name: string): string | undefined {
  const whole = /^\d{4}(?:-\d{1,2}-\d{1,2}|_\d\d_\d\d)$/;
  return DATE_PREFIX.exec(name)?.[1] ?? whole.exec(name)?.[0].replaceAll('_', '-');
}
