import { isRecord } from '@millrace/core';
import { type Field, type Fields, toField } from '../fields.ts';

const PLAIN_TYPES = {
  string: 'string',
  url: 'string',
  number: 'number',
  integer: 'number',
  boolean: 'boolean',
  date: 'Date',
  any: 'any',
};

function objectType(members: { key: string; isOptional: boolean; type: string }[]): string {
  const written = members.map(
    ({ key, isOptional, type }) =>
      `${/^[a-z_]\w*$/i.test(key) ? key : JSON.stringify(key)}${isOptional ? '?' : ''}: ${type}`,
  );
  return `{ ${written.join('; ')} }`;
}

function typeOfField({ type, choices, of, fields }: Field): string {
  if (choices)
    return choices.map((choice) => JSON.stringify(type === 'string' ? String(choice) : choice)).join(' | ');
  if (type === 'list') return `Array<${typeOfField(of as Field)}>`;
  return type === 'object' ? typeOfFields(fields ?? {}) : PLAIN_TYPES[type];
}

/** The type of what passes a schema of simple fields, with its defaults filled in. */
export function typeOfFields(fields: Fields): string {
  return objectType(
    Object.entries(fields).map(([key, input]) => {
      const field = toField(input);
      return {
        key,
        isOptional: Boolean(field.optional) && field.default === undefined,
        type: typeOfField(field),
      };
    }),
  );
}

/** One type that all of some values have. A key that only some objects have is optional. */
export function typeOfValues(values: readonly unknown[]): string {
  if (values.length === 0) return 'any';
  const types = new Set<string>();
  const [lists, records] = [values.filter(Array.isArray), values.filter(isRecord)];
  for (const value of values) {
    if (value === null) types.add('null');
    else if (value instanceof Date) types.add('Date');
    else if (typeof value !== 'object') types.add(typeof value === 'function' ? 'any' : typeof value);
  }
  if (lists.length > 0) types.add(`Array<${typeOfValues(lists.flat())}>`);
  if (records.length > 0) {
    const byKey = new Map<string, unknown[]>();
    for (const [key, value] of records.flatMap((record) => Object.entries(record))) {
      if (!byKey.get(key)?.push(value)) byKey.set(key, [value]);
    }
    types.add(
      objectType(
        [...byKey].map(([key, each]) => ({
          key,
          isOptional: each.length < records.length,
          type: typeOfValues(each),
        })),
      ),
    );
  }
  return [...types].sort().join(' | ');
}

interface JsonSchema {
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  anyOf?: JsonSchema[];
  items?: JsonSchema;
  properties?: Record<string, JsonSchema>;
  required?: string[];
}

/** For a schema that is given as an object, and so has no module to take a type from. */
export function typeOfJsonSchema(schema: JsonSchema): string {
  const { type, properties, required = [] } = schema;
  const literals = 'const' in schema ? [schema.const] : schema.enum;
  if (literals) return literals.map((value) => JSON.stringify(value)).join(' | ');
  if (schema.anyOf) return schema.anyOf.map(typeOfJsonSchema).join(' | ');
  if (type === 'array') return `Array<${typeOfJsonSchema(schema.items ?? {})}>`;
  if (properties) {
    return objectType(
      Object.entries(properties).map(([key, each]) => ({
        key,
        isOptional: !required.includes(key),
        type: typeOfJsonSchema(each),
      })),
    );
  }
  return type === 'null' ? type : (PLAIN_TYPES[type as 'string'] ?? 'any');
}
