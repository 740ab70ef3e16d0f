/** A node of the tree that Temml builds. */
export interface MathNode {
  type?: string;
  text?: string;
  attributes?: Record<string, string>;
  children?: MathNode[];
  toMarkup(): string;
}

const ON_THE_LINE = '0123456789+−=()niT';
const SCRIPTS = { '^': '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱᵀ', _: '₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₙᵢ' };
const ACCENTS: Record<string, string> = {
  ˆ: '\u0302',
  '^': '\u0302',
  '~': '\u0303',
  '˜': '\u0303',
  '‾': '\u0304',
  '¯': '\u0304',
  '→': '\u20d7',
  '˙': '\u0307',
};
const SPACED = /^[=≠<>≤≥≈≡∼∝∈∉⊂⊆→←↦⇒⇔⟹⟺]$/;

const grouped = (text: string): string =>
  /^(?:[\d.]+|.\p{M}?|\([^()]*\))$/u.test(text) ? text : `(${text})`;

function script(mark: '^' | '_', text: string): string {
  if (/^[′″‴∗*†]*$/.test(text)) return text;
  const small = [...text].map((character) => SCRIPTS[mark][ON_THE_LINE.indexOf(character)]);
  return small.includes(undefined) ? mark + grouped(text) : small.join('');
}

function textOf({ type, text, attributes, children = [] }: MathNode): string {
  if (text !== undefined) return text;
  if (type === 'mphantom') return '';
  const parts = children.map(textOf);
  const [base = '', first = '', second = ''] = parts.map((part) => part.trim());
  switch (type) {
    case 'mspace':
      return Number.parseFloat(attributes?.width ?? '') > 0 ? ' ' : '';
    case 'mo':
      return SPACED.test(base) ? ` ${base} ` : base === ',' ? ', ' : parts.join('');
    case 'mover':
      return base + (ACCENTS[first] ?? script('^', first));
    case 'msup':
      return base + script('^', first);
    case 'msub':
    case 'munder':
      return base + script('_', first);
    case 'msubsup':
    case 'munderover':
      return base + script('_', first) + script('^', second);
    case 'mfrac':
      return Number.parseFloat(attributes?.linethickness ?? '') === 0
        ? `${base}; ${first}`
        : `${grouped(base)}/${grouped(first)}`;
    case 'msqrt':
      return `√${grouped(parts.join('').trim())}`;
    case 'mroot':
      return `${script('^', first)}√${grouped(base)}`;
    case 'mtr':
      return parts.join(' ').trim();
    case 'mtable':
      return parts.join('; ');
    default:
      return parts.join('');
  }
}

/** A formula on one line, such as `x² = (a+b)/2`, for titles and other places that hold only text. */
export function plainText(node: MathNode): string {
  return textOf(node)
    .replace(/[\u200b\u2061-\u2064]|\ufe00|\ufe01/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}
