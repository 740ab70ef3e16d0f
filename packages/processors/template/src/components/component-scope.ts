import {
  basePathOf,
  type Context,
  copyOf,
  type FileData,
  Html,
  type PageFile,
  type PageView,
  resolveUrl,
  withBasePath,
} from '@millrace/core';
import type { ComponentCall } from '@millrace/pages';
import { Scope } from '../scope.ts';

/** No argument takes the place of these. It is still in `args`. */
const RESERVED = ['content', 'children', 'page', 'site', 'args'];
const FROM_SITE = [
  'content',
  'previous',
  'next',
  'siblings',
  'children',
  'descendants',
  'backlinks',
] as const;

/** As a layout sees a page, but the site is asked only for what the page cannot tell. */
function ownView(file: PageFile, context: Context): PageView {
  const { page, data } = file;
  const view = { ...copyOf({ ...data, ...page, data }), summary: new Html(page.summary) };
  const lazily = (key: string, get: () => unknown): object =>
    Object.defineProperty(view, key, { get, enumerable: false });
  lazily('absoluteUrl', () => resolveUrl(page.url, context.site.url ?? '/'));
  for (const key of FROM_SITE) lazily(key, () => context.viewOf(file)[key]);
  return view as unknown as PageView;
}

/** All that a component can see. Front matter is only in `page`, or it would pass for a missing argument. */
export class ComponentScope extends Scope {
  readonly #given: FileData;
  #view: PageView | undefined;

  /** `defaults` are the front matter of the component's file. */
  constructor(file: PageFile, context: Context, call: ComponentCall, body: string, defaults: FileData) {
    super(file, context);
    this.inner = body;
    const { positional, source, inline } = call;
    const named = { ...defaults, ...call.args };
    this.#given = {
      body: new Html(body),
      source,
      inline,
      positional,
      ...Object.fromEntries(Object.entries(named).filter(([name]) => !RESERVED.includes(name))),
      args: { ...positional, ...named },
    };
  }

  override get page(): PageView {
    this.#view ??= ownView(this.file as PageFile, this.context);
    return this.#view;
  }

  override key(): undefined {
    return undefined;
  }

  override frontMatter(): FileData {
    return {};
  }

  override given(): FileData {
    return copyOf(this.#given);
  }

  override variable(name: string): unknown {
    if (Object.hasOwn(this.#given, name)) return this.#given[name];
    return name === 'url' ? undefined : super.variable(name);
  }

  protected override withSubPath(link: string): string {
    return withBasePath(link, basePathOf(this.context.site.url));
  }
}
