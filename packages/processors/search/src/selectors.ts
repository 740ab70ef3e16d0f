import { createRequire } from 'node:module';
import type { AstRule, SyntaxDefinition } from 'css-selector-parser';

/** Pagefind matches what is inside `<html>` as it reads it, and passes in silence over any selector beyond these. */
const SYNTAX: SyntaxDefinition = {
  tag: { wildcard: true },
  namespace: { wildcard: true },
  ids: true,
  classNames: true,
  combinators: ['>'],
  attributes: {
    operators: ['=', '~=', '|=', '^=', '$=', '*='],
    caseSensitivityModifiers: ['i', 'I', 's', 'S'],
  },
  pseudoClasses: {
    definitions: {
      NoArgument: ['first-child', 'first-of-type'],
      Formula: ['nth-child', 'nth-of-type'],
      Selector: ['not'],
    },
  },
};

function isUsable(rule: AstRule, isInsideNot = false): boolean {
  if (rule.nestedRule && (isInsideNot || !isUsable(rule.nestedRule))) return false;
  return rule.items.every((item) => {
    if (item.type === 'TagName')
      return !/^html$/i.test(item.name) && item.namespace?.type !== 'NamespaceName';
    if (item.type !== 'PseudoClass' || item.argument?.type !== 'Selector') return true;
    return item.argument.rules.every((inner) => isUsable(inner, true));
  });
}

/** Whether Pagefind will act on a selector. */
export function isUsableSelector(selector: string): boolean {
  // Options are checked at once, and most sites have no selectors to load the parser for.
  const parser: typeof import('css-selector-parser') = createRequire(import.meta.url)('css-selector-parser');
  try {
    const { rules } = parser.createParser({ syntax: SYNTAX })(selector);
    return rules.every((rule) => isUsable(rule));
  } catch {
    return false;
  }
}
