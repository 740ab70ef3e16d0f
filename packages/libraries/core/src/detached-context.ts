import { type Context, type Host, hostWith, TaskContext, type Trace } from '@millrace/contract';
import { createStep } from './rules.ts';

const step = createStep({ name: 'ssg' });

/**
 * Makes contexts for what the engine reads before any step runs, so that those reads are recorded too.
 * The contexts share their memos: a module that two steps name is compiled once.
 */
export function detachedContexts(given: Partial<Host> & { root: string }): (trace: Trace) => Context {
  const host = hostWith(given);
  return (trace) => new TaskContext(step, host, trace);
}
