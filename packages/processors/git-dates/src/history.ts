import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { type Context, messageOf } from '@millrace/core';

/** By path in the project: the times of its last and first commits. */
export type Dates = Record<string, [updated: string, created?: string]>;

const LEVELS_ABOVE = 8;
const LOG = [
  '-c',
  'log.showSignature=false',
  'log',
  '--format=%x01%aI %D',
  '--decorate=short',
  '--name-status',
  '-z',
  '-M',
  '--relative',
  '--',
  '.',
];

/** Reads the files that change with each commit, so that git is asked again only then. */
function dependOnHead(context: Context): void {
  for (let above = ''; above.length <= 3 * LEVELS_ABOVE; above += '../') {
    const names = context.listFolder(`${above}.git`);
    if (names.includes('reftable/')) break;
    if (!names.includes('HEAD')) {
      // In a worktree or a submodule, it is a file that leads elsewhere.
      if (names.length === 0 && context.listFolder(above.slice(0, -1)).includes('.git')) break;
      continue;
    }
    const branch = /^ref: (\S+)/.exec(context.readText(`${above}.git/HEAD`) ?? '')?.[1];
    for (const name of [branch ?? 'HEAD', 'packed-refs', 'shallow']) context.readFile(`${above}.git/${name}`);
    return;
  }
  context.alwaysRun('it cannot tell when the git repository has changed');
}

function parse(log: string): { dates: Dates; isShallow: boolean } {
  const dates = new Map<string, Dates[string]>();
  /** The name that a file has today, by one that it had. */
  const renamed = new Map<string, string>();
  let isShallow = false;
  for (const commit of log.split('\x01').slice(1)) {
    const [heading = '', ...fields] = commit.split('\0');
    const [time = ''] = heading.split(' ');
    // The oldest commit of a shallow clone seems to add every file.
    const isCut = / grafted\b/.test(heading);
    isShallow ||= isCut;
    for (let at = 0; !isCut && at + 1 < fields.length; at += 2) {
      const status = fields[at]?.trim() ?? '';
      const former = /^[RC]/.test(status) ? fields[++at] : undefined;
      const path = renamed.get(fields[at + 1] as string) ?? (fields[at + 1] as string);
      if (former && status.startsWith('R')) renamed.set(former, path);
      if (status !== 'R100' && status !== 'D')
        dates.set(path, [
          dates.get(path)?.[0] ?? time,
          ...(status === 'A' ? ([time] as const) : ([] as const)),
        ] as Dates[string]);
    }
  }
  return { dates: Object.fromEntries(dates), isShallow };
}

/** Asks git once, for every file of the project. */
export async function readHistory(context: Context): Promise<Dates> {
  dependOnHead(context);
  try {
    const { stdout } = await promisify(execFile)('git', LOG, {
      cwd: context.root,
      maxBuffer: 2 ** 29 - 24,
      signal: context.signal,
    });
    const { dates, isShallow } = parse(stdout);
    if (isShallow) {
      context.warn({
        message:
          'This is a shallow clone, so pages that were last changed before its oldest commit get no date.',
        remedy: 'Run "git fetch --unshallow"; in GitHub Actions, give the checkout "fetch-depth: 0".',
      });
    }
    return dates;
  } catch (error) {
    context.alwaysRun('git failed');
    const reason = String((error as { stderr?: string }).stderr || messageOf(error))
      .trim()
      .split('\n')[0];
    context.warn({
      message: `Pages get no dates from git: ${reason}`,
      remedy: 'Install git and commit the pages, or do without these dates.',
    });
    return {};
  }
}
