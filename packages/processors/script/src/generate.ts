import {
  type Context,
  defineProcessor,
  type FileData,
  type PageView,
  type Processor,
  pathOf,
  type SiteFile,
  type SiteSettings,
  type UrlStyle,
} from '@millrace/core';
import { type Output, toFiles } from './outputs.ts';
import { callUsers, expectFunction, expectPatterns } from './user-errors.ts';

/** What a generator sees. */
export interface WholeSite<Data = Record<string, unknown>, Options = Record<string, unknown>> {
  /** Every listed page, newest first. */
  readonly pages: PageView[];
  readonly site: Readonly<SiteSettings>;
  /** What the `data` folder holds. */
  readonly data: Readonly<Data>;
  readonly context: Context<Options>;
}

export interface MatchedFile {
  /** Its path in the project. */
  readonly source: string;
  /** Its current path below the pipeline's output. */
  readonly path: string;
  readonly contents: Buffer;
  /** The contents, whatever encoding they were saved in. */
  readonly text: string;
  readonly data: Readonly<FileData>;
  /** If an earlier step made it a page. */
  readonly page: PageView | undefined;
}

/** So that `condition && { … }` can stand in a list. */
type Item = Output | undefined | null | false;
// biome-ignore lint/suspicious/noConfusingVoidType: a function with nothing to add need not return
type Items = Item | Iterable<Item | Promise<Item>> | AsyncIterable<Item> | void;

/** One output or any number, returned or yielded. */
export type Generated = Items | Promise<Items>;

export interface GenerateSettings {
  /** What messages call the step. */
  name?: string;
  /** For pages given as HTML: `directory` (the default), `file` or `bare`. */
  urls?: UrlStyle;
}

export interface GenerateEach<Data = Record<string, unknown>, Options = Record<string, unknown>>
  extends GenerateSettings {
  /** The files to run for, such as `'*.csv'`. */
  each: string | string[];
  exclude?: string | string[];
  /** Whether the outputs take the file's place. By default it goes on to the next step. */
  replace?: boolean;
  run(file: MatchedFile, site: WholeSite<Data, Options>): Generated;
}

const USAGE = "generate((site) => …) or generate({ each: '*.csv', run: (file, site) => … })";

async function collect(generated: Generated): Promise<unknown[]> {
  const result = await generated;
  if (!result) return [];
  if (typeof result !== 'object' || !(Symbol.iterator in result || Symbol.asyncIterator in result))
    return [result];
  // Awaited together, so that a later promise's failure is not left unhandled.
  if (Array.isArray(result)) return (await Promise.all(result)).filter(Boolean);
  const outputs: unknown[] = [];
  for await (const output of result) if (output) outputs.push(output);
  return outputs;
}

/** With getters, so that the result depends only on what the generator asks for. */
function wholeSite<Data, Options>(context: Context<Options>): WholeSite<Data, Options> {
  let pages: PageView[] | undefined;
  return {
    get pages(): PageView[] {
      pages ??= context.catalog.pages;
      return pages;
    },
    site: context.site,
    data: context.data as Data,
    context,
  };
}

function matchedFile(file: SiteFile, context: Context): MatchedFile {
  return {
    source: file.origin.source,
    path: pathOf(file),
    contents: file.contents,
    get text(): string {
      return context.textOf(file);
    },
    data: file.data,
    page: file.page && context.viewOf(file),
  };
}

/** A step that adds files and pages. It runs once, when the whole site is known. */
export function generate<Data = Record<string, unknown>, Options = Record<string, unknown>>(
  run: (site: WholeSite<Data, Options>) => Generated,
  settings?: GenerateSettings,
): Processor<Options>;
/** A step that adds files and pages for each matching file, when the whole site is known. */
export function generate<Data = Record<string, unknown>, Options = Record<string, unknown>>(
  settings: GenerateEach<Data, Options>,
): Processor<Options>;
export function generate(
  how: ((site: WholeSite) => Generated) | GenerateEach,
  settings: GenerateSettings = {},
): Processor<Record<string, unknown>> {
  expectFunction(typeof how === 'function' ? how : how?.run, USAGE);
  const { name = 'generate', urls } = typeof how === 'function' ? settings : how;
  const traits = { name, wholeSite: 'generate', makesPages: true, gives: ['awaits'], takes: false } as const;
  const make = async (
    run: () => Generated,
    source: string | undefined,
    context: Context,
  ): Promise<SiteFile[]> =>
    toFiles(await callUsers(() => collect(run()), source, context), name, urls, context);

  if (typeof how === 'function') {
    return defineProcessor({
      ...traits,
      end: (context) => make(() => how(wholeSite(context)), undefined, context),
    });
  }
  return defineProcessor({
    ...traits,
    include: expectPatterns(how.each, USAGE),
    exclude: [how.exclude ?? []].flat(),
    async file(file, context): Promise<SiteFile[]> {
      const run = (): Generated => how.run(matchedFile(file, context), wholeSite(context));
      const made = await make(run, file.origin.source, context);
      return how.replace ? made : [file, ...made];
    },
  });
}
