import { SiteError } from '@millrace/core';
import type { Context, Emitter, Hash, Liquid, TagToken, TopLevelToken } from 'liquidjs';
import { MAX_NESTING, type Reference } from '../layout.ts';
import { bare, equals } from './compare.ts';
import {
  CaptureTag,
  CaseTag,
  evalToken,
  ForTag,
  IncludeTag,
  LayoutTag,
  RenderTag,
  TablerowTag,
  Tag,
  toValue,
  toValueSync,
  Value,
} from './library.ts';
import { Slotted, toHtml } from './markup.ts';
import { toNumber, WholeFloat } from './numbers.ts';
import { type Rendering, renderingOf } from './render-context.ts';

type Steps = Generator<unknown, void, unknown>;

function* nested(context: Context, steps: Generator): Steps {
  const rendering = renderingOf(context);
  if (++rendering.depth > MAX_NESTING) {
    throw new SiteError({
      message: `Partials and layouts are nested more than ${MAX_NESTING} deep.`,
      remedy: 'Look for one that includes itself without end.',
    });
  }
  yield steps;
  rendering.depth--;
}

/** Liquid's own would escape HTML, unlike `{{ }}`. */
class Echo extends Tag {
  readonly #value: Value;

  constructor(token: TagToken, rest: TopLevelToken[], liquid: Liquid) {
    super(token, rest, liquid);
    this.#value = new Value(token.args.trim() ? this.tokenizer.readFilteredValue() : 'nil', liquid);
  }

  *render(context: Context, emitter: Emitter): Steps {
    emitter.write(toHtml(yield this.#value.value(context, false), renderingOf(context).scope.context));
  }
}

/** What was captured has been escaped already. */
class Capture extends CaptureTag {
  override *render(context: Context): Generator<unknown, void, string> {
    const html = yield this.liquid.renderer.renderTemplates(this.templates, context);
    Object.assign(context.bottom(), { [this.variable]: new Slotted(html, renderingOf(context).scope.body) });
  }
}

/** Liquid's own does not go through the `==` operator. */
class Case extends CaseTag {
  override *render(context: Context, emitter: Emitter): Steps {
    const subject = yield this.value.value(context, false);
    const chosen = this.branches.filter(({ values }) =>
      values.some((token) => equals(subject, toValueSync(evalToken(token, context)), context)),
    );
    if (chosen.length === 0) yield this.liquid.renderer.renderTemplates(this.elseTemplates, context, emitter);
    for (const { templates } of chosen) {
      yield this.liquid.renderer.renderTemplates(templates, context, emitter);
      if (context.breakCalled || context.continueCalled) return;
    }
  }
}

/** A `limit` of nil is no limit, and one that is text is a number. */
function withNumbers(options: Hash): void {
  const render = options.render.bind(options);
  options.render = function* (context) {
    const values = yield* render(context);
    for (const name of ['limit', 'offset']) {
      values[name] = bare(values[name]) === undefined ? undefined : Math.trunc(toNumber(values[name]));
    }
    return values;
  };
}

class For extends ForTag {
  constructor(...parts: ConstructorParameters<typeof ForTag>) {
    super(...parts);
    withNumbers(this.hash);
  }
}

class Tablerow extends TablerowTag {
  constructor(...parts: ConstructorParameters<typeof TablerowTag>) {
    super(...parts);
    withNumbers(this.args);
  }
}

class Include extends IncludeTag {
  override render(context: Context, emitter: Emitter): Steps {
    return nested(context, super.render(context, emitter));
  }
}

class Render extends RenderTag {
  override render(context: Context, emitter: Emitter): Steps {
    return nested(context, super.render(context, emitter));
  }
}

export interface LayoutLookup {
  reference(name: string, token: TagToken): Reference;
  hasBlocks(reference: Reference, rendering: Rendering): boolean;
}

export function registerTags(liquid: Liquid, lookup: LayoutLookup): void {
  /** A layout without blocks, in whatever language, receives the rest of the file as its `content`. */
  class Layout extends LayoutTag {
    #reference: Reference | undefined;

    override *render(context: Context, emitter: Emitter): Steps {
      const rendering = renderingOf(context);
      if (typeof this.file === 'string') this.#reference ??= lookup.reference(this.file, this.token);
      if (!this.#reference || lookup.hasBlocks(this.#reference, rendering)) {
        rendering.isWhole = true;
        yield nested(context, super.render(context, emitter));
        return;
      }
      rendering.outer = this.#reference;
      const values = toValueSync(this.args.render(context));
      // The outer layout may be a script, which knows only plain numbers.
      for (const [name, value] of Object.entries(values)) {
        if (value instanceof WholeFloat) values[name] = toValue(value);
      }
      rendering.scope.defaults = { ...rendering.scope.defaults, ...values };
      yield this.liquid.renderer.renderTemplates(this.templates, context, emitter);
    }
  }

  const tags = {
    echo: Echo,
    capture: Capture,
    case: Case,
    for: For,
    tablerow: Tablerow,
    include: Include,
    render: Render,
    layout: Layout,
  };
  for (const [name, tag] of Object.entries(tags)) liquid.registerTag(name, tag);
}
