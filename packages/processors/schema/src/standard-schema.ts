import { copyOf, isRecord, type Violation } from '@millrace/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { coerce } from './coerce.ts';
import { fieldName, type Outcome, type Subject, type Values } from './outcome.ts';

/** Zod, Valibot and ArkType all say what type they wanted, though the standard does not ask them to. */
type Issue = StandardSchemaV1.Issue & { expected?: unknown; keys?: string[] };

/** Enough for a list written as text, then its items, then theirs. */
const MENDING_ROUNDS = 3;

function pathOf(issue: Issue): PropertyKey[] {
  return [...(issue.path ?? [])].map((step) => (typeof step === 'object' ? step.key : step));
}

function valueAt(values: unknown, path: PropertyKey[]): unknown {
  return path.reduce((value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key], values);
}

/** YAML has no dates, and reads `1.10` as text and `2031` as a number. Gives the schema the type that it wants. */
function mend(issue: Issue, values: Values, subject: Subject): boolean {
  const path = pathOf(issue);
  const [key, holder] = [path.at(-1), valueAt(values, path.slice(0, -1))];
  if (key === undefined || typeof holder !== 'object' || holder === null) return false;
  const value = valueAt(holder, [key]);
  const wanted = /^(?:an? )?(\w+)$/.exec(String(issue.expected))?.[1]?.toLowerCase() ?? '';
  const isImplied = value === undefined && path.length === 1 && Object.hasOwn(subject.implied, key);
  const mended = isImplied ? subject.implied[key as string] : coerce(value, wanted, subject.timezone);
  if (mended === undefined || mended === value) return false;
  return Reflect.set(holder, key, mended);
}

function describe(issue: Issue, values: Values): Violation {
  const path = pathOf(issue);
  const message = issue.message.replace(/\.?$/, '.');
  if (path.length === 0) return { path: issue.keys?.slice(0, 1) ?? [], message };
  const isMissing = valueAt(values, path) === undefined && /undefined|required|missing/i.test(message);
  return isMissing
    ? { path, message: `${fieldName(path)} is missing.`, remedy: 'Add it.' }
    : { path, message: `${fieldName(path)}: ${message}` };
}

export async function checkStandard(subject: Subject, schema: StandardSchemaV1): Promise<Outcome> {
  const values = copyOf(subject.values);
  for (let round = 0; ; round++) {
    const result = await schema['~standard'].validate(values);
    // Keys that the schema does not know, such as `layout`, stay.
    if (!result.issues)
      return { values: { ...subject.values, ...(isRecord(result.value) && result.value) }, violations: [] };
    const mended =
      round < MENDING_ROUNDS ? result.issues.filter((issue) => mend(issue, values, subject)) : [];
    if (mended.length === 0)
      return { values, violations: result.issues.map((issue) => describe(issue, values)) };
  }
}
