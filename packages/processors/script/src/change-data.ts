import {
  type Context,
  defineProcessor,
  type FileData,
  isRecord,
  type Page,
  type PageFile,
  type Processor,
  pathOf,
  SiteError,
} from '@millrace/core';
import { isMarkdown } from '@millrace/pages';
import { type PageData, toPageData } from './page-data.ts';
import { callUsers, expectFunction } from './user-errors.ts';

/** Keys to set. `null` removes a key; `undefined` leaves it as it is. */
export type DataChanges = { [Key in keyof PageData]?: PageData[Key] | null };

// biome-ignore lint/suspicious/noConfusingVoidType: a function that changes `data` in place has no return statement
type Changes = DataChanges | undefined | null | void;

export type ChangeData<Data = FileData, Options = Record<string, unknown>> = (
  data: Data,
  page: Readonly<Page>,
  context: Context<Options>,
) => Changes | Promise<Changes>;

export interface ChangeDataSettings {
  /** What messages call the step. */
  name?: string;
  /** The default is every page. */
  include?: string | string[];
  exclude?: string | string[];
}

/** What a page has in place of a key that was removed. */
const WITHOUT: Record<string, Partial<Page>> = { tags: { tags: [] }, aliases: { aliases: [] } };
const OPTIONAL_FIELDS = ['date', 'updated', 'author', 'layout', 'id'] as const;

function apply(file: PageFile, data: FileData, changes: Changes): void {
  if (changes && !isRecord(changes)) {
    throw new SiteError({
      message: 'changeData returned something other than keys with values.',
      remedy: 'Return an object such as ({ title }), or nothing.',
    });
  }
  const changed = toPageData({ ...data, ...toPageData(changes || {}) });
  for (const key of Object.keys({ ...file.data, ...changed })) {
    const isRemoved = !Object.hasOwn(changed, key) || (changes !== data && changes?.[key] === null);
    if (!isRemoved) continue;
    delete changed[key];
    const field = OPTIONAL_FIELDS.find((name) => name === key);
    if (field) delete file.page[field];
    else if (Object.hasOwn(WITHOUT, key)) Object.assign(file.page, structuredClone(WITHOUT[key]));
  }
  file.data = changed;
}

/** A step that changes each page's data. A new `title`, `date`, `permalink`, `slug` or `draft` takes effect. */
export function changeData<Data = FileData, Options = Record<string, unknown>>(
  change: ChangeData<Data, Options>,
  { name = 'changeData', include = [], exclude = [] }: ChangeDataSettings = {},
): Processor<Options> {
  expectFunction(change, 'changeData((data, page) => ({ … }))');
  return defineProcessor<Options>({
    name,
    include: [include].flat(),
    exclude: [exclude].flat(),
    takes: false,
    async file(file, context): Promise<void> {
      const { page } = file;
      if (page) {
        const data = toPageData(file.data);
        const changes = await callUsers(() => change(data as Data, page, context), page.source, context);
        apply(file as PageFile, data, changes);
      } else if (isMarkdown(pathOf(file))) {
        // In a memo it names no file, and so is shown once.
        context.memo('order', ({ warn }) =>
          warn({
            message: `"${name}" was given Markdown files that are not pages yet, and left them unchanged.`,
            remedy: 'Put it after the markdown step, or exclude them.',
          }),
        );
      }
    },
  });
}
