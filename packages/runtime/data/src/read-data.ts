import { resolve } from 'node:path';
import { type CommonOptions, formatProblem, type Warn } from '@millrace/core';
import { createStep, Disk, readClock, TaskContext, Trace, toSiteSettings } from '@millrace/core/run';
import { loadData } from './load-data.ts';
import type { DataOptions } from './options.ts';

export interface ReadDataOptions extends Omit<DataOptions, 'folder'> {
  /** The project's folder. The default is the current one. */
  cwd?: string;
  /** What loaders see as `site`. */
  site?: CommonOptions['site'];
  signal?: AbortSignal;
  /** The default is `process.emitWarning`. */
  onWarning?: Warn;
}

/** For gulpfiles: reads a data folder, to be given to a processor as its `data` option. */
export async function readData(
  folder = 'data',
  options: ReadDataOptions = {},
): Promise<Record<string, unknown>> {
  const { cwd = '.', site = {}, signal, cacheFolder = '.ssg/data', timeout } = options;
  const onWarning: Warn =
    options.onWarning ?? ((problem) => process.emitWarning(formatProblem(problem), 'data'));
  const root = resolve(cwd);
  const host = {
    root,
    input: '',
    output: '',
    site: toSiteSettings(site),
    data: {},
    drafts: false,
    clock: readClock(),
    disk: new Disk(root),
    signal,
  };
  const trace = new Trace();
  const context = new TaskContext(createStep({ name: 'data' }), host, trace);
  try {
    return await loadData(context, { folder, cacheFolder, timeout });
  } finally {
    for (const warning of trace.allDiagnostics()) onWarning(warning);
  }
}
