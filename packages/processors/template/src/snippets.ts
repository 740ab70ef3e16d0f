import {
  type Context,
  decodePath,
  escapeHtml,
  isHtml,
  isRecord,
  projectPath,
  SiteError,
} from '@millrace/core';
import { plainDate } from '@millrace/pages';
import { loadLiquid } from './liquid/engine.ts';
import type { Options } from './options.ts';
import type { Scope } from './scope.ts';

const VARIABLE = /\{\{\s*([\p{L}_][\p{L}\d_-]*(?:\.[\p{L}\d_-]+)*)\s*\}\}/gu;
const CODE = /(<pre\b[\s\S]*?(?:<\/pre>|$)|<code\b[\s\S]*?(?:<\/code>|$))/i;

function valueAt(path: string, scope: Scope): unknown {
  const [name = '', ...keys] = path.split('.');
  return keys.reduce<unknown>(
    (value, key) =>
      typeof value === 'object' && value !== null && Object.hasOwn(value, key)
        ? (value as Record<string, unknown>)[key]
        : undefined,
    scope.variable(name),
  );
}

function show(value: unknown, context: Context): string | undefined {
  if (isHtml(value)) return String(value);
  if (value instanceof Date) return plainDate(value, context);
  if (value === undefined || isRecord(value)) return undefined;
  if (!Array.isArray(value)) return escapeHtml(String(value ?? ''));
  const items = value.map((item) => show(item, context));
  return items.includes(undefined) ? undefined : items.join(', ');
}

/** Replaces each `{{ name }}` that is known, and leaves the rest as typed. */
function fillIn(text: string, scope: Scope): string {
  return text.replace(VARIABLE, (typed, path: string) =>
    path === 'content' ? typed : (show(valueAt(path, scope), scope.context) ?? typed),
  );
}

/** Fills in a page's variables, outside code. */
export function interpolate(html: string, scope: Scope): string {
  let text = html;
  // A variable in a link has been percent-encoded, and then taken for a relative path.
  for (const { href, url = href } of scope.file.page?.links ?? []) {
    const typed = href.replace(/%7B%7B.*?%7D%7D/gi, decodePath);
    const filled = fillIn(typed, scope);
    if (filled !== typed) text = text.replaceAll(`="${escapeHtml(url)}"`, () => `="${filled}"`);
  }
  if (!text.includes('{{')) return text;
  return text
    .split(CODE)
    .map((part, index) => (index % 2 === 0 ? fillIn(part, scope) : part))
    .join('');
}

/** The snippets that an option lists, one after another, with their variables filled in. */
export function renderSnippets(
  option: 'prepend' | 'append',
  scope: Scope,
  context: Context<Options>,
): string {
  const render = (typed: string): string => {
    const path = projectPath(context.root, typed);
    const text = context.memo(`snippet ${path}`, (inner) => inner.readText(path));
    if (text === undefined) {
      throw new SiteError({
        file: path,
        message: `This snippet, listed under "${option}", does not exist.`,
        remedy: "Give its path from the project's folder.",
      });
    }
    return /\.liquid$/i.test(path) ? loadLiquid(path, context).render(scope).html : fillIn(text, scope);
  };
  return [context.options[option]].flat().map(render).join('');
}
