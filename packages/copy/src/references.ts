import { type FileView, findCssUrls } from '@millrace/core';
import { rewriteLinkingTags, rewriteTagReferences } from '@millrace/core/internal';

const IN_SCRIPT = /\b(?:from|import|fetch|Worker|URL)\s*(?:\(\s*)?["']([^"'\n]+\.\w+)["']/g;
const IN_MANIFEST = /"src"\s*:\s*"([^"]+)"/g;

function found(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].flatMap((match) => match.slice(1).find(Boolean) ?? []);
}

function inMarkup(html: string): string[] {
  const urls: string[] = [];
  rewriteLinkingTags(html, (tag) => {
    rewriteTagReferences(tag, (url) => void urls.push(url));
    if (tag.name === 'script') for (const url of found(tag.text, IN_SCRIPT)) urls.push(url);
  });
  return urls;
}

/** The URLs that a file would make a browser ask for. Only the kinds of file that hold any are loaded. */
export function referencesIn(file: FileView): string[] {
  const { path } = file;
  if (/\.css$/i.test(path)) return findCssUrls(file.contents.toString()).map(({ url }) => url);
  if (/\.m?js$/i.test(path)) return found(file.contents.toString(), IN_SCRIPT);
  if (/(?:\.web|(?:^|\/))manifest(?:\.json)?$/i.test(path))
    return found(file.contents.toString(), IN_MANIFEST);
  return file.page || /\.(?:x?html?|svg)$/i.test(path) ? inMarkup(file.contents.toString()) : [];
}
