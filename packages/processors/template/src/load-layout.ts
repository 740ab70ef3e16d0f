import type { Context } from '@millrace/core';
import type { Layout } from './layout.ts';
import { isScript } from './layout-folders.ts';
import { loadLiquid } from './liquid/engine.ts';
import { loadScriptLayout } from './script-layout.ts';

/** A Liquid or script file, read once for all pages. */
export function loadLayout(path: string, context: Context): Layout | Promise<Layout> {
  return isScript(path)
    ? context.memo(`script ${path}`, (inner) => loadScriptLayout(path, inner))
    : loadLiquid(path, context);
}
