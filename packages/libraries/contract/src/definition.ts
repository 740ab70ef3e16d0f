import type { Problem } from '@millrace/text';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Context } from './context.ts';
import type { SiteFile } from './file.ts';

export type Phase = 'generate' | 'settle' | 'render';

/** How a step behaves, for the streams and the engine to plan by. */
export interface Traits {
  /**
   * The files that it works on, unless the user gives `include`. A step with no patterns sees every
   * file and takes only those that it changes.
   */
  include: readonly string[];
  /** Left alone, unless the user gives `exclude`. */
  exclude: readonly string[];
  /** False for a step that only reads: working on a file does not publish it. */
  takes: boolean;
  /** Files and folders of the project that it reads as layouts and the like. They are never input. */
  reserves: readonly string[];
  /**
   * Its `file` needs the catalog, so it waits for the whole site. In all pipelines, steps that add files
   * (`generate`) go first, then those that need every address (`settle`), then those that show the results
   * (`render`). `end` always has the catalog.
   */
  wholeSite: Phase | false;
  /** The properties that it puts on files for later steps. `data.name` is a key of their data. */
  gives: readonly string[];
  /** Those of other steps' that it reads. `ssg` warns where they are given only after it. */
  uses: readonly string[];
  /** It is given only the files that have this property, so that no other is opened for it. */
  only: string | false;
  /** It is given the files that have this property whatever their names, unless the user gives `include`. */
  also: string | false;
  /** For a follow-up: it runs before the `finish` steps, and only if a step has left a note on this topic. */
  topic: string | false;
  /** It is of little use unless this step follows, so `ssg` warns where none does. `example` is how to write it. */
  preparesFor: { step: string; example: string } | false;
  /** It works on bytes, which gulp's default decoding would have damaged. */
  binary: boolean;
  /** Files that `ssg` need not load for it, however large. It goes through `readerOf` and `overwrite` for them. */
  unread: readonly string[];
  /** A file takes long enough to be worth sending to another machine. */
  costly: boolean;
  /** It reads things that cannot be recorded, such as a program, so its results are never reused. */
  alwaysRuns: boolean;
  /** A preview need not wait for it: its last results may stand for a moment. */
  canLag: boolean;
  /**
   * It takes part in passing decoded contents from step to step (`attachDecoded`): it carries them over to its
   * output (`keeps`), or always encodes them (`encodes`). Such steps run as one task.
   */
  decoded: 'keeps' | 'encodes' | false;
}

/** Nothing: the file goes on as the hook left it. `null`: it is dropped. Files: they replace it. */
// biome-ignore lint/suspicious/noConfusingVoidType: a hook that only changes its file has no return statement
export type HookResult = void | undefined | null | SiteFile | SiteFile[];

type TraitsFor<Options> = { [Name in keyof Traits]?: Traits[Name] | ((options: Options) => Traits[Name]) };

export interface ProcessorDefinition<Input = unknown, Options = unknown> extends TraitsFor<Options> {
  name: string;
  /** Any Standard Schema for an object: the one source of the options' types, defaults and checks. */
  options?: StandardSchemaV1<Input, Options>;
  /** A step that the engine runs first in the pipeline, with the same options, so that other steps see its results. */
  prelude?: ProcessorDefinition;
  /**
   * Steps that run after this one, as late as they can: before the first step that waits
   * for a later phase than theirs. One that has `options` gets this step's.
   */
  followUps?: readonly ProcessorDefinition[];
  /** For a follow-up with a `topic`, in a gulpfile: the files that wait for its `end`, which can drop no others. */
  holds?(file: SiteFile, context: Context<Options>): boolean;
  /** Under `ssg`: says what is wrong with a source of this many bytes, before it is opened. */
  refuses?(path: string, size: number): Problem | undefined;
  /** Runs for each matching file. It must keep nothing between files, except through `context.memo`. */
  file?(file: SiteFile, context: Context<Options>): HookResult | Promise<HookResult>;
  /** Runs once, after `file` has seen every file. The files that it returns are added. */
  end?(context: Context<Options>): HookResult | Promise<HookResult>;
}
