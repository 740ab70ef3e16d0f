import { type Context, parseYaml, SiteError } from '@millrace/core';
import { LIMITS, lazy } from '@millrace/text';
import type * as Yaml from 'js-yaml';

/** Imported, it would be a second copy beside the one that reads front matter. */
const yaml = lazy<typeof Yaml>('js-yaml', import.meta.url)();

const PYTHON = 'tag:yaml.org,2002:python/';
/** What PyYAML takes for a switch. Titles such as "No" are typed without quotes too, so they stay text. */
const SWITCH = /^(?:(true|yes|on)|false|no|off)$/i;

/** A Python tag, which is never run: the name that it would import, and its arguments. */
export interface PythonName {
  python: string;
  kwds?: Record<string, unknown>;
}

const identify = (): boolean => false;
const nameIn = (tag: string): PythonName => ({ python: tag.slice(tag.lastIndexOf(':') + 1) });

function schemaFor(context: Context): Yaml.Schema {
  const variable = (name: unknown): unknown => {
    const value = context.env(String(name));
    const word = SWITCH.exec(value ?? '');
    return word ? Boolean(word[1]) : value;
  };
  const fromEnvironment = (items: unknown[]): unknown => {
    const names = items.length > 1 ? items.slice(0, -1) : items;
    return names.map(variable).find((value) => value !== undefined) ?? items[names.length] ?? null;
  };
  const collections = (prefix: string): Yaml.TagDefinition[] => [
    yaml.defineSequenceTag(prefix, {
      matchByTagPrefix: true,
      identify,
      create: (tag) => ({ tag, items: [] as unknown[] }),
      addItem: ({ items }, item) => void items.push(item),
      finalize: ({ tag, items }) => (tag === '!ENV' ? fromEnvironment(items) : items),
    }),
    yaml.defineMappingTag<Record<string, unknown>>(prefix, {
      matchByTagPrefix: true,
      identify,
      create: (tag) => ({ ...nameIn(tag) }),
      addPair(table, key, value) {
        table[String(key)] = value;
        return '';
      },
      has: (table, key) => Object.hasOwn(table, String(key)),
      keys: Object.keys,
      get: (table, key) => table[String(key)],
    }),
  ];
  return yaml.CORE_SCHEMA.withTags(
    yaml.mergeTag,
    // A version in a title, such as 1.10, must not lose its zero.
    { ...yaml.floatCoreTag, implicit: false },
    yaml.defineScalarTag(PYTHON, {
      matchByTagPrefix: true,
      identify,
      resolve: (_text, _is, tag) => nameIn(tag),
    }),
    yaml.defineScalarTag('!', {
      matchByTagPrefix: true,
      identify,
      resolve(text, _isExplicit, tag): unknown {
        if (tag === '!ENV') return fromEnvironment([text]);
        return tag === '!relative' ? text || '$page_dir' : `${tag} ${text}`;
      },
    }),
    ...collections(PYTHON),
    ...collections('!'),
  );
}

/** PyYAML lets the later lines of a list in brackets, or of a quoted text, start further left than YAML does. */
function indented(text: string, error: Yaml.YAMLException): string | undefined {
  if (!/deficient indentation/.test(error.reason) || !error.mark) return undefined;
  const start = text.lastIndexOf('\n', error.mark.position - 1) + 1;
  return /^ {80}/.test(text.slice(start))
    ? undefined
    : `${text.slice(0, start)}${' '.repeat(20)}${text.slice(start)}`;
}

/** Reads YAML as MkDocs does: with its tags, and the later of two equal keys. Undefined if there is no file. */
export function readYaml(file: string, context: Context): unknown {
  const typed = context.readText(file);
  if (typed === undefined) return undefined;
  const options = { schema: schemaFor(context), json: true, maxDepth: LIMITS.dataNesting, maxAliases: 1000 };
  for (let text: string | undefined = typed; ; ) {
    try {
      return yaml.loadAll(text, options)[0] ?? null;
    } catch (error) {
      if (!(error instanceof yaml.YAMLException)) throw error;
      text = indented(text, error);
      if (text !== undefined) continue;
      // Without tags, the usual parser explains the fault better.
      parseYaml(typed.replace(/(?<=[:-] +)![!\w]\S*/g, ''), file);
      const message = `This is not valid YAML: ${error.reason}.`;
      throw new SiteError({ file, line: (error.mark?.line ?? 0) + 1, message, remedy: 'Correct that line.' });
    }
  }
}
