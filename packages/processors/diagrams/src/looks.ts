import { type Rule, rule } from './source.ts';
import { contrasting } from './svg.ts';

export type Look = Partial<Record<'fill' | 'stroke' | 'color' | 'stroke-width' | 'stroke-dasharray', string>>;

/** Only colours and lengths, so that a style can neither fetch anything nor leave its attribute. */
const DECLARATION =
  /(?:^|[,;\s])(fill|stroke|color|stroke-width|stroke-dasharray)\s*:\s*(#[\da-f]{3,8}|(?:rgb|hsl)a?\([\d\s,.%/]*\)|[a-z]+|[\d.][\d. ]*(?:px)?)(?=\s*(?:[,;!]|$))/gi;

export function readLook(typed: string): Look {
  return Object.fromEntries([...typed.matchAll(DECLARATION)].map(([, name, value]) => [name, value]));
}

/** A fill that the author chose stays in dark mode, so its text cannot follow the page. */
export function textColourOf({ color, fill }: Look): string | undefined {
  return color ?? (fill && !/^(?:none|transparent)$/.test(fill) ? contrasting(fill, 0.15) : undefined);
}

/** The `style`, `classDef` and `class` lines of a diagram. */
export class Looks {
  readonly #defined = new Map<string, Look>();
  readonly #own = new Map<string, Look>();
  readonly #classes = new Map<string, string[]>();

  readonly rules: Rule[] = [
    rule(/^(classDef|style)\s+([^\s,]+(?:,\s*[^\s,]+)*)\s+(.+)/, ([keyword, names = '', look = '']) => {
      const looks = keyword === 'style' ? this.#own : this.#defined;
      for (const name of names.split(/,\s*/)) looks.set(name, { ...looks.get(name), ...readLook(look) });
    }),
    rule(/^class\s+([^\s,]+(?:,\s*[^\s,]+)*)\s+([\w,-]+);?$/, ([names = '', classes = '']) => {
      for (const name of names.split(/,\s*/)) this.assign(name, classes);
    }),
  ];

  assign(name: string, classes: string): void {
    this.#classes.set(name, [...(this.#classes.get(name) ?? []), ...classes.split(',')]);
  }

  of(name: string, isGroup: boolean): Look {
    const classes = [...(isGroup ? [] : ['default']), ...(this.#classes.get(name) ?? [])];
    return Object.assign({}, ...classes.map((each) => this.#defined.get(each)), this.#own.get(name));
  }
}
