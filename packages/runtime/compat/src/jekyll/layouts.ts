import { type Context, joinPath, type SiteFile } from '@millrace/core';
import { readSource } from '@millrace/pages';
import { wordsOf } from '../book-parts.ts';
import { layered } from '../script-data/script-config.ts';
import type { Table } from '../script-data/values.ts';
import { configOf } from './config.ts';
import type { Host } from './drops.ts';
import { compile, scopeOf } from './language.ts';
import type { Render } from './liquid/scope.ts';
import type { Options } from './options.ts';

function layoutNamed(
  name: string,
  outer: Context<Options>,
): { render: Render<Host>; data: Table } | undefined {
  return outer.memo(`layout ${name}`, (context) => {
    const [file] = name.includes('..')
      ? []
      : context.filesNamed(joinPath(configOf(context).folder('layouts'), name));
    if (!file) return undefined;
    const text = context.readText(file) ?? '';
    const { data, body, bodyLine } = text.startsWith('---')
      ? readSource(text, file, context)
      : { data: {}, body: text, bodyLine: 1 };
    return { render: compile({ text: body, file, line: bodyLine, isLayout: true }, context), data };
  });
}

function firstLayout(file: SiteFile, context: Context<Options>): string | undefined {
  const config = configOf(context);
  if ('layout' in file.data || !config.has('default-layout') || !config.isMarkdown(file.origin.source))
    return wordsOf(file.data.layout);
  const own =
    file.jekyll?.collection?.replace(/^posts$/, 'post') ?? (file.jekyll?.url === '/' ? 'home' : 'page');
  return [own, 'page', 'default'].find((name) => layoutNamed(name, context));
}

/** Puts a page into its layout, and that into its own. */
export function applyLayouts(file: SiteFile, context: Context<Options>): void {
  const { values } = configOf(context);
  const used = new Set<string>();
  const scope = scopeOf(file, context);
  let [content, layout] = [file.contents.toString(), {}];
  for (
    let name = firstLayout(file, context);
    name && !/^(?:none|null|nil|false)$/.test(name) && !used.has(name);
  ) {
    const found = layoutNamed(name, context);
    used.add(name);
    if (!found) {
      const theme = values.theme ?? values.remote_theme;
      const message = `There is no layout "${name}"${theme ? ` outside the theme, so "default" is used` : ''}.`;
      context.memo(message, ({ warn }) =>
        warn({ file: context.options.config, message, remedy: `Add _layouts/${name}.html.` }),
      );
      name = theme ? 'default' : undefined;
      continue;
    }
    layout = layered(found.data, layout);
    content = scope.with({ content, layout }, () => found.render(scope));
    name = wordsOf(found.data.layout);
  }
  if (used.size === 0) return;
  file.body = file.contents;
  file.contents = Buffer.from(content);
}
