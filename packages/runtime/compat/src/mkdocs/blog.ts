import {
  type Context,
  defineProcessor,
  folderOf,
  joinPath,
  makePage,
  moveTo,
  type PageFile,
  type PageList,
  type Processor,
  type ProcessorDefinition,
  pathOf,
  type SiteFile,
  withoutExtension,
} from '@millrace/core';
import { tableOf } from '../book-parts.ts';
import {
  type Blog,
  fill,
  inBlog,
  type MkDocsBlogOptions,
  options,
  type Post,
  pathOfCategory,
  pathOfPost,
  postOf,
  postsOf,
  type View,
  viewsOf,
} from './blog-places.ts';
import { isIndex, pathOfPage } from './names.ts';

declare module '@millrace/core' {
  interface SiteFile {
    /** On a post of Material's blog. `folder` tells the blogs of a site apart. */
    blogPost?: Post & { folder: string };
  }
}

const folderOfPosts = (context: Context<Blog>): string => `${context.output}:${postsOf(context.options)}`;

function placePost(file: PageFile, context: Context<Blog>): void {
  const { page, data, origin } = file;
  const blog = context.options;
  const meta = { ...data, ...tableOf(data.mkdocs) };
  const post = postOf(origin.source, meta, { blog, top: context.input }, context);
  if (!post || !page.date) {
    context.warn({
      line: 1,
      message: 'A post with no date is in no list.',
      remedy: 'Add one, as in date: 2031-03-01.',
    });
    return;
  }
  if (blog.draft_if_future_date && data.draft === undefined && !context.hasPassed(page.date))
    data.draft = true;
  moveTo(file, pathOfPage(pathOfPost(post, meta, blog, context.site.language), blog.urls));
  file.blogPost = { ...post, folder: folderOfPosts(context) };
  if (post.authors.length > 0) page.author = post.authors.map(({ name }) => name).join(', ');
  const urlOf = (name: string): string => context.urlOf(pathOfPage(pathOfCategory(name, blog), blog.urls));
  if (blog.categories) data.terms = { tags: post.categories.map((name) => ({ name, url: urlOf(name) })) };
}

function allViews(outer: Context<Blog>): View[] {
  return outer.memo('views', (context) => {
    const posts = context.catalog
      .filesWith('blogPost')
      .map((file) => file.property('blogPost') as NonNullable<SiteFile['blogPost']>)
      .filter(({ folder }) => folder === folderOfPosts(context));
    return viewsOf(posts, context.options, context.site.language);
  });
}

/** The pages that a list is cut into. */
function pagesOf(
  { kind, title, path, sources }: View,
  context: Context<Blog>,
): { path: string; list: PageList }[] {
  const blog = context.options;
  const isCut = (kind && blog[`${kind}_pagination`]) ?? blog.pagination;
  const size = isCut
    ? ((kind && blog[`${kind}_pagination_per_page`]) ?? blog.pagination_per_page)
    : sources.length;
  const count = Math.ceil(sources.length / size) || 1;
  const paths = Array.from({ length: count }, (_, index) => {
    const rest = fill(blog.pagination_url_format, { page: String(index + 1) });
    const later = isIndex(path)
      ? joinPath(folderOf(path), `${rest}/index.md`)
      : `${withoutExtension(path)}/${rest}.md`;
    return pathOfPage(index === 0 ? path : later, blog.urls);
  });
  const urls = paths.map((each) => context.urlOf(each));
  return paths.map((each, index) => ({
    path: each,
    list: {
      kind: 'folder',
      title,
      sources: sources.slice(index * size, (index + 1) * size),
      total: sources.length,
      number: index + 1,
      count,
      first: urls[0],
      last: urls.at(-1),
      ...(index > 0 && { previous: urls[index - 1] }),
      ...(index + 1 < count && { next: urls[index + 1] }),
    },
  }));
}

const lists: ProcessorDefinition<MkDocsBlogOptions, Blog> = {
  name: 'mkdocs-blog lists',
  options,
  takes: false,
  only: 'page',
  gives: ['page'],
  wholeSite: 'generate',
  file(file, context): void {
    const { page, blogPost } = file as PageFile;
    const path = pathOf(file);
    if (blogPost || !path.startsWith(inBlog('', context.options))) return;
    const view = allViews(context).find((each) => pathOfPage(each.path, context.options.urls) === path);
    if (view) page.list = pagesOf({ ...view, title: page.title }, context)[0]?.list;
  },
  end: (context) =>
    allViews(context).flatMap((view) => {
      const written = context.catalog.at(context.urlOf(pathOfPage(view.path, context.options.urls)))?.page;
      const title = written?.title ?? view.title;
      return pagesOf({ ...view, title }, context)
        .slice(written ? 1 : 0)
        .map(({ path, list }) => {
          const file = makePage(context.createFile(path, '', { title }), context, { html: '', path });
          Object.assign(file.page, { unlisted: true, list });
          return file;
        });
    }),
};

/** Material's blog: the addresses of posts and their files, and the lists by date, category and author. */
export const mkDocsBlog: Processor<MkDocsBlogOptions> = defineProcessor<MkDocsBlogOptions, Blog>({
  name: 'mkdocs-blog',
  options,
  takes: false,
  uses: ['page'],
  gives: ['blogPost'],
  include: (blog) => [`/${postsOf(blog)}/`],
  followUps: [lists as ProcessorDefinition],
  file(file, context): void {
    const [path, posts] = [pathOf(file), `${postsOf(context.options)}/`];
    if (!path.startsWith(posts)) return;
    if (file.page) placePost(file as PageFile, context);
    else moveTo(file, inBlog(path.slice(posts.length), context.options));
  },
});
