import { closestMatch, isRecord, parseDate, suggest, type Violation } from '@millrace/core';
import { coerce } from './coerce.ts';
import { type Field, type Fields, toField } from './fields.ts';
import { fieldName, type Outcome, type Subject, type Values } from './outcome.ts';

const WANTED: Record<Field['type'], [what: string, remedy: string]> = {
  string: ['text', 'Put quotes around it.'],
  number: ['a number', 'Write it as 12 or 12.5.'],
  integer: ['a whole number', 'Write it as 12.'],
  boolean: ['true or false', 'Write true or false.'],
  date: ['a date', 'Write it as 2031-03-01.'],
  url: ['a URL', 'Write it as https://example.org/ or /page/.'],
  list: ['a list', 'Write it as [one, two].'],
  object: ['keys with values', 'Indent its keys below it.'],
  any: ['anything', ''],
};

function show(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? 'keys with values' : JSON.stringify(value).replace(/(?<=^.{60}).{4,}/su, '…"');
}

const isAbsent = (value: unknown): boolean => value === undefined || value === null || value === '';

class Checker {
  readonly violations: Violation[] = [];

  constructor(
    readonly timezone: string,
    readonly isStrict: boolean,
  ) {}

  #refuse(path: PropertyKey[], fault: string, remedy?: string): undefined {
    this.violations.push({ path, message: `${fieldName(path)} ${fault}.`, remedy });
  }

  #typed(value: unknown, field: Field, path: PropertyKey[]): unknown {
    if (field.type === 'any') return value;
    if (field.type === 'object')
      return isRecord(value) ? this.keys(value, field.fields ?? {}, path) : undefined;
    if (field.type !== 'list') return coerce(value, field.type, this.timezone);
    const item = field.of as Field;
    // A date or an address may have a comma in it.
    const isSingle = value instanceof Date || item.type === 'date' || item.type === 'url';
    const items = Array.isArray(value) ? value : isSingle ? [value] : coerce(value, 'array', this.timezone);
    return (items as unknown[] | undefined)?.map((each, index) => this.value(each, item, [...path, index]));
  }

  #checkSize(value: unknown, { min, max }: Field, path: PropertyKey[]): void {
    const size = typeof value === 'string' || Array.isArray(value) ? [...value].length : value;
    if (typeof size !== 'number') return;
    const found = typeof value === 'number' ? `is ${size}` : `has a length of ${size}`;
    if (min !== undefined && size < min) this.#refuse(path, found, `The least allowed is ${min}.`);
    if (max !== undefined && size > max) this.#refuse(path, found, `The most allowed is ${max}.`);
  }

  value(given: unknown, field: Field, path: PropertyKey[]): unknown {
    if (isAbsent(given) && field.default === '') return '';
    const value = isAbsent(given) ? structuredClone(field.default) : given;
    if (isAbsent(value))
      return field.optional ? undefined : this.#refuse(path, 'is empty', 'Give it a value.');
    const typed = this.#typed(value, field, path);
    if (typed === undefined) {
      const [what, remedy] = WANTED[field.type];
      const verb = isAbsent(given) ? 'has the default' : 'is';
      const fault = field.type === 'date' ? parseDate(value, this.timezone).fault : undefined;
      return this.#refuse(path, `${verb} ${show(value)}, which ${fault ?? `is not ${what}`}`, remedy);
    }
    this.#checkSize(typed, field, path);
    if (!field.choices) return typed;
    const choice = field.choices.find((each) => typeof typed !== 'object' && String(each) === String(typed));
    if (choice !== undefined) return field.type === 'any' ? choice : typed;
    const remedy = suggest(String(typed), field.choices.map(String));
    return this.#refuse(path, `is ${show(value)}, which is not one of its choices`, remedy);
  }

  keys(given: Values, fields: Fields, path: PropertyKey[], known: readonly string[] = []): Values {
    const values = { ...given };
    const others = new Set(
      Object.keys(given).filter(
        (key) => !Object.hasOwn(fields, key) && !known.includes(key.trim().toLowerCase()),
      ),
    );
    for (const [key, input] of Object.entries(fields)) {
      const field = toField(input);
      const isWritten = Object.hasOwn(given, key);
      if (!isWritten && !field.optional && field.default === undefined) {
        const misspelt = closestMatch(key, others);
        if (misspelt) others.delete(misspelt);
        this.violations.push({
          path: [...path, misspelt ?? key],
          message: `${fieldName([...path, key])} is missing.`,
          remedy: misspelt ? `Is "${misspelt}" meant to be "${key}"?` : 'Add it.',
        });
        continue;
      }
      const value = this.value(isWritten ? given[key] : undefined, field, [...path, key]);
      if (value === undefined) delete values[key];
      else values[key] = value;
    }
    for (const key of this.isStrict ? others : []) {
      this.#refuse([...path, key], 'is not in the schema', suggest(key, Object.keys(fields)));
    }
    return values;
  }
}

/** Checks values against field types as they are written in YAML. */
export function checkFields(subject: Subject, fields: Fields, isStrict: boolean): Outcome {
  const given = { ...subject.values };
  for (const [key, value] of Object.entries(subject.implied)) {
    if (Object.hasOwn(fields, key) && isAbsent(given[key]) && !isAbsent(value)) given[key] = value;
  }
  const checker = new Checker(subject.timezone, isStrict);
  return { values: checker.keys(given, fields, [], subject.known), violations: checker.violations };
}
