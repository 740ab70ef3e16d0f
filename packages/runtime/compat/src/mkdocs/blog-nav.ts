import { isOff } from '@millrace/pages';
import { type Blog, inBlog, postOf, postsOf, VIEW_KINDS, viewsOf } from './blog-places.ts';
import type { Docs } from './docs.ts';
import { addressOf, pathOfPage } from './names.ts';
import type { Item } from './nav.ts';
import type { Wording } from './sidebar.ts';

function listWith(page: string, items: Item[]): Item[] | undefined {
  if (items.some((item) => item.page === page)) return items;
  return items.map(({ children = [] }) => listWith(page, children)).find(Boolean);
}

/** Adds a blog's archive, categories and authors beside its index, where the navigation has that. */
export function addBlog(items: Item[], blog: Blog, docs: Docs, wording: Wording, language: string): void {
  const siblings = listWith(inBlog('index.md', blog), items);
  if (!siblings) return;
  const { input: top, context, urls } = docs.config;
  const posts = [...wording.pages].flatMap(([path, source]) => {
    if (!path.startsWith(`${postsOf(blog)}/`)) return [];
    const { meta } = docs.read(source);
    const post = postOf(source, meta, { blog, top }, context);
    const isFuture = post && blog.draft_if_future_date && !context.hasPassed(new Date(post.date));
    return post && !(meta.draft === undefined ? isFuture : meta.draft && !isOff(meta.draft)) ? post : [];
  });
  const views = viewsOf(posts, blog, language);
  for (const kind of VIEW_KINDS) {
    const children = views
      .filter((view) => view.kind === kind)
      .map(({ title, path }) => ({ title, url: addressOf(wording.prefix + pathOfPage(path, urls)) }));
    if (children.length > 0) siblings.push({ title: blog[`${kind}_name`], children });
  }
}
