import { type Context, folderOf, joinPath, nameOf, type Problem, withoutExtension } from '@millrace/core';

export const RAZOR = /\.cshtml$/i;

/** What to write in place of a Razor file; undefined once that has been written. */
export function razorProblem(file: string, layoutName: string, context: Context): Problem | undefined {
  const name = withoutExtension(nameOf(file));
  const isLayout = name.toLowerCase() === layoutName.toLowerCase();
  const isPartial = !isLayout && (name.startsWith('_') || /(?:^|\/)partials\//i.test(file));
  const stem = joinPath(folderOf(file), isPartial && !name.startsWith('_') ? `_${name}` : name);
  const endings = isLayout ? /\.(?:liquid|tsx)$/i : /\.(?:liquid|md)$/i;
  if (context.filesNamed(stem).some((path) => endings.test(path))) return undefined;

  const problem = (effect: string, remedy: string): Problem => ({
    file,
    message: `Razor cannot run here, so ${effect}.`,
    remedy,
  });
  if (isLayout) {
    return problem(
      'pages do not get this layout',
      `Write ${stem}.liquid or .tsx, with content for @RenderBody(), and page, page.siblings, page.descendants and pages for the model.`,
    );
  }
  if (/^_View(?:Imports|Start)$/i.test(name))
    return problem(`${name} has no effect`, 'Nothing need replace it; remove it.');
  return isPartial
    ? problem('this partial is not used', `Write ${stem}.liquid, and show it with {% render %}.`)
    : problem('this page is not built', `Write ${stem}.liquid, or ${stem}.md if it has no logic.`);
}
