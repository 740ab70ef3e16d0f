import fs from 'node:fs';
import path from 'node:path';
import { load } from 'js-yaml';
import { parse } from 'smol-toml';
import { BenchError } from '../bench-error.ts';
import { listFiles } from '../files.ts';
import type { Writing } from './posts.ts';

/** A real post, with its path in its folder. */
export interface Original extends Writing {
  file: string;
}

export interface Corpus {
  name: string;
  originals: Original[];
}

const MARKDOWN = /\.(?:md|markdown)$/i;
const NOT_CONTENT = /(?:^|\/)(?:\.|node_modules\/)/;
const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\n((?:.*\n)*?)(?:\1|\.\.\.)[ \t]*(?:\n|$)/;

/** Front matter that cannot be read is left out: the body is still good to time. */
function readKeys(text: string, isToml: boolean): Writing['original'] {
  try {
    // JSON leaves only what both formats can write again.
    const keys = JSON.parse(JSON.stringify(isToml ? parse(text) : load(text)));
    return keys?.constructor === Object ? keys : undefined;
  } catch {
    return undefined;
  }
}

/** Tags that stand for code or an address become Markdown. The rest stay as text, which Hugo must not run. */
function withoutTemplates(body: string): string {
  return body
    .replace(/^([ \t]*)\{(?:%-?|\{<) *highlight +"?([\w+#-]+).*\}[ \t]*$/gm, '$1```$2')
    .replace(/^([ \t]*)\{(?:%-? *end|\{< *\/ *)highlight.*\}[ \t]*$/gm, '$1```')
    .replace(/\{\{ *site\.(?:baseurl|url) *\}\}/g, '')
    .replace(/\{%-? *(?:post_url|link) +\/?(\S+) *-?%\}/g, '/$1')
    .replace(/\{\{[<%] *(?:rel)?ref +"?([^\s">%]+)"? *[>%]\}\}/g, '$1')
    .replace(/\{\{(?=[<%])/g, '{{ ');
}

function readOriginal(folder: string, file: string): Original {
  const text = new TextDecoder().decode(fs.readFileSync(path.join(folder, file))).replace(/\r\n?/g, '\n');
  const [frontMatter = '', fence, keys = ''] = FRONT_MATTER.exec(text) ?? [];
  const isToml = fence === '+++';
  const original = readKeys(keys, isToml);
  const title =
    typeof original?.title === 'string' && original.title.trim() ? original.title : path.parse(file).name;
  return { file, title, original, isToml, body: withoutTemplates(text.slice(frontMatter.length)).trim() };
}

/** Every Markdown file below a folder that has some text. */
export function readCorpus(folder: string): Corpus {
  const originals = listFiles(folder)
    .filter((file) => MARKDOWN.test(file) && !NOT_CONTENT.test(file))
    .map((file) => readOriginal(folder, file))
    .filter(({ body }) => body !== '');
  if (originals.length === 0)
    throw new BenchError(`There is no Markdown in ${folder}. Give --posts a folder of posts.`);
  // The last part alone is often just "content" or "_posts".
  return { name: folder.split(path.sep).slice(-2).join('/'), originals };
}
