import { defineProcessor, type PageFile, type Processor, type ProcessorDefinition } from '@millrace/core';
import { placeOf } from '@millrace/pages';
import { albumPages, show } from './album-pages.ts';
import { choose } from './choose.ts';
import { type AlbumsOptions, type Options, options } from './options.ts';
import { albumsOf } from './tree.ts';

export type { AlbumData, AlbumLink } from './album-pages.ts';
export type { AlbumsOptions };

/** Makes an album of each folder with pictures that the photo steps have measured, and a page for each keyword. */
export const albums: Processor<AlbumsOptions> = defineProcessor<AlbumsOptions, Options>({
  name: 'albums',
  options,
  only: 'page',
  gives: ['page', 'data.album', 'data.image', 'data.feed', 'data.sidebar'],
  uses: ['page', 'image', 'video'],
  takes: false,
  wholeSite: 'generate',
  prelude: choose as ProcessorDefinition,
  file(file, context): void {
    const { source, isIndex } = (file as PageFile).page;
    const album = albumsOf(context).byFolder.get(placeOf(source, isIndex));
    if (album?.count && album.page?.source === source) show(album, file as PageFile, context);
  },
  end: albumPages,
});

export default albums;
