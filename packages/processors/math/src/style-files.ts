import { createRequire } from 'node:module';
import type { Context, SiteFile } from '@millrace/core';
import type { Options } from './options.ts';

export const STYLESHEET = 'mathml/style.css';

/** Without a font made for maths, brackets do not stretch. A system that has one never fetches ours. */
const FONT = `/* STIX Two Math, by the STIX Fonts Project Authors, under the SIL Open Font License 1.1 */
@font-face {
  font-family: "Site Math";
  src: local("STIX Two Math"), local("STIXTwoMath-Regular"), url("stix-two-math.woff2") format("woff2");
  font-display: swap;
}
math { font-family: "Cambria Math", "Site Math", math; }
`;

const LAYOUT = `.math-inline math > mrow { padding: 0; }
.math-display { display: block; margin: 0.75em 0; padding: 0.25em 0; overflow: auto hidden; direction: ltr; }
.math-display > math { width: auto; }
.math-error { font-family: ui-monospace, monospace; font-size: 0.875em; white-space: pre-wrap; overflow-wrap: anywhere; }
`;

/** The stylesheet and its fonts. Of pipelines with one output folder, that of the first page adds them. */
export function styleFiles(context: Context<Options>): SiteFile[] {
  const url = context.urlOf(STYLESHEET);
  const first = context.catalog.filesWith('mathStyles').find((file) => file.property('mathStyles') === url);
  if (!context.files.some((file) => file.source === first?.source)) return [];
  const read = (name: string): Buffer =>
    context.readFile(createRequire(import.meta.url).resolve(name)) as Buffer;
  const { font } = context.options;
  const files = {
    [STYLESHEET]: `${read('temml/dist/Temml-Local.css')}\n${font ? FONT : ''}${LAYOUT}`,
    'mathml/Temml.woff2': read('temml/dist/Temml.woff2'),
    ...(font && {
      'mathml/stix-two-math.woff2': read(
        '@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2',
      ),
    }),
  };
  return Object.entries(files).flatMap(([path, contents]) =>
    context.catalog.at(context.urlOf(path)) ? [] : context.createFile(path, contents),
  );
}
