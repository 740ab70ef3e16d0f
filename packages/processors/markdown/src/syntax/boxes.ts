import { type Attributes, withAttributes, writeAttributes } from './attributes.ts';
import type { Box } from './stand-ins.ts';

const KINDS =
  `note abstract summary tldr info todo tip hint important success check done question help faq warning warn
  caution attention failure fail missing danger error bug example quote cite seealso`.split(/\s+/);

export const isAdmonitionKind = (name: string): boolean => KINDS.includes(name.toLowerCase());

export interface Admonition {
  kind: string;
  /** Markdown. Empty for none; by default it is the kind. */
  title?: string | undefined;
  fold?: 'open' | 'closed' | undefined;
  attributes?: Attributes | undefined;
}

export function admonition({ kind: typed, title, fold, attributes = {} }: Admonition): Box {
  const kind = typed.toLowerCase().replace(/[^\p{L}\p{N}_-]+/gu, '-');
  const [outer, inner] = fold ? ['details', 'summary'] : ['div', 'p'];
  const usual = kind.charAt(0).toUpperCase() + kind.slice(1);
  const text = fold ? title || usual : (title ?? usual);
  const start = `<${outer} class="markdown-alert markdown-alert-${kind}"${fold === 'open' ? ' open' : ''}>`;
  return {
    start: `${withAttributes(start, attributes)}\n`,
    end: `</${outer}>\n`,
    ...(text && { title: { text, start: `<${inner} class="markdown-alert-title">`, end: `</${inner}>` } }),
  };
}

const TABS = { start: '<div class="tabs">\n', end: '</div>\n' };
const TERMS = { start: '<dl>\n', end: '</dl>\n' };

export const tab = (text: string, isSelected = false, startsGroup = false): Box => ({
  start: `<section class="tab"${isSelected ? ' data-selected' : ''}>\n`,
  end: '</section>\n',
  title: { text, start: '<p class="tab-title">', end: '</p>' },
  group: TABS,
  startsGroup,
});

export const term = (text: string): Box => ({
  start: '',
  end: '',
  title: { text, start: '<dt>', end: '</dt>' },
  group: TERMS,
});

export const definition = (isTight: boolean): Box => ({
  start: '<dd>',
  end: '</dd>\n',
  group: TERMS,
  isTight,
});

export const element = (name: string, attributes: Attributes): Box => ({
  start: `<${name}${writeAttributes(attributes)}>\n`,
  end: `</${name}>\n`,
});

/** It shows only what it holds, and keeps that apart from its neighbours. */
export const plain = (): Box => ({ start: '', end: '' });
