import type { Toolbox } from '@millrace/engine';
import type { SchemaOptions } from '@millrace/schema';

const PACKAGES =
  'collections copy exec exif feed fingerprint links markdown minify resize schema search sitemap styles template watermark';

/** What ships with `ssg`. Each part is imported only when a site needs it. */
export const toolbox: Toolbox = {
  from: import.meta.url,
  steps: {
    ...Object.fromEntries(PACKAGES.split(' ').map((name) => [name, `@millrace/${name}`])),
    merge: '@millrace/minify#merge',
  },
  loadData: async (context, where) => (await import('@millrace/data')).loadData(context, where),
  checkSite: async (context, schema, locate) =>
    (await import('@millrace/schema')).checkSettings(
      { ...context.site },
      schema as SchemaOptions,
      context,
      locate,
    ),
};
