import { lazy } from '@millrace/text';
import type * as Library from 'liquidjs';

/** `import` would first search its CommonJS for the names of its exports, which takes as long as running it. */
const library = lazy<typeof Library>('liquidjs', import.meta.url)();

export const {
  AssignTag,
  CaptureTag,
  CaseTag,
  Context,
  Drop,
  ForTag,
  IfTag,
  IncludeTag,
  LayoutTag,
  Liquid,
  LiquidError,
  LiquidTag,
  Output,
  RenderError,
  RenderTag,
  TablerowTag,
  Tag,
  Tokenizer,
  TypeGuards,
  UnlessTag,
  Value,
  evalToken,
  isFalsy,
  isTruthy,
  toValue,
  toValueSync,
} = library;

export type Context = Library.Context;
export type Drop = Library.Drop;
export type IfTag = Library.IfTag;
export type UnlessTag = Library.UnlessTag;
export type Liquid = Library.Liquid;
export type Value = Library.Value;
