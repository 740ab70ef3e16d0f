import { createRequire } from 'node:module';
import { findCssUrls } from '@millrace/web-assets';
import type * as Postcss from 'postcss';
import type ValueParser from 'postcss-value-parser';

const require = createRequire(import.meta.url);

export interface ImportRule {
  url: string;
  /** The layer, feature test and media query that follow the URL, as written. */
  conditions: string;
  /** The same as the rules that would enclose the imported ones, outermost first. */
  wrappers: Postcss.AtRuleProps[];
}

export function isAtRule(node: Postcss.Node, name: string): node is Postcss.AtRule {
  return node.type === 'atrule' && (node as Postcss.AtRule).name.toLowerCase() === name;
}

export function readImportRule({ params }: Postcss.AtRule): ImportRule {
  const parse = require('postcss-value-parser') as typeof ValueParser;
  const parts = parse(params).nodes.filter(({ type }) => type !== 'space' && type !== 'comment');
  const conditions = params.slice(parts.shift()?.sourceEndIndex).trim();
  const take = (name: string): string | undefined => {
    if (parts[0]?.value.toLowerCase() !== name) return undefined;
    const part = parts.shift();
    return part?.type === 'function' ? parse.stringify(part.nodes) : '';
  };
  const [layer, supports] = [take('layer'), take('supports')];
  const wrappers: Postcss.AtRuleProps[] = [];
  if (parts[0]) wrappers.push({ name: 'media', params: params.slice(parts[0].sourceIndex) });
  if (supports !== undefined) wrappers.push({ name: 'supports', params: `(${supports})` });
  if (layer !== undefined) wrappers.push({ name: 'layer', params: layer });
  return { url: findCssUrls(`@import ${params}`)[0]?.url ?? '', conditions, wrappers };
}

/** Puts further conditions on an import that is left to the browser. One rule has room for only one set. */
export function addConditions(rule: Postcss.AtRule, conditions: string): void {
  if (!conditions) return;
  rule.params = readImportRule(rule).conditions
    ? `"data:text/css,${encodeURIComponent(`@import ${rule.params};`)}" ${conditions}`
    : `${rule.params} ${conditions}`;
}
