import fs from 'node:fs';
import path from 'node:path';
import {
  type Files,
  type FullGenerator,
  type Generator,
  PER_PAGE,
  SITE_URL,
} from './generators/generator.ts';
import { endOf, type Posts, postsFrom, seededPosts, slugOf } from './inputs/posts.ts';
import type { Settings } from './settings.ts';
import { Site } from './site.ts';

export function postsFor({ folder, posts }: Settings): Posts {
  return folder ? postsFrom(folder) : seededPosts(posts);
}

const pageOf = (index: number): string => `posts/${slugOf(index)}/index.html`;

export class PostSite<Tool extends Generator = Generator> extends Site<Tool> {
  protected readonly postsByTag = new Map<string, number>();
  /** The post that gets edited: one in the middle. */
  readonly #edited: number;
  #edits = 0;

  constructor(
    generator: Tool,
    scratch: string,
    readonly posts: Posts,
    files: Files = generator.plain,
  ) {
    super(generator, scratch, files);
    this.#edited = Math.floor(posts.count / 2);
    for (let index = 0; index < posts.count; index++) {
      const { slug, tags, text } = posts.at(index);
      this.write(`content/posts/${slug}.md`, text);
      for (const tag of tags) this.postsByTag.set(tag, (this.postsByTag.get(tag) ?? 0) + 1);
    }
  }

  get editedUrl(): string {
    return `/posts/${slugOf(this.#edited)}/`;
  }

  /** Words that only the latest version of the edited post has. */
  get latestWords(): string {
    return this.#edits === 0 ? endOf(this.#edited) : `This is revision ${this.#edits}.`;
  }

  /** Adds a paragraph to one post's body. */
  edit(): this {
    this.#edits++;
    const source = path.join(this.folder, `content/posts/${slugOf(this.#edited)}.md`);
    fs.appendFileSync(source, `\n${this.latestWords}\n`);
    return this;
  }

  check(): void {
    for (let index = 0; index < this.posts.count; index++)
      this.expect(pageOf(index), endOf(index), '</html>');
    this.expect(pageOf(this.#edited), this.latestWords);
  }
}

export class BlogSite extends PostSite<FullGenerator> {
  constructor(generator: FullGenerator, scratch: string, posts: Posts) {
    super(generator, scratch, posts, generator.blog);
  }

  #expectList(folder: string, length: number): void {
    for (let number = 1; number <= Math.ceil(length / PER_PAGE); number++) {
      this.expect(`${folder}${number === 1 ? '' : `page/${number}/`}index.html`, '<article><a href="/posts/');
    }
  }

  override check(): void {
    super.check();
    const { count } = this.posts;
    this.#expectList('', count);
    for (const [tag, length] of this.postsByTag) this.#expectList(`tags/${tag}/`, length);
    this.expect(this.generator.feed, endOf(0));
    if (count > 2) this.expect(pageOf(1), `rel="prev" href="/posts/${slugOf(2)}/"`, 'rel="next"');
    // Past 50,000 addresses, sitemap.xml may be an index.
    this.expect('sitemap.xml', count < 40_000 ? `${SITE_URL}posts/${slugOf(count - 1)}/` : SITE_URL);
    for (let index = 0; index < Math.min(count, 50); index++) {
      if (/^```rust\nfn /m.test(this.posts.at(index).text)) this.expect(pageOf(index), '>fn</span>');
    }
  }
}
