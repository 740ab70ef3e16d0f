import { SiteError } from '@millrace/core';
import {
  CaptureTag,
  type Context,
  type Emitter,
  IncludeTag,
  LayoutTag,
  type Liquid,
  RenderTag,
  Tag,
  type TagToken,
  type TopLevelToken,
  toValueSync,
  Value,
} from 'liquidjs';
import { MAX_NESTING, type Reference } from '../layout.ts';
import { Slotted, toHtml } from './markup.ts';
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
      rendering.scope.defaults = { ...rendering.scope.defaults, ...values };
      yield this.liquid.renderer.renderTemplates(this.templates, context, emitter);
    }
  }

  const tags = { echo: Echo, capture: Capture, include: Include, render: Render, layout: Layout };
  for (const [name, tag] of Object.entries(tags)) liquid.registerTag(name, tag);
}
