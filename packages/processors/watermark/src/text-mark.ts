import type { Context } from '@millrace/core';
import { loadSharp, type Raster, type Size } from '@millrace/imaging';
import colorString from 'color-string';
import { lightnessOf, lightnessUnder, type Overlay } from './blend.ts';
import { loadFonts } from './fonts.ts';
import type { Options } from './options.ts';
import { anchorOf, type Box, pixelSize, place, roomOn } from './placement.ts';
import { drawable, type Lettering, typeset } from './typeset.ts';

const DEFAULT_SIZE = 0.03;
/** Font sizes in pixels: text starts from the first, and shrinks to fit no further than the second. */
const SMALLEST_CHOSEN = 11;
const SMALLEST_LEGIBLE = 6;
/** In ems. */
const HALO_BLUR = 0.07;
const HALO_REACH = 0.3;
const LONGEST_TEXT = 500;

export type Mark = (raster: Raster) => Promise<Overlay>;

/** Many notices bring their own sign, or a word for it. */
export function copyrightLine(copyright: string): string {
  const notice = copyright.replace(/^(?:\s*(?:©|\(c\)|copyright\b:?))+\s*/i, '');
  return notice.includes('©') ? notice : `© ${notice}`;
}

function svgOf(lettering: Lettering, fontSize: number, canvas: Size, pad: number, style: Style): string {
  const letters = `<g transform="translate(${pad} ${pad}) scale(${fontSize})">${lettering.paths}</g>`;
  const halo = `<filter id="halo" filterUnits="userSpaceOnUse" x="0" y="0" width="100%" height="100%">
    <feGaussianBlur stdDeviation="${fontSize * HALO_BLUR}"/>
    <feComponentTransfer><feFuncA type="linear" slope="1.5"/></feComponentTransfer>
  </filter><g filter="url(#halo)" fill="${style.halo}">${letters}</g>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${canvas.width}" height="${canvas.height}">
    ${style.halo ? halo : ''}<g fill="${style.fill}">${letters}</g></svg>`;
}

interface Style {
  fill: string;
  halo?: string;
  opacity: number;
}

function styleFor(raster: Raster, box: Box, { color, halo, opacity }: Options): Style {
  const chosen = color !== 'auto' ? color : lightnessUnder(raster, box) > 0.55 ? '#111' : 'white';
  const [red, green, blue, alpha = 1] = colorString.get.rgb(chosen) as number[];
  const opposite = lightnessOf(red, green, blue) > 0.5 ? 'black' : 'white';
  return {
    fill: `rgb(${red},${green},${blue})`,
    halo: halo ? opposite : undefined,
    opacity: opacity * alpha,
  };
}

/** Undefined when the text cannot be drawn legibly on a photo of this size. */
export async function textMark(
  text: string,
  photo: Size,
  context: Context<Options>,
): Promise<Mark | undefined> {
  const { options } = context;
  const fonts = await loadFonts(context);
  const shown = text.length > LONGEST_TEXT ? `${[...text].slice(0, LONGEST_TEXT).join('')}…` : text;
  const { lines, missing } = drawable(shown, fonts);
  if (missing.length > 0) {
    context.warn({
      message: `The font has no "${missing.join('", "')}", so the mark is drawn without.`,
      remedy: 'Set "font" to a font file that covers this script.',
    });
  }
  if (lines.length === 0) return undefined;

  const room = roomOn(photo, options);
  const wanted = Math.max(SMALLEST_CHOSEN, pixelSize(options.size ?? DEFAULT_SIZE, photo));
  const lettering = typeset(lines, fonts, room.width / wanted, anchorOf(options).x);
  const fontSize = Math.min(wanted, room.width / lettering.width, room.height / lettering.height);
  if (fontSize < SMALLEST_LEGIBLE) {
    context.warn({
      message: `The mark does not fit legibly on ${photo.width} × ${photo.height} pixels, so it is left out.`,
      remedy: 'Give a shorter "text", or exclude this image.',
    });
    return undefined;
  }

  const [width, height] = [Math.ceil(lettering.width * fontSize), Math.ceil(lettering.height * fontSize)];
  const box = place({ width, height }, photo, options);
  const pad = Math.ceil(fontSize * HALO_REACH);
  const canvas = {
    left: box.left - pad,
    top: box.top - pad,
    width: width + 2 * pad,
    height: height + 2 * pad,
  };
  return async (raster) => {
    const style = styleFor(raster, box, options);
    const svg = Buffer.from(svgOf(lettering, fontSize, canvas, pad, style));
    const data = await loadSharp()(svg, { limitInputPixels: false }).ensureAlpha().raw().toBuffer();
    return { ...canvas, data, opacity: style.opacity };
  };
}
