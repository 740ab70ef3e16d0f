import { isHtml } from '@millrace/core';
import type { Liquid } from 'liquidjs';
import type { Reference } from '../layout.ts';
import type { Scope } from '../scope.ts';
import { Context, Drop, toValueSync } from './library.ts';
import { Markup, Slotted } from './markup.ts';

/** One layout being rendered for one page. */
export interface Rendering {
  scope: Scope;
  depth: number;
  outer?: Reference;
  isWhole?: boolean;
}

type Key = string | number | Drop;

/** Stands for the page's variables, which are looked up one by one so that only those used are read. */
const VARIABLES = Object.freeze(Object.create(null));

export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

export class RenderContext extends Context {
  constructor(
    readonly rendering: Rendering,
    readonly engine: Liquid,
    locals: object = Object.create(null),
    parent?: Context,
  ) {
    const limits = { liquid: engine, memoryLimit: parent?.memoryLimit, renderLimit: parent?.renderLimit };
    super(locals, engine.options, { sync: true, globals: VARIABLES }, limits);
  }

  /** For `{% render %}`, and for filters such as `where`, which look at one item and nothing else. */
  override spawn(locals?: object): Context {
    const child = new RenderContext(this.rendering, this.engine, locals ?? Object.create(null), this);
    if (locals !== undefined) child.globals = {};
    return child;
  }

  #read(holder: unknown, key: Key): unknown {
    const { scope } = this.rendering;
    if (holder === VARIABLES) {
      return key === 'content' ? new Slotted(scope.inner, scope.body) : scope.variable(String(key));
    }
    if (typeof key === 'string' && isPlain(holder) && !(key in Object.prototype)) {
      // The context copies data for each page. Liquid changes nothing, so one copy serves all.
      const value =
        holder === scope.context.data
          ? scope.context.memo(`data ${key}`, ({ data }) => data[key])
          : holder[key];
      if (value === undefined ? key !== 'size' : typeof value !== 'function') return value;
    }
    const value = this.readProperty(holder as object, key);
    const isSuperBlock = key === 'super' && holder instanceof Drop;
    return isSuperBlock ? new Slotted(toValueSync(value as Generator<unknown, string>), scope.body) : value;
  }

  /** Liquid's own asks each object on the way for `next`, to spot iterators; a page would record that as a read. */
  override _getFromScope(start: unknown, path: Key[] | string): never {
    let value = start;
    for (const key of typeof path === 'string' ? path.split('.') : path) {
      value = this.#read(value, key);
      if (isHtml(value)) value = new Markup(value.toString());
    }
    return value as never;
  }
}

export function renderingOf(context: Context): Rendering {
  return (context as RenderContext).rendering;
}
