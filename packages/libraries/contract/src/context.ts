import type { Warn } from '@millrace/text';
import type { FileData, SiteFile } from './file.ts';
import type { SiteSettings } from './settings.ts';
import type { Catalog, FileView } from './site/catalog.ts';

/**
 * A processor's only way to the outside. Everything read through it is recorded, which is what lets
 * the engine cache a result, or compute it on another thread or machine. Paths are relative to the
 * project, with forward slashes.
 */
export interface Context<Options = unknown> {
  readonly options: Options;
  /** The project's folder. It must not end up in a result. */
  readonly root: string;
  /** The pipeline's input folder in the project, and its folder below the site's output. Either may be ''. */
  readonly input: string;
  readonly output: string;
  readonly site: Readonly<SiteSettings>;
  /** What the `data` folder holds. */
  readonly data: Readonly<Record<string, unknown>>;
  readonly drafts: boolean;
  /** Fires when the build is abandoned. */
  readonly signal: AbortSignal | undefined;

  /** The whole site. For `end`, and for `file` in a step that declares `wholeSite`. */
  readonly catalog: Catalog;
  /** The files of this pipeline that match the step, wherever `catalog` is available. */
  readonly files: FileView[];
  /** Whether the step matches a file of the catalog. Unlike `files`, it depends on that file alone. */
  matches(file: FileView): boolean;

  /** Undefined when there is no such file; its absence is recorded too. */
  readFile(path: string): Buffer | undefined;
  readText(path: string): string | undefined;
  /** Sorted names in a folder; those of sub-folders end in a slash. */
  listFolder(path: string): string[];
  /** `filesNamed('layouts/post')` finds `layouts/post.html`, `layouts/Post.tsx` and so on. */
  filesNamed(pathWithoutEnding: string): string[];
  /** The files and folders with this name after any leading date, as `2031-03-01-kiln.md` is for `kiln`. */
  namesakesOf(pathWithoutEnding: string): string[];
  env(name: string): string | undefined;
  /** The build's time, cut to the start of its year or day in the site's zone, so that results last longer. */
  now(precision?: 'year' | 'day' | 'exact'): Date;
  /** Whether the build's time is at or after this one. The result lasts until the answer changes. */
  hasPassed(time: Date): boolean;
  /** Declares that the result depends on the installed package in this folder. */
  usesPackage(folder: string): void;
  /** Declares that the result depends on something that cannot be recorded, so that it is never reused. */
  alwaysRun(reason: string): void;

  /** A file's contents as text, whatever encoding and line ends it was saved with. */
  textOf(file: SiteFile): string;
  /** The root-relative URL of a path below this pipeline's output. */
  urlOf(path: string): string;
  /** A new file at a path below this pipeline's output, for a hook to return. */
  createFile(path: string, contents: string | Buffer, data?: FileData): SiteFile;
  /** In `end`: takes one of `files` out of the stream. */
  drop(file: FileView): void;
  /** Whether a later step will encode what is attached to this file's contents, making an encode now needless. */
  willBeEncoded(file: SiteFile): boolean;

  warn: Warn;
  /** Tells the user something that is no fault, and so does not fail a strict build. */
  advise(text: string): void;
  /** Leaves a JSON value for the `finish` steps. It is kept with the result, even if the file is dropped. */
  note(topic: string, value: unknown): void;
  /** In a `finish` step: what the pipelines' steps have noted. */
  notes<Value>(topic: string): Value[];
  /**
   * Computes a value once for many files, such as a compiled layout. What `compute` reads through
   * the context that it is given counts as read by every file that asks for the value.
   */
  memo<Value>(key: string, compute: (context: Context<Options>) => Value): Value;
}
