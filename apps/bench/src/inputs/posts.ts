import fs from 'node:fs';
import path from 'node:path';
import { BenchError } from '../settings.ts';
import { block, NOUNS, paragraph, phrase } from './prose.ts';
import { Random } from './random.ts';

export interface Post {
  slug: string;
  tags: string[];
  /** The file, with its front matter. */
  text: string;
}

/** Posts are made on demand, since 100,000 would crowd the memory of what is being timed. */
export interface Posts {
  count: number;
  at(index: number): Post;
}

/** In the past however many posts there are, since Hugo leaves out those of the future. */
const NEWEST = Date.UTC(2022, 11, 31);
const HOUR = 3_600_000;
const FRONT_MATTER = /^\uFEFF?(---|\+\+\+)[ \t]*\r?\n[\s\S]*?^\1[ \t]*$/m;

export const slugOf = (index: number): string => `post-${index + 1}`;

/** The last words of a post. An output that holds them holds the whole post. */
export const endOf = (index: number): string => `Here ends post ${index + 1}.`;

function toPost(index: number, random: Random, body: string): Post {
  const tags = [...new Set(random.several(1, 4, () => random.pickSkewed(NOUNS)))];
  const date = new Date(NEWEST - index * 3 * HOUR).toISOString().replace('.000', '');
  const frontMatter = `title: "${phrase(random, 3, 8)}"\ndate: ${date}\ntags: [${tags.join(', ')}]`;
  return { slug: slugOf(index), tags, text: `---\n${frontMatter}\n---\n\n${body}\n\n${endOf(index)}\n` };
}

/** Posts of 3 to 9 KB. A third of them link to others. */
export function seededPosts(count: number): Posts {
  const at = (index: number): Post => {
    const random = new Random(index);
    const size = random.between(2500, 8200);
    let body = paragraph(random);
    while (body.length < size) {
      body += `\n\n${random.fraction() < 0.7 ? '##' : '###'} ${phrase(random, 2, 6)}`;
      for (const text of random.several(1, 4, () => block(random))) {
        if (body.length < size + 300) body += `\n\n${text}`;
      }
    }
    if (random.fraction() < 1 / 3) {
      const link = (): string => `[${phrase(random, 2, 4)}](/posts/${slugOf(random.between(0, count - 1))}/)`;
      body += `\n\nSee also ${random.several(1, 3, link).join(' and ')}.`;
    }
    return toPost(index, random, body);
  };
  return { count, at };
}

/**
 * The bodies of a folder's Markdown files. Names and front matter are replaced, and Hugo's shortcodes
 * disarmed, since each generator would read those differently and so do different work.
 */
export function postsFrom(folder: string): Posts {
  const isFolder = fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  const files = (isFolder ? fs.readdirSync(folder, { recursive: true, withFileTypes: true }) : [])
    .filter((entry) => entry.isFile() && /\.(?:md|markdown)$/i.test(entry.name))
    .map((entry) => path.join(entry.parentPath, entry.name))
    .sort();
  if (files.length === 0) throw new BenchError(`There is no Markdown in ${folder}.`);
  const at = (index: number): Post => {
    const text = fs.readFileSync(files[index] as string, 'utf8');
    const frontMatter = FRONT_MATTER.exec(text);
    const body = frontMatter?.index === 0 ? text.slice(frontMatter[0].length) : text;
    return toPost(index, new Random(index), body.replace(/\{\{(?=[<%])/g, '{{ ').trim());
  };
  return { count: files.length, at };
}
