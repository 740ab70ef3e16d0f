import { formatProblem, type Problem, SiteError } from '@millrace/core';
import { below } from '../folders.ts';
import { Setting } from '../settings.ts';
import type { Reader } from '../translation.ts';
import { readTasks } from './directories.ts';
import { outputsOf } from './outputs.ts';
import { overridesIn } from './overrides.ts';
import { PartWriter } from './part.ts';

export const read: Reader = ({ folder, sign: file }, context, known) => {
  if (folder) return undefined;
  const text = context.readText(file) ?? '';
  // Any .NET program may have a file of this name.
  if (!/AppConfiguration/i.test(text) || !/DirectoriesToProcess/i.test(text)) return undefined;
  const settings = Setting.read(file, text, overridesIn(known.environment ?? {})).at('AppConfiguration');
  const directories = settings.at('DirectoriesToProcess');
  const problems: Problem[] = [];
  const tasks = readTasks(directories, problems, context);
  const outputs = outputsOf(tasks, context);
  const settingsFiles = [file, ...(outputs.length > 1 ? ['ssg.yaml', 'ssg-*.yaml'] : [])];
  const given = { context, problems, outputs, settingsFiles, hasUrl: Boolean(known.site?.url) };

  const [first, ...others] = outputs.flatMap((output) => {
    const own = tasks.filter((task) => below(output, task.output) !== undefined);
    if (own.some(({ kind }) => kind === 'pages' || kind === 'copy'))
      return new PartWriter(output, own, given).write();
    const message = `No directory puts pages or copies in "${output}", so there is nothing to do there.`;
    problems.push({
      ...own[0]?.directory.place,
      message,
      remedy: 'Add ProcessMarkdownFiles or ProcessStaticFiles.',
    });
    return [];
  });
  if (!first) {
    const message = 'None of these directories can be built.';
    throw new SiteError([
      ...problems,
      { ...directories.place, message, remedy: 'Check each InputPath and Method.' },
    ]);
  }
  return {
    tool: 'swingor',
    parts: [first, ...others],
    problems: [...new Map(problems.map((problem) => [formatProblem(problem), problem])).values()],
    clean: settings.at('Clean').boolean(),
    serve: settings.at('Serve').boolean() ? tasks[0]?.output : undefined,
  };
};
