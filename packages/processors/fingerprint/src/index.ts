import {
  type Context,
  defineProcessor,
  moveTo,
  nameOf,
  type Processor,
  pathOf,
  SiteError,
} from '@millrace/core';
import { hashOf, isMember, withHash } from './names.ts';
import { type FingerprintOptions, type Options, options } from './options.ts';
import { DOCUMENTS } from './references.ts';
import { rewritten } from './rewrite.ts';

export type { FingerprintOptions };

/** `include: '*.css'` is an easy slip, which would rename stylesheets and leave every page without them. */
function checkPagesAreSeen(context: Context<Options>): void {
  const home = context.catalog.at(context.urlOf(''));
  if (!home || isMember(home, context) || context.options.originals) return;
  throw new SiteError({
    file: home.source,
    message: 'fingerprint is not given this page, so its references to renamed files would break.',
    remedy: 'Choose what to rename with "assets" and "keep", not with "include" and "exclude".',
  });
}

export const fingerprint: Processor<FingerprintOptions> = defineProcessor<FingerprintOptions, Options>({
  name: 'fingerprint',
  options,
  include: ({ assets }) => [
    ...DOCUMENTS,
    '*.{css,js,mjs}.map',
    ...assets.filter((pattern) => !pattern.startsWith('!')),
  ],
  takes: false,
  gives: ['sourceMap'],
  uses: ['sourceMap'],
  binary: true,
  wholeSite: 'render',
  file(file, context) {
    const path = pathOf(file);
    const view = context.catalog.at(context.urlOf(path));
    if (!view) return;
    file.contents = rewritten(file.contents, view, context);
    const digits = hashOf(view, context);
    if (!digits) return;
    checkPagesAreSeen(context);

    const original = context.options.originals ? [file.clone({ contents: false })] : [];
    const renamed = withHash(path, digits);
    moveTo(file, renamed);
    if (file.sourceMap) file.sourceMap = { ...file.sourceMap, file: renamed };
    if (/\.map$/i.test(path)) {
      const described = JSON.stringify(nameOf(renamed).slice(0, -'.map'.length));
      file.contents = Buffer.from(
        file.contents.toString().replace(/(?<=[{,]\s*"file":\s*)"[^"]*"/, () => described),
      );
    }
    return [file, ...original];
  },
});

export default fingerprint;
