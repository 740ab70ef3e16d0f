import { type Problem, suggest } from '@millrace/text';
import type { StandardSchemaV1 } from '@standard-schema/spec';

/** A fault in a value, and the keys that lead to it. */
export interface Violation extends Problem {
  path: PropertyKey[];
}

/** The parts of valibot's schemas and issues that allow a better message than the standard's. */
interface SchemaShape {
  entries?: Record<string, SchemaShape>;
  wrapped?: SchemaShape;
  item?: SchemaShape;
  value?: SchemaShape;
  options?: unknown[];
}

interface DetailedIssue extends StandardSchemaV1.Issue {
  kind?: string;
  type?: string;
  expected?: string | null;
  received?: string;
  input?: unknown;
  issues?: DetailedIssue[];
}

function keysAt(schema: SchemaShape | undefined, path: readonly PropertyKey[]): string[] {
  if (typeof schema !== 'object') return [];
  if (schema.wrapped) return keysAt(schema.wrapped, path);
  if (schema.options) return schema.options.flatMap((option) => keysAt(option as SchemaShape, path));
  const [key, ...rest] = path;
  if (key === undefined) return Object.keys(schema.entries ?? {});
  return keysAt(schema.entries?.[String(key)] ?? schema.item ?? schema.value, rest);
}

function inWords(expected: string): string {
  const words: Record<string, string> = {
    string: 'text',
    number: 'a number',
    boolean: 'true or false',
    Array: 'a list',
    Object: 'keys with values',
  };
  const choices = expected.replace(/^\(|\)$/g, '').split(' | ');
  return choices.map((choice) => words[choice] ?? choice).join(' or ');
}

function describe(
  issue: DetailedIssue,
  above: PropertyKey[],
  schema: SchemaShape,
  extraKeys: readonly string[],
): Violation[] {
  const path = [...above, ...(issue.path ?? []).map((step) => (typeof step === 'object' ? step.key : step))];
  // Of a union's alternatives, the one that got furthest is the one that was meant.
  const deeper = issue.issues?.filter((inner) => inner.path?.length);
  if (deeper?.length) return deeper.flatMap((inner) => describe(inner, path, schema, extraKeys));
  const key = String(path.at(-1));
  const named = path.findLast((step) => typeof step !== 'number') ?? key;
  const name = path.length > 0 ? `"${String(named)}"` : 'The value';
  if (issue.expected === 'never') {
    const known = [...keysAt(schema, path.slice(0, -1)), ...(path.length === 1 ? extraKeys : [])];
    return [{ path, message: `Unknown key "${key}".`, remedy: suggest(key, known) }];
  }
  if (issue.kind !== 'schema' || !issue.expected || !issue.message.startsWith('Invalid ')) {
    return [{ path, message: `${name}: ${issue.message.replace(/\.?$/, '.')}` }];
  }
  if (issue.received === 'undefined') return [{ path, message: `${name} is missing.`, remedy: 'Add it.' }];
  const choices =
    issue.type === 'picklist'
      ? [...issue.expected.matchAll(/"([^"]*)"/g)].map((match) => match[1] as string)
      : [];
  const remedy =
    choices.length > 0 ? suggest(String(issue.input), choices) : `Give ${inWords(issue.expected)}.`;
  return [{ path, message: `${name} cannot be ${inWords(issue.received ?? 'that')}.`, remedy }];
}

export type Validated<Value> = { value: Value; violations?: undefined } | { violations: Violation[] };

/** Checks a value against a schema, with messages for people. `extraKeys` join the suggestions at the top. */
export function validate<Value>(
  schema: StandardSchemaV1<unknown, Value>,
  value: unknown,
  extraKeys: readonly string[] = [],
): Validated<Value> {
  const result = schema['~standard'].validate(value);
  if (result instanceof Promise) throw new TypeError('A schema for options must not be asynchronous.');
  if (!result.issues) return { value: result.value };
  return {
    violations: result.issues.flatMap((issue) => describe(issue, [], schema as SchemaShape, extraKeys)),
  };
}
