import type { Node } from '@babel/types';

const CHANGING = /^(?:push|unshift|splice|sort|pop|shift|set|add)$/;

function rootOf(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if ('object' in node) return rootOf(node.object);
  return 'expression' in node && typeof node.expression === 'object' ? rootOf(node.expression) : undefined;
}

function targetOf(node: Node): Node | undefined {
  if (node.type === 'AssignmentExpression') return node.left;
  if (node.type === 'UpdateExpression') return node.argument;
  if (
    node.type !== 'CallExpression' ||
    !('property' in node.callee) ||
    node.callee.property.type !== 'Identifier'
  )
    return undefined;
  const { name } = node.callee.property;
  if (name === 'assign') return node.arguments[0];
  return CHANGING.test(name) ? node.callee : undefined;
}

/** The names whose values a statement changes, as `sidebar.push(entry)` does. */
export function namesChangedBy(node: unknown): string[] {
  if (typeof node !== 'object' || node === null) return [];
  const target = 'type' in node && targetOf(node as Node);
  const name = target && rootOf(target);
  const inner = Object.entries(node).flatMap(([key, value]) => (key === 'loc' ? [] : namesChangedBy(value)));
  return name ? [name, ...inner] : inner;
}
