import fs from 'node:fs';
import path from 'node:path';
import { keepFiles, type Outline } from '@millrace/engine';
import { editorFiles, GENERATED } from '@millrace/schema/check';
import { siteTypesOf } from './site-types.ts';

/** Each file that helps an editor, with the function that makes its text. */
export function editorFilesOf(outline: Outline): { name: string; make(): Promise<string> }[] {
  const types = (['millrace-env.d.ts', 'tsconfig.json'] as const).map((name) => ({
    name,
    make: async () => editorFiles(siteTypesOf(outline))[name],
  }));
  const make = async (): Promise<string> => {
    const { pipelineJsonSchema } = await import('./pipeline-json-schema.ts');
    return `${JSON.stringify(await pipelineJsonSchema(), null, 2)}\n`;
  };
  return [...types, { name: 'ssg.schema.json', make }];
}

export interface Refreshed {
  names: string[];
  /** The folder that has their earlier versions, which may have been edited. */
  keptIn: string;
}

/** Brings up to date those that exist and still say that they are generated. Undefined when none changed. */
export async function refreshEditorFiles(outline: Outline): Promise<Refreshed | undefined> {
  const { root } = outline;
  const changed = new Map<string, string>();
  for (const { name, make } of editorFilesOf(outline)) {
    const file = path.join(root, name);
    if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isFile()) continue;
    const before = fs.readFileSync(file, 'utf8');
    if (!before.includes(GENERATED)) continue;
    const text = await make();
    // Git on Windows may have changed the line ends.
    if (text !== before.replaceAll('\r\n', '\n')) changed.set(name, text);
  }
  if (changed.size === 0) return undefined;
  const names = [...changed.keys()];
  const keptIn = keepFiles(root, 'edited', root, names);
  for (const [name, text] of changed) {
    fs.unlinkSync(path.join(root, name));
    fs.writeFileSync(path.join(root, name), text);
  }
  return { names, keptIn };
}
