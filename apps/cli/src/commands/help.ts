import { COMMANDS, type Command, type Run } from '../commands.ts';
import { FLAGS, type Flag } from '../flags.ts';
import { table } from '../terminal/style.ts';

const usageOf = (name: string, { operands }: Command): string => ['ssg', name, ...operands].join(' ');

function flagsOf({ flags }: Command): string {
  return table(
    flags.map((name) => {
      const { short, value, help }: Flag = FLAGS[name];
      return [`${short ? `-${short},` : '   '} --${name} ${value ?? ''}`, help];
    }),
  );
}

function overview(): string[] {
  return [
    'Millrace builds static sites from folders of Markdown, photos and assets.',
    `Usage:\n${table(Object.entries(COMMANDS).map(([name, command]) => [usageOf(name, command), command.summary]))}`,
    `Flags of build:\n${flagsOf(COMMANDS.build as Command)}`,
    'Exit codes: 0 done, 1 the build failed, 2 wrong usage or pipeline file.',
  ];
}

export const run: Run = async ({ operands: [name = ''] }) => {
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  const sections = command
    ? [`Usage: ${usageOf(name, command)}`, `${command.summary}.`, flagsOf(command)]
    : overview();
  process.stdout.write(`${sections.filter(Boolean).join('\n\n')}\n`);
};
