import { defineProcessor, type Processor, type SiteFile } from '@millrace/core';
import * as v from 'valibot';

const options = v.strictObject({
  keepPages: v.pipe(
    v.optional(v.boolean(), false),
    v.description('Keeps the redirect pages too. Netlify then serves those, and not the rule.'),
  ),
});

export type RedirectsOptions = v.InferInput<typeof options>;

/** A space would end the address, and the other signs would make it a pattern. */
const literal = (url: string): string =>
  url
    .replace(/\s/g, encodeURIComponent)
    .replaceAll('*', '%2A')
    .replace(/(?<=\/[^:]*):(?=[a-z])/gi, '%3A');

/** Turns redirect pages into the rules of a `_redirects` file, after any that the site has written itself. */
export const redirects: Processor<RedirectsOptions> = defineProcessor({
  name: 'redirects',
  options,
  include: ['*.html', '_redirects'],
  uses: ['page'],
  takes: false,
  wholeSite: 'render',
  end(context): SiteFile[] {
    const pages = context.files.filter(({ page }) => page?.redirect);
    if (pages.length === 0) return [];
    const own = context.files.find(({ url }) => url === context.urlOf('_redirects'));
    const rules = pages
      .map(({ url, page }) => `${literal(url)} ${literal(page?.redirect ?? '')} 301\n`)
      .sort();
    for (const file of [...(own ? [own] : []), ...(context.options.keepPages ? [] : pages)])
      context.drop(file);
    return [
      context.createFile(
        '_redirects',
        (own ? `${own.contents.toString().trimEnd()}\n` : '') + rules.join(''),
      ),
    ];
  },
});

export default redirects;
