import { defineProcessor, type Processor } from '@millrace/core';
import * as v from 'valibot';

/** Publishes files as they are. With no `file` hook their bytes are never loaded, whatever their size. */
export const copy: Processor<object> = defineProcessor({
  name: 'copy',
  options: v.strictObject({}),
  include: ['**'],
  binary: true,
});

export default copy;
