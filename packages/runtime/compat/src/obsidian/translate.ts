import { type Context, isSiteError, joinPath, orUndefined, type Problem, parseJson } from '@millrace/core';
import { tableOf, textsOf, wordsOf } from '../book-parts.ts';
import { below, literally } from '../folders.ts';
import { type Part, type Pipeline, type Step, step } from '../translation.ts';

/** Plugins whose blocks Obsidian fills in when a note is read. */
const DRAWING =
  /^(?:dataview|obsidian-excalidraw-plugin|obsidian-kanban|obsidian-tasks-plugin|obsidian-charts)$/;

function settingsIn(file: string, context: Context): unknown {
  const text = context.readText(file);
  return text && orUndefined(() => parseJson(text, file), isSiteError);
}

/** A vault is a bare folder, with Obsidian's Markdown and without what Obsidian itself keeps out of sight. */
export function asVault(part: Part, folder: string, context: Context): Part {
  const pipeline = part.pipelines[0] as Pipeline;
  const fileOf = (name: string): string => joinPath(folder, `.obsidian/${name}.json`);
  const settings = (name: string): Record<string, unknown> => tableOf(settingsIn(fileOf(name), context));
  const app = settings('app');
  const templates = [
    settings('templates').folder,
    settings('plugins/templater-obsidian/data').templates_folder,
  ];
  const single = ['daily-notes', 'zk-prefixer'].flatMap(
    (name) => wordsOf(settings(name).template)?.replace(/(?:\.md)?$/, '.md') ?? [],
  );
  const usual = context.listFolder(folder).filter((name) => /^[_\d\s.-]*templates\/$/i.test(name));
  const ignored = textsOf(app.userIgnoreFilters).filter((filter) => !/^\/.*\/$/.test(filter));
  const input = pipeline.input === '.' ? '' : pipeline.input;
  const hidden = [
    ...(textsOf(templates).length > 0 ? textsOf(templates) : usual),
    ...single,
    ...ignored,
  ].flatMap((typed) => {
    const path = below(input, joinPath(folder, typed.replace(/^\/|\/$/g, '')));
    return path ? `/${literally(path)}` : [];
  });
  const markdown = step('markdown', {
    dialect: 'obsidian',
    breaks: app.strictLineBreaks === true ? false : undefined,
  });
  const notes = step('obsidian-notes', {
    properties: app.propertiesInDocument === 'hidden' ? false : undefined,
  });
  const steps = pipeline.steps.flatMap((each): Step[] => (each === 'markdown' ? [markdown, notes] : [each]));
  const problems = textsOf(settingsIn(fileOf('community-plugins'), context))
    .filter((name) => DRAWING.test(name))
    .map(
      (name): Problem => ({
        file: fileOf('community-plugins'),
        message: `The plugin "${name}" is not run, so its blocks stay as typed.`,
        remedy: 'Paste their results into the notes.',
      }),
    );
  const pipelines = [
    { ...pipeline, exclude: [...(pipeline.exclude ?? []), ...new Set(hidden)], steps },
    ...part.pipelines.slice(1),
  ];
  for (const problem of problems) context.warn(problem);
  return {
    ...part,
    site: { movedFrom: 'Obsidian', backlinks: true, ...part.site },
    collisions: 'warn',
    pipelines,
  };
}
