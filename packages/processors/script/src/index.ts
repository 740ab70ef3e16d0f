export { type Context, escapeHtml, type FileData, type Page, type PageView, slugify } from '@millrace/core';
export { type ChangeData, type ChangeDataSettings, changeData, type DataChanges } from './change-data.ts';
export {
  type Generated,
  type GenerateEach,
  type GenerateSettings,
  generate,
  type MatchedFile,
  type WholeSite,
} from './generate.ts';
export type { FileOutput, HtmlPageOutput, MarkdownPageOutput, Output } from './outputs.ts';
export type { PageData } from './page-data.ts';
export { type Markup, type MarkupSettings, type MarkupSource, readMarkup } from './read-markup.ts';
