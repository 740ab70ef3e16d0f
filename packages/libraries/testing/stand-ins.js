import { defineProcessor, makePage, readPage } from '../core/dist/index.js';

/** Makes pages of `.md` files whose bodies are HTML already, so that a test needs no other processor. */
export const pages = defineProcessor({
  name: 'pages',
  include: ['*.md'],
  makesPages: true,
  file(file, context) {
    const text = readPage(file, context);
    if (!text) return null;
    const { page } = makePage(file, context, { html: text.body, text, urls: context.options.urls });
    Object.assign(page, file.data.page);
  },
});

/** Puts each page in the place of `CONTENT`. */
export const layout = defineProcessor({
  name: 'layout',
  include: ['*.md'],
  wholeSite: 'render',
  file(file, { options }) {
    file.body = file.contents;
    file.contents = Buffer.from(options.html.replace('CONTENT', () => file.body.toString()));
  },
});
