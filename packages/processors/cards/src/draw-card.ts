import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { type Context, escapeHtml, SiteError } from '@millrace/core';
import { loadSharp } from '@millrace/imaging';
import { directionOf } from '@millrace/text';
import type { Options } from './options.ts';

const [WIDTH, HEIGHT, MARGIN] = [1200, 630, 80];
const BUNDLED = createRequire(import.meta.url).resolve('source-sans/TTF/SourceSans3-Semibold.ttf');
/** Code points that no font has, below U+FFFF and above it. */
const UNASSIGNED = ['\u0378', '\u{1fff0}'];

async function letter(markup: string, size: number, context: Context<Options>, width?: number) {
  const { font } = context.options;
  await context.memo('fonts', async (shared) => {
    if (font && !shared.readFile(font))
      throw new SiteError({
        file: font,
        message: 'This font file does not exist.',
        remedy: 'Give the path of a TTF or OTF file in the project.',
      });
    // Once a file has been named, its letters are at hand for all text.
    for (const fontfile of [BUNDLED, ...(font ? [resolve(shared.root, font)] : [])])
      await loadSharp()({ text: { text: 'a', fontfile } })
        .raw()
        .toBuffer();
  });
  const text = {
    text: markup,
    font: `Source Sans 3 Semi-Bold ${size}`,
    rgba: true,
    wrap: 'word-char' as const,
    ...(width && { width }),
  };
  return loadSharp()({ text }).raw().toBuffer({ resolveWithObject: true });
}

/** A letter that no font has is drawn as a box with its number, and all such boxes have one size. */
function isMissing(character: string, context: Context<Options>): Promise<boolean> {
  const sizeOf = (each: string): Promise<string> =>
    context.memo(`size of ${each}`, async (shared) => {
      const { info } = await letter(escapeHtml(each), 200, shared);
      return `${info.width} ${info.height}`;
    });
  return Promise.all([sizeOf(character), sizeOf(UNASSIGNED[character.length - 1] as string)]).then(
    ([own, box]) => own === box,
  );
}

/** The letters of a text that no font at hand has. */
export async function missingIn(text: string, context: Context<Options>): Promise<string[]> {
  const doubtful = [...new Set(text.match(/(?![\t-\u017f])[\p{L}\p{N}\p{P}\p{S}]/gu))];
  const missing = await Promise.all(doubtful.map((each) => isMissing(each, context)));
  return doubtful.filter((_each, at) => missing[at]);
}

function inkOn(background: string): string {
  const digits = background.length === 4 ? background.replace(/\w/g, '$&$&') : background;
  const [red = 0, green = 0, blue = 0] = Buffer.from(digits.slice(1), 'hex');
  return 0.3 * red + 0.59 * green + 0.11 * blue > 150 ? '#111111' : '#ffffff';
}

const shortened = (text: string, most: number): string =>
  [...text].length > most ? `${[...text].slice(0, most - 1).join('')}…` : text;

/** The site's name above, and below it the title, as large as fits. */
export async function drawCard(title: string, name: string, context: Context<Options>): Promise<Buffer> {
  const { accent, language } = context.site;
  const background =
    context.options.background ??
    (/^#(?:[\da-f]{3}){1,2}$/i.test(String(accent)) ? String(accent) : '#12454d');
  const tag = /^[\w-]+$/.test(language) ? language : 'en';
  const set = (text: string, size: number) =>
    letter(
      `<span foreground="${inkOn(background)}" lang="${tag}">${escapeHtml(text.replace(/\p{Cc}/gu, ' '))}</span>`,
      size,
      context,
      WIDTH - 2 * MARGIN,
    );
  let heading = await set(shortened(title, 120), 84);
  for (let size = 68; heading.info.height > 330 && size >= 32; size -= 12)
    heading = await set(shortened(title, 120), size);
  const label = name && name !== title ? await set(shortened(name, 50), 38) : undefined;
  const layer = ({ data, info: { width, height } }: typeof heading, top: number) => ({
    input: data,
    raw: { width, height, channels: 4 as const },
    top,
    left: directionOf(language) === 'rtl' ? WIDTH - MARGIN - width : MARGIN,
  });
  const layers = [
    layer(heading, HEIGHT - MARGIN - heading.info.height),
    ...(label ? [layer(label, MARGIN)] : []),
  ];
  const canvas = loadSharp()({ create: { width: WIDTH, height: HEIGHT, channels: 3, background } });
  return canvas.composite(layers).removeAlpha().png().toBuffer();
}
