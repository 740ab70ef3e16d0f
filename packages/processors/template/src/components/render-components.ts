import { type Context, isSiteError, messageOf, type PageFile, SiteError } from '@millrace/core';
import {
  type CallsNote,
  COMPONENTS,
  type ComponentCall,
  componentNames,
  type PageCalls,
  replaceCalls,
  replaceContent,
  withoutCallMarks,
} from '@millrace/pages';
import { decodeUtf8 } from '@millrace/text';
import { allFolders, filesAt, isLayoutFile } from '../layout-folders.ts';
import type { Options } from '../options.ts';

/** Asks for each name, and not for the folder's list, so that a new file rebuilds only the pages that call it. */
function fileOf(name: string, outer: Context<Options>): string | undefined {
  if (/(?:^|[/\\])\.\.(?:[/\\]|$)/.test(name)) return undefined;
  return outer.memo(`component ${name}`, (context) =>
    allFolders(context)
      .flatMap((folder) => componentNames(name).map((each) => `${folder || '.'}/components/${each}`))
      .flatMap((path) => filesAt(path.replace(/^\.\//, ''), context))
      .find(isLayoutFile),
  );
}

async function run(
  path: string,
  call: ComponentCall,
  body: string,
  file: PageFile,
  context: Context<Options>,
): Promise<string> {
  const { loadLayout } = await import('../load-layout.ts');
  const { ComponentScope } = await import('./component-scope.ts');
  try {
    const component = await loadLayout(path, context);
    const { html } = await component.render(
      new ComponentScope(file, context, call, body, component.defaults),
    );
    // The line end that closes a file would be a space in the middle of a sentence.
    return call.inline ? html.trim() : html;
  } catch (error) {
    const problems = isSiteError(error) ? error.problems : [{ message: messageOf(error) }];
    const called = `(called at ${file.origin.source}:${call.line})`;
    throw new SiteError(
      problems.map((problem) => ({
        ...problem,
        file: problem.file ?? path,
        message: `${problem.message.replace(/\.$/, '')} ${called}.`,
      })),
    );
  }
}

function bodyIn(html: string, number: number): string | undefined {
  const opening = `<!--body ${number}-->`;
  const [start, end] = [html.indexOf(opening), html.indexOf(`<!--/body ${number}-->`)];
  return start === -1 ? undefined : html.slice(start + opening.length, end);
}

/** Puts the site's own components in place of a page's calls. Returns whether it has any. */
export async function renderComponents(file: PageFile, context: Context<Options>): Promise<boolean> {
  const { marked: made, list } = file.calls as PageCalls;
  const answered = [...new Set(list.map(({ name }) => name))].filter((name) => fileOf(name, context));
  if (answered.length > 0) {
    const html = decodeUtf8(file.contents);
    const isAsMade = html === withoutCallMarks(made);
    const marked = isAsMade ? made : (await import('./carry-marks.ts')).carryMarks(made, html);
    const replaced = await replaceCalls({ marked, list }, (call, { number, inner }) => {
      const path = fileOf(call.name, context);
      if (!path) return inner;
      const body = withoutCallMarks(bodyIn(inner, number) ?? call.hiddenBody ?? '');
      return run(path, call, call.inline ? body : body.trim(), file, context);
    });
    replaceContent(file, replaced);
  }
  if (list.some(({ fault }) => fault))
    context.note(COMPONENTS, { file: file.origin.source, answered } satisfies CallsNote);
  delete file.calls;
  return answered.length > 0;
}
