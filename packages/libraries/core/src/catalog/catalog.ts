import { decodePath, splitUrl } from '../urls.ts';
import { NAME_KINDS, nameKey, nearest } from './names.ts';
import { type Picture, pictureOf } from './pictures.ts';
import type { Query } from './queries.ts';
import type { Snapshot } from './snapshot.ts';
import { type FileView, type PageView, Views } from './views.ts';

const trimSlashes = (folder: string): string => folder.replace(/^\.?\/+|^\.$|\/+$/g, '');

/** The whole site, across pipelines. Sources and folders are paths in the project, such as `content/notes`. */
export class Catalog {
  /** @internal */
  readonly views: Views;

  constructor(snapshot: Snapshot) {
    this.views = new Views(snapshot);
  }

  #files(query: Query, argument: string): FileView[] {
    return this.views.snapshot.ask(query, argument).map(this.views.file);
  }

  /** Every listed page, newest first. */
  get pages(): PageView[] {
    return this.views.pages('pages', '');
  }

  /** Every file, in the order of their sources. */
  get files(): FileView[] {
    return this.#files('files', '');
  }

  /** The files made from one source. */
  outputsOf(source: string): FileView[] {
    return this.#files('source', source.normalize());
  }

  page(source: string): PageView | undefined {
    return this.outputsOf(source).find((file) => file.page)?.page;
  }

  /** The file that a root-relative URL reaches. */
  at(url: string): FileView | undefined {
    return this.#files('url', decodePath(splitUrl(url).path).normalize())[0];
  }

  /** The page that stands for a folder, or for a source path without its ending. */
  pageFor(place: string): FileView | undefined {
    const candidates = this.#files('place', trimSlashes(place).normalize());
    return candidates.find((file) => !/(?:^|\/)readme\.[^./]+$/i.test(file.source)) ?? candidates[0];
  }

  /** The file with this name, else the page with this alias, else with this title: the nearest to the source `from`. */
  named(name: string, from = ''): FileView | undefined {
    if (name === '') return undefined;
    for (const kind of NAME_KINDS) {
      const files = this.#files('name', nameKey(kind, name));
      if (files.length > 0) return nearest(files, from);
    }
    return undefined;
  }

  /** The pages in a folder and the indexes of its sub-folders: by `weight`, newest first, then by name. */
  pagesIn(folder: string): PageView[] {
    return this.views.pages('pagesIn', trimSlashes(folder));
  }

  /** The pages in a folder at any depth, newest first. */
  pagesBelow(folder: string): PageView[] {
    return this.views.pages('pagesBelow', trimSlashes(folder));
  }

  /** The photos in a folder that a photo step has measured, by name. */
  photosIn(folder: string): Picture[] {
    const sources = new Set(this.#files('filesIn', trimSlashes(folder)).map((file) => file.source));
    return [...sources].flatMap((source) => pictureOf(this.outputsOf(source)) ?? []);
  }
}
