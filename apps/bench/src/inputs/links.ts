import type { Original } from './corpus.ts';

/** The address in an inline link, a definition or an `href`, without its query and fragment. */
const ADDRESS = /(?<=\]\(|\]: +|href=["'])[^\s"'<>()#?]+/g;
const HOST = /^(?:https?:)?\/\/([^/]+)/;

/** A path and its ever shorter endings, without what differs between a source and its address. */
function endingsOf(address: string): string[] {
  const parts = address
    .replace(HOST, '')
    .replace(/(?:%[\da-f]{2})+/gi, (escaped) => Buffer.from(escaped.replaceAll('%', ''), 'hex').toString())
    .toLowerCase()
    .replace(/\.(?:md|markdown|html?)$/, '')
    .replace(/(?:^|\/)_?index$/, '')
    .replace(/\b(\d{4})-(\d\d)-(\d\d)-/, '$1/$2/$3/')
    .split('/')
    .filter((part) => !['', '.', '..'].includes(part));
  return parts.map((_, index) => parts.slice(index).join('/'));
}

/** Tells which post of one folder a link leads to, without knowing the rules of the site that it came from. */
export class Links {
  readonly #posts = new Map<string, Original>();
  readonly #ownHost?: string;

  constructor(originals: Original[]) {
    for (const post of originals) {
      const { path, permalink, url, slug, aliases } = post.original ?? {};
      const names = [post.file, path, permalink, url, slug, aliases]
        .flat()
        .filter((name) => typeof name === 'string');
      for (const ending of names.flatMap(endingsOf)) {
        if (!this.#posts.has(ending) && !/^\d+$/.test(ending)) this.#posts.set(ending, post);
      }
    }
    // Many writers link to their own posts by the full address. Their host is the one that names the most posts.
    const named = new Map<string, Set<Original>>();
    for (const address of originals.flatMap(({ body }) => body.match(ADDRESS) ?? [])) {
      const host = HOST.exec(address)?.[1];
      const post = host && this.#find(address);
      if (post) named.set(host, (named.get(host) ?? new Set()).add(post));
    }
    // A single match is more likely chance.
    this.#ownHost = [...named]
      .filter(([, posts]) => posts.size > 1)
      .sort(([, a], [, b]) => b.size - a.size)[0]?.[0];
  }

  #find(address: string): Original | undefined {
    return endingsOf(address)
      .map((ending) => this.#posts.get(ending))
      .find(Boolean);
  }

  /** Gives each link to a post the address that `addressOf` chooses. */
  redirect(body: string, addressOf: (target: Original, typed: string) => string): string {
    return body.replace(ADDRESS, (typed) => {
      const host = HOST.exec(typed)?.[1];
      const target = (!host || host === this.#ownHost) && this.#find(typed);
      return target ? addressOf(target, typed) : typed;
    });
  }
}
