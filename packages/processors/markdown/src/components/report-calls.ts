import type { Context, ProcessorDefinition } from '@millrace/core';
import { type CallsNote, COMPONENTS, componentNames } from '@millrace/pages';

const FOLDER = 'layouts/components';

interface Unknown {
  name: string;
  file: string;
  line: number;
  count: number;
}

export function ownComponent(name: string, context: Context): string | undefined {
  return componentNames(name)
    .flatMap((each) => context.filesNamed(`${FOLDER}/${each}`))
    .find((path) => /\.(?:liquid|html?|[jt]sx?)$/i.test(path));
}

function report(context: Context): void {
  const notes = context.notes<CallsNote>(COMPONENTS);
  const answered = new Map(notes.flatMap((note) => ('answered' in note ? [[note.file, note.answered]] : [])));
  const unknown = new Map<string, Unknown>();
  for (const { file, ...note } of notes) {
    const answers = answered.get(file);
    for (const { name, line, fault } of 'open' in note ? note.open : []) {
      if (answers?.includes(name)) continue;
      const unused = answers ? undefined : ownComponent(name, context);
      // In a gulpfile the template step is still to come. Advice is shown only by `ssg`.
      if (unused) context.advise(`${unused} is not used where no template step follows markdown.`);
      else if (typeof fault === 'object') context.warn({ file, line, ...fault });
      else {
        const key = name.toLowerCase().replace(/[-_]/g, '');
        const first = unknown.get(key) ?? { name, file, line, count: 0 };
        unknown.set(key, { ...first, count: first.count + 1 });
      }
    }
  }
  for (const { name, file, line, count } of unknown.values()) {
    const calls = count === 1 ? '1 call' : `${count} calls, the first here`;
    context.warn({
      file,
      line,
      message: `There is no component named "${name}" (${calls}), so only its content is shown.`,
      remedy: `Write it in ${FOLDER}/${componentNames(name)[0]}.liquid.`,
    });
  }
}

/** Warns of the calls that no step could answer: once for each unknown name in the whole site. */
export const reportCalls: ProcessorDefinition = {
  name: COMPONENTS,
  topic: COMPONENTS,
  takes: false,
  holds: () => false,
  end: report,
};
