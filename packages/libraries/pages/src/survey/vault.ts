import type { Context } from '@millrace/contract';
import { foldedPath, joinPath, nameOf, withoutExtension } from '@millrace/text';
import { isInVault } from '../private/comments.ts';

const FEWEST_LINKING = 3;

/** Many vaults are shared without their settings, and are known only by notes that link to each other by name. */
function linksByName(samples: string[], pages: string[]): boolean {
  const linking = samples.filter((text) => text.includes('[['));
  if (linking.length < Math.max(FEWEST_LINKING, samples.length / 8)) return false;
  const names = new Set(pages.map((path) => foldedPath(withoutExtension(nameOf(path)))));
  const namesNote = (text: string): boolean =>
    [...text.matchAll(/(?<!`)\[\[([^[\]|#\n]+)/g)].some(([, name = '']) =>
      names.has(foldedPath(nameOf(name))),
    );
  return linking.filter(namesNote).length >= FEWEST_LINKING;
}

/** The folder with the settings of the Obsidian vault that these pages are, if they are one. */
export function vaultOf(
  input: string,
  pages: string[],
  samples: string[],
  context: Context,
): string | undefined {
  const inner = context
    .listFolder(input)
    .filter((name) => name.endsWith('/'))
    .map((name) => joinPath(input, name.slice(0, -1)));
  const holdsMost = (folder: string): boolean =>
    pages.filter((path) => path.startsWith(`${folder}/`)).length * 2 > pages.length;
  const folder = [input, '', ...inner.filter(holdsMost)].find((each) =>
    context.listFolder(each).includes('.obsidian/'),
  );
  return (
    folder ??
    (isInVault(joinPath(input, 'index.md'), context) || linksByName(samples, pages) ? input : undefined)
  );
}
