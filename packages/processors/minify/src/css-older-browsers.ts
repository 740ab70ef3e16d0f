/**
 * What Chrome 87, Firefox 78 and Safari 14 need. A twin goes just before what the author wrote and is only
 * another name for it, so in a browser that knows both the author's wins, and nothing changes.
 */

export interface Declaration {
  name: string;
  value: string;
}

const WEBKIT = new RegExp(
  `^(?:${[
    'appearance|backdrop-filter|backface-visibility|box-decoration-break|clip-path|hyphens|initial-letter',
    'print-color-adjust|text-size-adjust|user-select|text-emphasis(?:-color|-position|-style)?',
    'mask(?:-clip|-image|-origin|-position(?:-[xy])?|-repeat|-size)?',
  ].join('|')})$`,
);
const MOZ = /^(?:appearance|tab-size|text-size-adjust)$/;
const SIZE = /^(?:min-|max-)?(?:width|height|inline-size|block-size)$/;
const COMPOSITES: Record<string, string> = {
  add: 'source-over',
  subtract: 'source-out',
  intersect: 'source-in',
  exclude: 'xor',
};
const SELECTORS: Record<string, string> = {
  '::file-selector-button': '::-webkit-file-upload-button',
  ':fullscreen': ':-webkit-full-screen',
  ':autofill': ':-webkit-autofill',
};

export function declarationTwins({ name, value }: Declaration): Declaration[] {
  const twins: Declaration[] = [];
  const add = (prefix: string, twin = value): void => {
    twins.push({ name: prefix + name, value: twin });
  };
  if (name.startsWith('--')) return twins;
  const withImageSet = value.replace(
    /"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|url\([^"')]*\)|(?<![\w-])image-set\(/gi,
    (found) => (/^i/i.test(found) ? `-webkit-${found}` : found),
  );
  if (WEBKIT.test(name)) add('-webkit-', withImageSet);
  else if (withImageSet !== value) add('', withImageSet);
  if (MOZ.test(name)) add('-moz-');
  if (name === 'background-clip' && /\btext\b/i.test(value)) add('-webkit-');
  if (name === 'text-decoration' && /[ (]/.test(value)) add('-webkit-');
  if (name === 'mask-composite') {
    const older = value.replace(
      /(?<![\w-])(?:add|subtract|intersect|exclude)(?![\w-])/g,
      (word) => `${COMPOSITES[word]}`,
    );
    if (older !== value) add('-webkit-', older);
  }
  if (SIZE.test(name) && /^fit-content(?:!|$)/i.test(value)) add('', `-moz-${value}`);
  if (SIZE.test(name) && /^stretch(?:!|$)/i.test(value)) {
    for (const older of ['-webkit-fill-available', '-moz-available']) add('', value.replace(/\w+/, older));
  }
  return twins;
}

/** Each needs a rule of its own, since a browser drops a whole rule for one selector that it does not know. */
export function selectorTwin(selector: string): string | undefined {
  const twin = selector.replace(/\\.|"[^"]*"|'[^']*'|::?[\w-]+/g, (found) => SELECTORS[found] ?? found);
  return twin === selector ? undefined : twin;
}

/** Lets a browser that knows only the twin pass the test for a declaration. */
export function widenSupports(condition: string): string {
  if (/-(?:webkit|moz)-|["'\\]/.test(condition)) return condition;
  return condition.replace(/(?<![\w-])\(([a-z-]+):((?:[^()]|\([^()]*\))*)\)/g, (test, name, value) => {
    const twins = declarationTwins({ name, value }).map((twin) => `(${twin.name}:${twin.value})`);
    return twins.length > 0 ? `(${[...twins, test].join(' or ')})` : test;
  });
}

const BOUND = String.raw`([\d.]+[a-z]*(?: ?/ ?[\d.]+)?)`;
const RANGE = new RegExp(
  String.raw`\((?:${BOUND} ?([<>]=?) ?)?(width|height|aspect-ratio|resolution)(?: ?([<>]=?) ?${BOUND})?\)`,
  'gi',
);

/** `min-` and `max-` include their bound, so a strict one moves inwards by a fraction of a pixel. */
function limit(feature: string, isLeast: boolean, sign: string, bound: string): string | undefined {
  const name = `${isLeast ? 'min' : 'max'}-${feature}`;
  if (sign.endsWith('=')) return `(${name}:${bound})`;
  const [, number, unit] = /^([\d.]+)(px|r?em)$/.exec(bound) ?? [];
  const step = (unit === 'px' ? 0.02 : 0.002) * (isLeast ? 1 : -1);
  return unit && `(${name}:${Number((Number(number) + step).toFixed(6))}${unit})`;
}

/** Safari before 16.4 ignores `(width >= 600px)`. */
function withoutRanges(query: string): string[] {
  const lowered = query.replace(RANGE, (range, left, leftSign, feature, rightSign, right) => {
    if (left && right && leftSign[0] !== rightSign[0]) return range;
    const limits = [
      ...(left ? [limit(feature, leftSign[0] === '<', leftSign, left)] : []),
      ...(right ? [limit(feature, rightSign[0] === '>', rightSign, right)] : []),
    ];
    if (limits.length === 0 || limits.includes(undefined)) return range;
    const both = limits.join(' and ');
    return limits.length > 1 && /\b(?:or|not) \(/i.test(query) ? `(${both})` : both;
  });
  if (lowered === query || !/[<>](?!=)/.test(query)) return [lowered];
  // A narrower query beside the author's adds nothing where both are understood. Negated, it would be wider.
  return /\bnot\b/i.test(query) ? [query] : [query, lowered];
}

/** Safari before 16 knows `resolution` by another name. */
function withPixelRatio(query: string): string[] {
  const twin = query.replace(
    /\((min-|max-|)resolution:([\d.]+)(dppx|x|dpi)\)/g,
    (_all, side, number, unit) =>
      `(-webkit-${side}device-pixel-ratio:${unit === 'dpi' ? number / 96 : number})`,
  );
  return [query, twin];
}

export function widenMedia(queries: string): string {
  // A comma in brackets would be taken for the end of a query.
  if (!/[<>]|resolution/.test(queries) || /\([^)]*,|\w\(.*,/.test(queries)) return queries;
  return [...new Set(queries.split(',').flatMap(withoutRanges).flatMap(withPixelRatio))].join(',');
}
