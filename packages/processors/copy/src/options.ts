import * as v from 'valibot';

/** What a site needs although no page may name it, and what nobody would mind being seen. */
const WEB_ASSETS = [
  '*.{css,woff,woff2,ttf,otf,ico,webmanifest}',
  '{favicon,apple-touch-icon,logo}*.{svg,png}',
  '{assets,static,js}/**/*.{js,mjs,svg}',
  '/{index.html,404.html,robots.txt,humans.txt,ads.txt,CNAME,_headers,_redirects,.nojekyll}',
  '.htaccess',
  '.well-known',
];

export const linkedOptions = v.strictObject({
  keep: v.pipe(
    v.optional(v.array(v.string()), WEB_ASSETS),
    v.description('Patterns for files that are published although nothing links to them.'),
  ),
  rendered: v.pipe(
    v.optional(v.boolean(), true),
    v.description(
      'Follows the links in finished pages, layouts included. With false, only those in their sources count, and the step can go before the photo steps.',
    ),
  ),
});

export type CopyLinkedOptions = v.InferInput<typeof linkedOptions>;
export type LinkedOptions = v.InferOutput<typeof linkedOptions>;
