import type * as Yaml from 'js-yaml';
import { SiteError } from '../diagnostics.ts';
import { lazy } from '../lazy.ts';
import { LIMITS } from '../limits.ts';
import { orUndefined } from '../or-undefined.ts';
import { type Position, positionAt } from '../position.ts';
import { withPlainSyntaxSpaces } from './no-break-spaces.ts';
import { parseSimpleYaml } from './simple-yaml.ts';

const yaml = lazy<typeof Yaml>('js-yaml', import.meta.url);

/** A number only where it prints as it was typed, so that `1.10` and `007` stay text. */
function numberAsTyped(tag: Yaml.ScalarTagDefinition<number>): Yaml.ScalarTagDefinition<number> {
  return {
    ...tag,
    resolve(source, isExplicit, tagName) {
      const value = tag.resolve(source, isExplicit, tagName);
      return isExplicit || String(value) === source ? value : yaml().NOT_RESOLVED;
    },
  };
}

/** A value, also one in a list, that starts with a character which YAML keeps for itself. */
const SYNTAX_AS_VALUE = /^[^"'#]*?(?:^ *- +|: +|\[ *|\[[^\][]*, *)([@`%*!]|[|>](?![\d+-]* *(?:#|$)))/;

let schema: Yaml.Schema | undefined;

function expandedSize(value: unknown, sizes: Map<object, number>): number {
  if (typeof value === 'string') return 1 + (value.length >> 6);
  if (typeof value !== 'object' || value === null) return 1;
  let size = sizes.get(value);
  if (size === undefined) {
    // A value that is met again while it is being measured contains itself.
    sizes.set(value, Number.POSITIVE_INFINITY);
    size = Object.values(value).reduce<number>((sum, item) => sum + expandedSize(item, sizes), 1);
    sizes.set(value, size);
  }
  return size;
}

function syntaxError(error: Yaml.YAMLException, text: string, file: string, firstLine: number): SiteError {
  let offset = Math.min(error.mark?.position ?? 0, text.trimEnd().length);
  // The parser notices an open bracket or quote only on a later line; the mistake is where it opened.
  if (/deficient indentation|unexpected end|missed comma/.test(error.reason)) {
    const unclosed = /^[^\n#]*?[:-] +(?:\[[^\]\n]*|\{[^}\n]*|"[^"\n]*|'[^'\n]*)$/gm;
    const opening = [...text.matchAll(unclosed)].findLast((match) => match.index <= offset);
    if (opening) offset = opening.index + opening[0].search(/(?<=[:-] +)[[{"']/);
  }
  const { line, column } = positionAt(text, offset);
  const mark = SYNTAX_AS_VALUE.exec(text.split('\n')[line - 1] ?? '')?.[1];
  const reason = mark
    ? `a value that starts with "${mark}" is not read as text (${error.reason})`
    : error.reason;
  let remedy = 'Check the indentation, and put quotes around a value that has brackets or ": " in it.';
  if (mark) remedy = 'Put quotes around the value.';
  else if (/^ *\t/m.test(text)) remedy = 'Indent with spaces, not tabs.';
  const message = `This is not valid YAML: ${reason}.`;
  return new SiteError({ file, line: line + firstLine - 1, column, message, remedy });
}

export function parseYaml(text: string, file: string, firstLine = 1): unknown {
  return parseSimpleYaml(text) ?? parseAnyYaml(withPlainSyntaxSpaces(text), file, firstLine);
}

function parseAnyYaml(text: string, file: string, firstLine: number): unknown {
  const { CORE_SCHEMA, intCoreTag, floatCoreTag, mergeTag } = yaml();
  schema ??= CORE_SCHEMA.withTags(numberAsTyped(intCoreTag), numberAsTyped(floatCoreTag), mergeTag);
  let documents: unknown[];
  try {
    documents = yaml()
      .loadAll(text, { schema, maxDepth: LIMITS.dataNesting })
      .filter((value) => value !== null);
  } catch (error) {
    throw error instanceof yaml().YAMLException ? syntaxError(error, text, file, firstLine) : error;
  }
  const refuse = (message: string, remedy: string): never => {
    throw new SiteError({ file, line: firstLine, message, remedy });
  };
  if (documents.length > 1) refuse('This holds several YAML documents.', 'Remove the "---" between them.');
  if (text.includes('&') && expandedSize(documents[0], new Map()) > LIMITS.yamlExpandedValues + text.length) {
    refuse(
      `YAML aliases expand to more than ${LIMITS.yamlExpandedValues} values.`,
      'Use fewer nested aliases.',
    );
  }
  return documents[0];
}

/** Where a key or list item stands in YAML or JSON; failing that, its nearest parent. */
export function locateInYaml(typed: string, path: readonly PropertyKey[]): Position {
  const text = withPlainSyntaxSpaces(typed);
  const events = orUndefined(() => yaml().parseEvents(text, {})) ?? [];
  const { SCALAR, MAPPING, SEQUENCE, POP } = yaml().EVENT_ID;
  const after = (start: number): number => {
    let [at, depth] = [start, 0];
    do {
      const type = events[at++]?.type;
      if (type === MAPPING || type === SEQUENCE) depth++;
      else if (type === POP) depth--;
    } while (depth > 0 && at < events.length);
    return at;
  };
  const find = (parent: number, key: PropertyKey): { label: number; value: number } | undefined => {
    const type = events[parent]?.type;
    if (type !== MAPPING && type !== SEQUENCE) return undefined;
    for (let at = parent + 1, index = 0; at < events.length && events[at]?.type !== POP; index++) {
      const event = events[at] as Yaml.Event;
      const value = type === MAPPING ? after(at) : at;
      const name = type === MAPPING && event.type === SCALAR ? yaml().getScalarValue(text, event) : index;
      if (String(name) === String(key)) return { label: at, value };
      at = after(value);
    }
    return undefined;
  };
  let [node, offset] = [1, 0];
  for (const key of path) {
    const found = find(node, key);
    const label = found && events[found.label];
    if (!found || !label) break;
    if (label.type === SCALAR) offset = Math.max(offset, label.valueStart);
    else if ('start' in label) offset = label.start;
    node = found.value;
  }
  return positionAt(text, offset);
}
