import { joinPath } from '@millrace/text';
import type { HookResult } from '../definition.ts';
import type { SiteFile } from '../file.ts';
import { pathOf } from '../file.ts';
import type { CatalogRecord } from '../site/record.ts';
import type { Step } from '../step.ts';
import type { Host } from './host.ts';
import { TaskContext } from './task-context.ts';
import type { Trace } from './trace.ts';

function filesFrom(result: HookResult, step: Step, host: Host): SiteFile[] {
  const files = result ? [result].flat() : [];
  for (const file of files) {
    if (!file?._isVinyl || !Buffer.isBuffer(file.contents)) {
      throw new TypeError(`"${step.name}" returned something that is not a file; use context.createFile().`);
    }
    const relative = pathOf(file);
    file.origin ??= { source: joinPath(host.input, relative), relative, madeBy: step.name };
    file.data ??= {};
  }
  return files;
}

function inTurn<Result>(host: Host, trace: Trace, task: () => Promise<Result>): Promise<Result> {
  return host.catalog ? host.catalog.snapshot.inTurn(trace, task) : task();
}

/** Whether a step takes every file that it matches, changed or not. */
export function takesMatches({ traits }: Step): boolean {
  return traits.takes && traits.include.length > 0;
}

/** Runs a step on one file that it matches, and returns what goes on in the file's place. */
export function runFileHook(step: Step, file: SiteFile, host: Host, trace: Trace): Promise<SiteFile[]> {
  return inTurn(host, trace, async () => {
    const context = new TaskContext(step, host, trace, file.origin.source);
    const { contents, path, taken } = file;
    const before = step.rules.remember(file);
    const result = await step.definition.file?.(file, context);
    return (result === undefined ? [file] : filesFrom(result, step, host)).filter((output) => {
      const isSameSource = output.origin.source === file.origin.source;
      if (!step.rules.reconcile(output, isSameSource ? before : undefined, context)) return false;
      const isChanged = output.contents !== contents || output.path !== path;
      if (output.taken === false) output.taken = taken;
      else if (output !== file || takesMatches(step) || (step.traits.takes && isChanged)) output.taken = true;
      return true;
    });
  });
}

export interface EndResult {
  made: SiteFile[];
  dropped: CatalogRecord[];
}

export function runEndHook(step: Step, host: Host, trace: Trace): Promise<EndResult> {
  return inTurn(host, trace, async () => {
    const context = new TaskContext(step, host, trace);
    const made = filesFrom(await step.definition.end?.(context), step, host);
    for (const file of made) {
      step.rules.reconcile(file, undefined, context);
      file.taken = true;
    }
    const members = context.dropped.size > 0 ? (host.members ?? []) : [];
    return {
      made,
      dropped: members.filter((record) => context.dropped.has(context.catalog.viewOfRecord(record))),
    };
  });
}
