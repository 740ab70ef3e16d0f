import type { Context, Emitter, Liquid, Template, Value } from 'liquidjs';
import { compileValue } from './compile-value.ts';
import {
  AssignTag,
  IfTag,
  isTruthy,
  LiquidError,
  LiquidTag,
  Output,
  RenderError,
  TypeGuards,
  toValue,
  toValueSync,
  UnlessTag,
} from './library.ts';

type Write = (context: Context, emitter: Emitter) => void;

function stringOf(input: unknown): string {
  const value = toValue(input);
  return Array.isArray(value) ? value.map(stringOf).join('') : String(value ?? '');
}

class TextEmitter implements Emitter {
  buffer = '';

  write(value: unknown): void {
    this.buffer += typeof value === 'string' ? value : stringOf(value);
  }
}

function compileChoice(tag: IfTag | UnlessTag, liquid: Liquid): Write {
  const branches = tag.branches.map(({ value, templates }, index) => ({
    test: compileValue(value, liquid),
    wanted: index > 0 || tag instanceof IfTag,
    write: compileAll(templates, liquid),
  }));
  const otherwise = compileAll(tag.elseTemplates ?? [], liquid);
  return (context, emitter) => {
    const chosen = branches.find(({ test, wanted }) => isTruthy(test(context), context) === wanted);
    (chosen?.write ?? otherwise)(context, emitter);
  };
}

function compileOne(template: Template, liquid: Liquid): Write {
  if (TypeGuards.isHTMLToken(template.token)) {
    const text = template.token.getContent();
    return (_context, emitter) => emitter.write(text);
  }
  if (template instanceof Output) {
    const value = compileValue(template.value, liquid);
    return (context, emitter) => emitter.write(value(context));
  }
  if (template instanceof AssignTag) {
    const { key, value } = template as unknown as { key: string; value: Value };
    const evaluate = compileValue(value, liquid);
    return (context) => Reflect.set(context.bottom(), key, evaluate(context));
  }
  if (template instanceof IfTag || template instanceof UnlessTag) return compileChoice(template, liquid);
  if (template instanceof LiquidTag) return compileAll(template.templates, liquid);
  return (context, emitter) => {
    const html = toValueSync(template.render(context, emitter));
    if (html) emitter.write(html);
  };
}

function compileAll(templates: Template[], liquid: Liquid): Write {
  const parts = templates.map((template) => ({ template, write: compileOne(template, liquid) }));
  return (context, emitter) => {
    for (const { template, write } of parts) {
      try {
        write(context, emitter);
      } catch (error) {
        throw LiquidError.is(error) ? error : new RenderError(error as Error, template);
      }
      if (context.breakCalled || context.continueCalled) return;
    }
  };
}

/**
 * Has an engine turn text, outputs, conditions and assignments into plain functions, once. Its own renderer
 * starts a generator for each of them on every page. Other tags run as they are, and come back here for their bodies.
 */
export function useCompiledTemplates(liquid: Liquid): void {
  const compiled = new WeakMap<Template[], Write>();
  // biome-ignore lint/correctness/useYield: tags expect a generator, which does nothing until it is run
  liquid.renderer.renderTemplates = function* (templates, context, emitter = new TextEmitter()) {
    let write = compiled.get(templates);
    if (!write) {
      write = compileAll(templates, liquid);
      compiled.set(templates, write);
    }
    write(context, emitter);
    return emitter.buffer;
  };
}
