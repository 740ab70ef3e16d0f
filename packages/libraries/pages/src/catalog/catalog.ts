import type { Catalog, CatalogRecord, FileView, Snapshot } from '@millrace/contract';
import { decodePath, splitUrl } from '@millrace/text';
import { isReadme } from '../endings.ts';
import { NAME_KINDS, nameKey, nearest } from './names.ts';
import type { PageView } from './page-view.ts';
import { inOrderTaken, type Picture, pictureOf, videoOf } from './pictures.ts';
import type { Query } from './queries.ts';
import { Views } from './views.ts';

const trimSlashes = (folder: string): string => folder.replace(/^\.?\/+|^\.$|\/+$/g, '');

declare module '@millrace/contract' {
  interface Catalog {
    page(source: string): PageView | undefined;
    /** Every listed page, newest first. */
    readonly pages: PageView[];
    /** The page that stands for a folder, or for a source path without its ending. */
    pageFor(place: string): FileView | undefined;
    /** The file with this name, else the page with this alias, else with this title: the nearest to the source `from`. */
    named(name: string, from?: string): FileView | undefined;
    /** The pages in a folder and the indexes of its sub-folders: by `weight`, newest first, then by name. */
    pagesIn(folder: string): PageView[];
    /** The pages in a folder at any depth, newest first. */
    pagesBelow(folder: string): PageView[];
    /** The photos in a folder that a photo step has measured, in the order taken; or those with these sources. */
    photosIn(folder: string | string[], withVideos?: boolean): Picture[];
  }
}

export class SiteCatalog implements Catalog {
  readonly views: Views;

  constructor(readonly snapshot: Snapshot) {
    this.views = new Views(snapshot);
  }

  #files(query: Query, argument: string): FileView[] {
    return this.snapshot.ask(query, argument).map(this.views.file);
  }

  viewOfRecord(record: CatalogRecord): FileView {
    return this.views.file(record);
  }

  filesWith(property: string): FileView[] {
    return this.#files('with', property);
  }

  get pages(): PageView[] {
    return this.views.pages('pages', '');
  }

  get files(): FileView[] {
    return this.#files('files', '');
  }

  outputsOf(source: string): FileView[] {
    return this.#files('source', source.normalize());
  }

  page(source: string): PageView | undefined {
    return this.outputsOf(source).find((file) => file.page)?.page;
  }

  at(url: string): FileView | undefined {
    return this.#files('url', decodePath(splitUrl(url).path).normalize())[0];
  }

  pageFor(place: string): FileView | undefined {
    const candidates = this.#files('place', trimSlashes(place).normalize());
    return candidates.find((file) => !isReadme(file.source)) ?? candidates[0];
  }

  named(name: string, from = ''): FileView | undefined {
    if (name === '') return undefined;
    for (const kind of NAME_KINDS) {
      const files = this.#files('name', nameKey(kind, name));
      if (files.length > 0) return nearest(files, from);
    }
    return undefined;
  }

  pagesIn(folder: string): PageView[] {
    return this.views.pages('pagesIn', trimSlashes(folder));
  }

  pagesBelow(folder: string): PageView[] {
    return this.views.pages('pagesBelow', trimSlashes(folder));
  }

  photosIn(folder: string | string[], withVideos = false): Picture[] {
    const sources = Array.isArray(folder)
      ? folder
      : this.#files('filesIn', trimSlashes(folder)).map((file) => file.source);
    const pictures = [...new Set(sources)].flatMap((source) => {
      const outputs = this.outputsOf(source);
      return pictureOf(outputs) ?? ((withVideos && videoOf(outputs)) || []);
    });
    return Array.isArray(folder) ? pictures : inOrderTaken(pictures);
  }
}
