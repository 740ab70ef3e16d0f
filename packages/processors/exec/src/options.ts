import * as v from 'valibot';

const command = v.pipe(
  v.union([v.string(), v.array(v.union([v.string(), v.number()]))]),
  v.transform((typed) => [typed].flat().map(String)),
  v.check(([program]) => Boolean(program?.trim()), 'Name a program'),
);

export const options = v.pipe(
  v.strictObject({
    metapage: v.optional(
      v.pipe(
        command,
        v.description(
          "A program that reads all pages' metadata and prints pages: a path, or a list with arguments.",
        ),
      ),
    ),
    postprocessor: v.optional(
      v.pipe(
        command,
        v.description("A program that filters each page's HTML: a path, or a list with arguments."),
      ),
    ),
    timeout: v.optional(
      v.pipe(
        v.number(),
        v.gtValue(0, 'Give a number of seconds above 0'),
        v.maxValue(86_400, 'Give seconds, up to 86400'),
        v.description('Seconds that each run of the program may take.'),
      ),
      60,
    ),
  }),
  v.check(
    ({ metapage, postprocessor }) => (metapage === undefined) !== (postprocessor === undefined),
    'Give either "metapage" or "postprocessor"',
  ),
);

export type ExecOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
