import { createRequire } from 'node:module';
import { type Context, SiteError } from '@millrace/core';
import type { Font, FontCollection } from 'fontkit';
import type { Options } from './options.ts';

const BUNDLED = 'source-sans/TTF/SourceSans3-Medium.ttf';

function firstOf(file: Font | FontCollection): Font {
  return 'fonts' in file ? (file.fonts[0] as Font) : file;
}

/** The fonts to take each letter from, in order. The machine's own play no part. */
export function loadFonts(outer: Context<Options>): Promise<Font[]> {
  return outer.memo('fonts', async (context) => {
    const path = context.options.font;
    const bytes = path === undefined ? undefined : context.readFile(path);
    const fontkit = await import('fontkit');
    const bundled = firstOf(fontkit.openSync(createRequire(import.meta.url).resolve(BUNDLED)));
    if (path === undefined) return [bundled];
    const remedy = 'Set "font" to the path of a TTF, OTF, WOFF or WOFF2 file in the project.';
    if (!bytes) throw new SiteError({ file: path, message: 'This font file does not exist.', remedy });
    try {
      const font = firstOf(fontkit.create(bytes));
      // Tables are parsed on first use, so this is where a damaged file shows.
      font.layout('©').glyphs[0]?.path.toSVG();
      return [font, bundled];
    } catch {
      throw new SiteError({ file: path, message: 'This is not a readable font.', remedy });
    }
  });
}
