import fs from 'node:fs';
import path from 'node:path';
import type { Outline } from '@millrace/engine';
import { editorFiles, GENERATED } from '@millrace/schema/check';
import { siteTypesOf } from './site-types.ts';

/** Each file that helps an editor, with the function that makes its text. */
export function editorFilesOf(outline: Outline): [name: string, make: () => Promise<string>][] {
  const types = (name: keyof ReturnType<typeof editorFiles>) => async (): Promise<string> =>
    editorFiles(siteTypesOf(outline))[name];
  const jsonSchema = async (): Promise<string> => {
    const { pipelineJsonSchema } = await import('./pipeline-json-schema.ts');
    return `${JSON.stringify(await pipelineJsonSchema(), null, 2)}\n`;
  };
  return [
    ['millrace-env.d.ts', types('millrace-env.d.ts')],
    ['tsconfig.json', types('tsconfig.json')],
    ['ssg.schema.json', jsonSchema],
  ];
}

/** Brings up to date those that exist and still say that they are generated. Returns the names of those that changed. */
export async function refreshEditorFiles(outline: Outline): Promise<string[]> {
  const changed = [];
  for (const [name, make] of editorFilesOf(outline)) {
    const file = path.join(outline.root, name);
    if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isFile()) continue;
    const before = fs.readFileSync(file, 'utf8');
    if (!before.includes(GENERATED)) continue;
    const text = await make();
    // Git on Windows may have changed the line ends.
    if (text === before.replaceAll('\r\n', '\n')) continue;
    fs.writeFileSync(file, text);
    changed.push(name);
  }
  return changed;
}
