import { defineProcessor, type Processor } from '@millrace/core';
import * as v from 'valibot';
import { entriesBySource } from '../book-parts.ts';

/** Where no chapter is at index.html, publishes the first one there too. It follows the layout. */
export const mdBookHome: Processor<object> = defineProcessor({
  name: 'mdbook-home',
  options: v.strictObject({}),
  takes: false,
  only: 'page',
  wholeSite: 'render',
  end(context) {
    const { catalog } = context;
    if (catalog.at(context.urlOf('index.html'))) return [];
    const first = [...entriesBySource(context).keys()].find((source) => catalog.page(source));
    const file = context.files.find(({ source }) => source === first);
    return file ? [context.createFile('index.html', file.contents)] : [];
  },
});
