import * as v from 'valibot';

/** Well below the 512 MB that Redis allows a value. Larger files are worked on where they are. */
export const LARGEST_MESSAGE = 400 * 1024 * 1024;

const texts = v.array(v.string());
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const origin = v.object({ source: v.string(), relative: v.string(), madeBy: v.optional(v.string()) });

/** What all jobs of a stage share. Its parts are the files that exist, in order. */
export const setupForm = v.object({
  /** From `toPortable`. */
  stage: v.string(),
  code: v.record(v.string(), v.string()),
  /** Only to resolve paths as the build does. Nothing is read from it. */
  root: v.string(),
  clock: v.number(),
  drafts: v.boolean(),
  files: texts,
  absentFiles: texts,
});

const fileForm = { origin, path: v.string(), taken: v.boolean(), properties: v.string() };

/** Its one part is the file's contents. */
/** `named` has, for each of `stemsOf` the source, the files with that name. */
export const jobForm = v.object({ ...fileForm, digest: v.string(), named: v.array(texts) });

/** `part` is a place among the parts; there is none for the job's own contents. */
const madeFile = v.object({ ...fileForm, part: v.optional(count) });

const diagnostic = v.object({
  severity: v.picklist(['error', 'warning']),
  step: v.optional(v.string()),
  file: v.optional(v.string()),
  line: v.optional(count),
  column: v.optional(count),
  message: v.string(),
  remedy: v.optional(v.string()),
  stack: v.optional(v.string()),
});

export const answerForm = v.variant('kind', [
  v.object({
    kind: v.picklist(['done', 'failed']),
    files: v.array(madeFile),
    /** The keys of facts. Their values are the build's to fill in. */
    reads: texts,
    diagnostics: v.array(diagnostic),
    ms: v.array(v.number()),
  }),
  /** The step needed or made something that cannot travel. */
  v.object({ kind: v.literal('run-at-home') }),
  v.object({ kind: v.literal('refused'), message: v.string(), remedy: v.optional(v.string()) }),
]);

export type Setup = v.InferOutput<typeof setupForm>;
type Job = v.InferOutput<typeof jobForm>;
export type Answer = v.InferOutput<typeof answerForm>;
export type MadeFile = v.InferOutput<typeof madeFile>;

const LENGTH_BYTES = 4;

/** A JSON head and then raw parts, each after its length. */
export function pack(head: Setup | Job | Answer, parts: Buffer[] = []): Buffer {
  return Buffer.concat(
    [Buffer.from(JSON.stringify(head)), ...parts].flatMap((part) => {
      const length = Buffer.alloc(LENGTH_BYTES);
      length.writeUInt32BE(part.length);
      return [length, part];
    }),
  );
}

export function unpack<Head>(form: v.GenericSchema<Head>, message: Buffer): { head: Head; parts: Buffer[] } {
  const parts: Buffer[] = [];
  for (let end = 0; end < message.length; ) {
    const start = end + LENGTH_BYTES;
    end = start > message.length ? start : start + message.readUInt32BE(end);
    if (end > message.length) throw new Error('it is cut short');
    parts.push(message.subarray(start, end));
  }
  const head = v.safeParse(form, JSON.parse(String(parts.shift() ?? null)));
  if (!head.success) throw new Error(`its ${v.getDotPath(head.issues[0]) ?? 'head'} has the wrong shape`);
  return { head: head.output, parts };
}
