import { hash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { BenchError } from './bench-error.ts';
import { listFiles } from './files.ts';
import { type Files, type Generator, PER_PAGE, SITE_URL } from './generators/generator.ts';
import { endOf, type Posts, pageOf, slugOf } from './inputs/posts.ts';
import { Site } from './site.ts';

/** Has no factor in common with a round number of posts, so that edits come to each in turn. */
const EDIT_STEP = 7919;

export class PostSite extends Site {
  protected readonly postsByTag = new Map<string, number>();
  readonly sources: string;
  /** The post that gets edited: at first, one in the middle. */
  #edited: number;
  #edits = 0;

  constructor(
    generator: Generator,
    scratch: string,
    readonly posts: Posts,
    files: Files = generator.plain,
    postFolder = 'content/posts',
  ) {
    super(generator, scratch, files);
    this.sources = path.join(this.folder, postFolder);
    this.#edited = Math.floor(posts.count / 2);
    for (let index = 0; index < posts.count; index++) {
      const { slug, tags, text } = posts.at(index);
      this.write(`${postFolder}/${slug}.md`, text);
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
    fs.appendFileSync(path.join(this.sources, `${slugOf(this.#edited)}.md`), `\n${this.latestWords}\n`);
    return this;
  }

  editAnother(): this {
    this.#edited = (this.#edited + EDIT_STEP) % this.posts.count;
    return this.edit();
  }

  check(): void {
    for (let index = 0; index < this.posts.count; index++)
      this.expect(pageOf(index), endOf(index), '</html>');
    this.expect(pageOf(this.#edited), this.latestWords);
  }
}

/** Posts and nothing else, so that Millrace brings its theme and search. */
export class BareSite extends PostSite {
  #checked = { words: '', index: '' };

  constructor(generator: Generator, scratch: string, posts: Posts) {
    super(generator, scratch, posts, {}, 'posts');
  }

  override check(): void {
    super.check();
    this.expect(pageOf(0), 'type="search"');
    // An index may have any format, but it is no page, and an edit must change it.
    const index = listFiles(this.outputPath())
      .filter((name) => !/\.(?:html|xml)$/.test(name))
      .map((name) => `${name} ${hash('sha1', fs.readFileSync(this.outputPath(name)))}`)
      .join();
    if (this.latestWords !== this.#checked.words && index === this.#checked.index) {
      throw new BenchError(`${this.generator.name} left its search index as it was before the edit.`);
    }
    this.#checked = { words: this.latestWords, index };
  }
}

export class BlogSite extends PostSite {
  constructor(generator: Generator, scratch: string, posts: Posts) {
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
