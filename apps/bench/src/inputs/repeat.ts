import type { Corpus } from './corpus.ts';
import { Links } from './links.ts';
import { type Post, type Posts, slugOf, toPost } from './posts.ts';
import { Random } from './random.ts';
import { seededPosts } from './seeded-posts.ts';

const PARAGRAPH_START = /(?<=^|\n\n)(?=\p{L})/gu;

/** The folders' posts, repeated or cut to a number; with no folder, seeded posts. */
export function postsFor(corpora: Corpus[], wanted: number): Posts {
  const count = Math.ceil(wanted);
  if (corpora.length === 0) return seededPosts(count);
  // Shuffled, so that a small site is a fair sample of all the folders.
  const random = new Random(0);
  const entries = corpora
    .flatMap(({ originals }) => {
      const links = new Links(originals);
      return originals.map((post) => ({ post, links, order: random.fraction() }));
    })
    .sort((a, b) => a.order - b.order);
  const places = new Map(entries.map(({ post }, place) => [post, place]));

  const at = (index: number): Post => {
    const copy = Math.floor(index / entries.length);
    const { post, links } = entries[index % entries.length] as (typeof entries)[number];
    const body = links.redirect(post.body, (target, typed) => {
      // A link stays in its own copy. Past the site's end it goes round, so that it still leads to a post.
      const slug = slugOf((copy * entries.length + (places.get(target) as number)) % count);
      return /\.(?:md|markdown)$/i.test(typed) ? `${slug}.md` : `/posts/${slug}/`;
    });
    if (copy === 0) return toPost(index, { ...post, body });
    // No tool may gain from having seen a post, or a paragraph of it, before.
    const mark = `Copy${copy} `;
    return toPost(index, { ...post, title: mark + post.title, body: body.replace(PARAGRAPH_START, mark) });
  };
  return { count, at };
}
