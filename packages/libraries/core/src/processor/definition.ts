import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { SiteFile } from '../file.ts';
import type { Context } from './context.ts';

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
   * Its `file` needs the catalog, so it waits for the whole site. Steps that add pages (`generate`)
   * go before those that show them (`render`), in all pipelines. `end` always has the catalog.
   */
  wholeSite: 'generate' | 'render' | false;
  /** It makes pages whose links are to be settled once every file has its URL. */
  makesPages: boolean;
  /** It is of little use unless this step follows, so `ssg` warns where none does. `example` is how to write it. */
  preparesFor: { step: string; example: string } | false;
  /** It works on bytes, which gulp's default decoding would have damaged. */
  binary: boolean;
  /** A file takes long enough to be worth sending to another machine. */
  costly: boolean;
  /** It reads things that cannot be recorded, such as a program, so its results are never reused. */
  alwaysRuns: boolean;
  /** A preview need not wait for it: its last results may stand for a moment. */
  canLag: boolean;
  /** It carries attached pixels over to its output (`keeps`), or always encodes them (`redraws`). */
  pixels: 'keeps' | 'redraws' | false;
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
  /** Runs for each matching file. It must keep nothing between files, except through `context.memo`. */
  file?(file: SiteFile, context: Context<Options>): HookResult | Promise<HookResult>;
  /** Runs once, after `file` has seen every file. The files that it returns are added. */
  end?(context: Context<Options>): HookResult | Promise<HookResult>;
}
