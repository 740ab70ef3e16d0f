import { defineProcessor, type Processor } from '@millrace/core';
import * as v from 'valibot';
import { locationNote } from './location-note.ts';
import { type CopyLinkedOptions, type LinkedOptions, linkedOptions } from './options.ts';
import { unlinkedFiles } from './unlinked.ts';

export type { CopyLinkedOptions };

/** Publishes files as they are. With no `file` hook their bytes are never loaded, whatever their size. */
export const copy: Processor<object> = defineProcessor({
  name: 'copy',
  options: v.strictObject({}),
  prelude: locationNote,
  include: ['**'],
  binary: true,
});

/** Like `copy`, but only for web assets and the files that pages lead to. It drops the others unopened. */
export const copyLinked: Processor<CopyLinkedOptions> = defineProcessor<CopyLinkedOptions, LinkedOptions>({
  name: 'copy-linked',
  options: linkedOptions,
  include: ['**'],
  binary: true,
  // Going before links are settled lets later steps still measure the photos that pages show.
  wholeSite: ({ rendered }) => (rendered ? 'render' : 'generate'),
  end(context): void {
    for (const file of unlinkedFiles(context)) context.drop(file);
  },
});

export default copy;
