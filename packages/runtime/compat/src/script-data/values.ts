import type { Node } from '@babel/types';

export interface Place {
  file: string;
  line?: number;
}

/** What only running the code would tell. It spreads to all that is made from it. */
export class Unknown {
  readonly place: Place;
  /** What was imported from a package or is global, such as `defineConfig` or `process.env`. */
  readonly name: string | undefined;

  constructor(place: Place, name?: string) {
    this.place = place;
    this.name = name;
  }
}

/** Text of which a part is known, such as `Kiln ${version}`. */
export class PartlyKnown extends Unknown {
  readonly text: string;

  constructor(place: Place, text: string) {
    super(place);
    this.text = text;
  }
}

export type Lazy = () => unknown;

/** Works a value out when it is first asked for. One that needs itself is unknown. */
export function lazily(compute: Lazy, place: Place): Lazy {
  let known: { value: unknown } | undefined;
  return () => {
    if (!known) {
      known = { value: new Unknown(place) };
      known.value = compute();
    }
    return known.value;
  };
}

export class Scope {
  readonly file: string;
  readonly names = new Map<string, Lazy>();
  private readonly outer: Scope | undefined;

  constructor(file: string, outer?: Scope) {
    this.file = file;
    this.outer = outer;
  }

  find(name: string): Lazy | undefined {
    return this.names.get(name) ?? this.outer?.find(name);
  }

  placeOf(node: Node): Place {
    return { file: this.file, line: node.loc?.start.line };
  }
}

/** A function of the configuration, as its syntax tree. */
export class Formula {
  readonly params: Node[];
  readonly body: Node;
  readonly scope: Scope;

  constructor({ params, body }: { params: Node[]; body: Node }, scope: Scope) {
    this.params = params;
    this.body = body;
    this.scope = scope;
  }
}

export type Table = Record<string, unknown>;

export const isTable = (value: unknown): value is Table =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

export const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null;
