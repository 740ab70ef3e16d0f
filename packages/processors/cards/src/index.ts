import { defineProcessor, joinPath, type Processor, pathOf, type SiteFile } from '@millrace/core';
import { type CardsOptions, type Options, options } from './options.ts';

export type { CardsOptions };

/** Draws a picture with the title of each page that has no `image`, and gives its address to layouts as `card`. */
export const cards: Processor<CardsOptions> = defineProcessor<CardsOptions, Options>({
  name: 'cards',
  options,
  only: 'page',
  uses: ['page'],
  gives: ['data.card'],
  takes: false,
  async file(file, context): Promise<SiteFile[] | undefined> {
    const { page, data } = file;
    const isHidden = page?.redirect || (page?.unlisted && page.list?.number !== 1);
    if (!page?.title.trim() || isHidden || data.image || data.card !== undefined) return undefined;
    const { drawCard, missingIn } = await import('./draw-card.ts');
    const name = context.site.title ?? '';
    const missing = await missingIn(page.title + name, context);
    if (missing.length > 0) {
      context.alwaysRun('a font is missing');
      context.warn({
        message: `No font at hand has "${missing.slice(0, 5).join('", "')}", so this page gets no card.`,
        remedy: 'Install a font for this script, or give the cards step one as "font".',
      });
      return undefined;
    }
    const path = joinPath(context.options.folder, `${pathOf(file).replace(/(?:\/index)?\.html$/, '')}.png`);
    data.card = context.urlOf(path);
    return [file, context.createFile(path, await drawCard(page.title, name, context))];
  },
});

export default cards;
