import type { Context, Liquid } from 'liquidjs';
import type { Scope } from '../scope.ts';
import { renderingOf } from './render-context.ts';

/** What a filter has as `this`. */
export interface Call {
  context: Context;
  liquid: Liquid;
  token: { args: unknown[]; input: string; end: number };
}

export type Handler = (this: Call, value: unknown, ...rest: unknown[]) => unknown;

export const scopeOf = (call: Call): Scope => renderingOf(call.context).scope;

export function addFilter(
  liquid: Liquid,
  name: string,
  run: (call: Call, value: unknown, ...rest: unknown[]) => unknown,
): void {
  liquid.registerFilter(name, function (value, ...rest) {
    return run(this, value, ...rest);
  });
}

export function wrapFilter(liquid: Liquid, name: string, wrap: (standard: Handler) => Handler): void {
  liquid.registerFilter(name, wrap(liquid.filters[name] as Handler));
}
