import type { Context } from '@millrace/contract';
import { Disk, type Host, TaskContext, type Trace } from '@millrace/contract';
import { createStep } from './rules.ts';

const step = createStep({ name: 'ssg' });

/**
 * Makes contexts for what the engine reads before any step runs, so that those reads are recorded too.
 * The contexts share their memos: a module that two steps name is compiled once.
 */
export function detachedContexts(given: Partial<Host> & { root: string }): (trace: Trace) => Context {
  const host: Host = {
    input: '',
    output: '',
    site: { language: 'en', timezone: 'UTC' },
    data: {},
    drafts: false,
    clock: new Date(0),
    disk: new Disk(given.root),
    ...given,
  };
  return (trace) => new TaskContext(step, host, trace);
}
