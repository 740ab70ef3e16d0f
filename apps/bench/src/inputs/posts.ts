import { dump } from 'js-yaml';
import { stringify } from 'smol-toml';
import { NOUNS } from './prose.ts';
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

export interface Writing {
  title: string;
  body: string;
  /** The front matter that a real post came with. */
  original?: Record<string, unknown>;
  isToml?: boolean;
}

/** In the past however many posts there are, since Hugo leaves out those of the future. */
const NEWEST = Date.UTC(2022, 11, 31);
const HOUR = 3_600_000;

export const slugOf = (index: number): string => `post-${index + 1}`;

export const pageOf = (index: number): string => `posts/${slugOf(index)}/index.html`;

/** The last words of a post. An output that holds them holds the whole post. */
export const endOf = (index: number): string => `Here ends post ${index + 1}.`;

/** A post's own keys go under `original`, where every tool parses them and none obeys them in its own way. */
export function toPost(index: number, { title, body, original, isToml }: Writing): Post {
  const random = new Random(index);
  const tags = [...new Set(random.several(1, 4, () => random.pickSkewed(NOUNS)))];
  const date = new Date(NEWEST - index * 3 * HOUR).toISOString().replace('.000', '');
  const keys = { title, date, tags, ...(original && { original }) };
  const frontMatter = isToml
    ? `+++\n${stringify(keys).trim()}\n+++`
    : `---\n${dump(keys, { lineWidth: -1 })}---`;
  return { slug: slugOf(index), tags, text: `${frontMatter}\n\n${body}\n\n${endOf(index)}\n` };
}
