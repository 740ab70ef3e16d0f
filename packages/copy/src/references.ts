import { type FileView, rewriteUrls } from '@millrace/core';

const IN_CSS = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^\s"')]+))|@import\s*["']([^"']+)/gi;
const IN_SCRIPT = /\b(?:from|import|fetch|Worker|URL)\s*\(?\s*["']([^"'\n]+\.\w+)["']/g;
const IN_MANIFEST = /"src"\s*:\s*"([^"]+)"/g;
const PREVIEW = /<meta\s[^<>]*?(?:og|twitter):image["'][^<>]*?content=["']([^"']+)/gi;

function found(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].flatMap((match) => match.slice(1).find(Boolean) ?? []);
}

function inMarkup(html: string): string[] {
  const urls = [...found(html, PREVIEW), ...found(html.replace(/<(pre|code)\b[\s\S]*?<\/\1>/gi, ''), IN_CSS)];
  rewriteUrls(html, (url) => void urls.push(url));
  return urls;
}

/** The URLs that a file would make a browser ask for. Only the kinds of file that hold any are loaded. */
export function referencesIn(file: FileView): string[] {
  const { path } = file;
  if (file.page || /\.(?:html?|svg)$/i.test(path)) return inMarkup(file.contents.toString());
  if (/\.css$/i.test(path)) return found(file.contents.toString(), IN_CSS);
  if (/\.m?js$/i.test(path)) return found(file.contents.toString(), IN_SCRIPT);
  if (/(?:\.web|(?:^|\/))manifest(?:\.json)?$/i.test(path))
    return found(file.contents.toString(), IN_MANIFEST);
  return [];
}
