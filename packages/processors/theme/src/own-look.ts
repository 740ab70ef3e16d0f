import { type Context, escapeCssUrl, isRecord } from '@millrace/core';
import { addressOf } from './site-files.ts';

const COLOUR = /^(?:#[\da-f]{3,8}|[a-z]+|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\([\w\s.,%/+-]*\))$/i;
const FONT_FILE = /\.(?:woff2?|[ot]tf)$/i;
const GENERIC_FAMILY = /^(?:serif|sans-serif|monospace|cursive|system-ui|ui-[a-z-]+)$/;

/** Each font of the settings, with the variables that it sets and what is used until it has loaded. */
const FONTS = {
  text: { variables: ['--serif', '--sans'], fallback: 'system-ui, sans-serif' },
  headings: { variables: ['--headings'], fallback: 'var(--serif)' },
  code: { variables: ['--mono'], fallback: 'ui-monospace, monospace' },
};

/** Only the colour's lightness is changed, and only as far as text in it needs to stay readable. */
function accentRules(context: Context): string[] {
  const { accent } = context.site;
  if (accent === undefined || accent === null) return [];
  if (typeof accent !== 'string' || !COLOUR.test(accent.trim())) {
    context.advise(
      'The theme does not use site.accent, which is not a colour. Write one such as "#8a3b12", in quotes.',
    );
    return [];
  }
  return [
    `:root { --accent: ${accent}; }`,
    '@supports (color: oklch(from red min(l, 1) c h)) {',
    `  :root { --accent: oklch(from ${accent} min(l, 0.48) c h); }`,
    '  @media screen and (prefers-color-scheme: dark) {',
    `    :root { --accent: oklch(from ${accent} max(l, 0.78) min(c, 0.13) h); }`,
    '  }',
    '}',
  ];
}

function quoted(family: string): string {
  const name = family.trim().replace(/^["']|["']$/g, '');
  return GENERIC_FAMILY.test(name) ? name : `"${name.replace(/[^\p{L}\p{N} ._-]/gu, '')}"`;
}

function fontRules(context: Context): string[] {
  const { fonts } = context.site;
  return Object.entries(FONTS).flatMap(([role, { variables, fallback }]) => {
    const font = isRecord(fonts) ? fonts[role] : undefined;
    if (typeof font !== 'string') return [];
    const url = FONT_FILE.test(font) && addressOf(font, context);
    const families = url ? `"Site ${role}"` : font.split(',').map(quoted).join(', ');
    const rule = `:root { ${variables.map((name) => `${name}: ${families}, ${fallback};`).join(' ')} }`;
    if (!url) return [rule];
    // A file of one weight would never be made bold if it claimed them all.
    const weights = /variable|vf\b|wght/i.test(font) ? ' font-weight: 100 900;' : '';
    const source = `url("${escapeCssUrl(url)}")`;
    return [`@font-face { font-family: ${families}; src: ${source}; font-display: swap;${weights} }`, rule];
  });
}

/** The end of the stylesheet: what `site.accent` and `site.fonts` ask for. */
export function ownLook(context: Context): string {
  return [...accentRules(context), ...fontRules(context)].map((line) => `${line}\n`).join('');
}
