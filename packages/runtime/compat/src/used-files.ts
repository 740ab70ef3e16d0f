import { defineProcessor, type FileView, type Processor } from '@millrace/core';
import { unusedAmong } from '@millrace/pages';
import * as v from 'valibot';
import { below } from './folders.ts';

const options = v.strictObject({
  folders: v.pipe(v.array(v.string()), v.description('Folders whose files are published only when used.')),
  keep: v.pipe(
    v.optional(v.array(v.string()), []),
    v.description('Folders in those that are published whole.'),
  ),
});

export type UsedFilesOptions = v.InferInput<typeof options>;

/** A bundler publishes only those files beside the pages that something shows or links to. */
export const usedFiles: Processor<UsedFilesOptions> = defineProcessor({
  name: 'used-files',
  options,
  takes: false,
  end(context): void {
    const { folders, keep } = context.options;
    const isIn = (list: string[], { source }: FileView): boolean =>
      list.some((folder) => below(folder === '.' ? '' : folder, source) !== undefined);
    const files = [...context.files];
    const doubtful = files.filter(
      (file) => !file.madeBy && !file.page && isIn(folders, file) && !isIn(keep, file),
    );
    for (const file of unusedAmong(new Set(doubtful), files, context)) context.drop(file);
  },
});
