import {
  type Context,
  type ImportedModule,
  importModule,
  isHtml,
  parseFrontMatter,
  SiteError,
} from '@millrace/core';
import { html } from './jsx-runtime.ts';
import { type Layout, referenceTo } from './layout.ts';
import type { Child } from './layout-types.ts';
import { propsOf } from './script-props.ts';

function withoutFrontMatter(text: string, file: string): string {
  const { body, bodyLine } = parseFrontMatter(text, file);
  return '\n'.repeat(bodyLine - 1) + body;
}

export async function importScript(path: string, context: Context): Promise<ImportedModule> {
  const module = await importModule(`./${path}`, context, {
    compiler: () => import('esbuild'),
    from: import.meta.url,
    jsxImportSource: '@millrace/template',
    prepare: withoutFrontMatter,
  });
  if (typeof module.exports.default === 'function') return module;
  throw new SiteError({
    file: path,
    line: 1,
    message: 'This file has no function as its default export.',
    remedy: 'Write "export default (props) => …". Among the content, start a component\'s name with "_".',
  });
}

export async function loadScriptLayout(path: string, context: Context): Promise<Layout> {
  const { exports, explain } = await importScript(path, context);
  const text = context.readText(path) ?? '';
  const { data, lineOf } = parseFrontMatter(text, path);
  const exportLine = text.split('\n').findIndex((line) => /\bexport\s+\w+\s+layout\b/.test(line)) + 1;
  const outer = referenceTo(exports.layout ?? data.layout, path, exportLine || lineOf('layout'));
  const run = exports.default as (props: object) => Child;
  return {
    path,
    defaults: data,
    async render(scope) {
      try {
        const result = await run(propsOf(scope));
        if (result === undefined) throw new Error('The default export returned nothing.');
        return {
          html: String(typeof result === 'string' || isHtml(result) ? result : await html`${result}`),
          outer,
        };
      } catch (error) {
        throw explain(error);
      }
    },
  };
}
