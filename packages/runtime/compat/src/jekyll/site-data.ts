import { type Context, joinPath, parseJson, withoutExtension } from '@millrace/core';
import { lazy } from '@millrace/text';
import { readYaml } from '../mkdocs/yaml.ts';
import { Drop, wholeOf } from './liquid/values.ts';

const csv = lazy<typeof import('csv-parse/sync')>('csv-parse/sync', import.meta.url);
const keyOf = (name: string): string =>
  (name.endsWith('/') ? name : withoutExtension(name))
    .replace(/[^\w\s-]/g, '')
    .trim()
    .replace(/\s+/g, '_');
const isData = (name: string): boolean => /^[^.].*(?:\/|\.(?:ya?ml|json|[ct]sv))$/.test(name);

function readData(path: string, context: Context): unknown {
  const text = context.readText(path) ?? '';
  if (path.endsWith('.json')) return parseJson(text, path);
  if (!/\.[ct]sv$/.test(path)) return readYaml(path, context);
  const delimiter = path.endsWith('.tsv') ? '\t' : ',';
  return csv().parse(text, {
    columns: true,
    delimiter,
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
  });
}

/** A folder of `_data`. Each file is read when a layout first asks for it. */
export class DataFolder extends Drop<{ context: Context }> {
  constructor(readonly folder: string) {
    super();
  }

  keys({ context }: { context: Context }): string[] {
    return context.listFolder(this.folder).filter(isData).map(keyOf);
  }

  override entries(host: { context: Context }): unknown[] {
    return this.keys(host).map((key) => [key, this.get(key, host)]);
  }

  override whole(host: { context: Context }): unknown {
    return Object.fromEntries(this.keys(host).map((key) => [key, wholeOf(this.get(key, host), host)]));
  }

  get(key: string, { context }: { context: Context }): unknown {
    const name = context.listFolder(this.folder).find((each) => isData(each) && keyOf(each) === key);
    if (!name) return key === 'size' ? this.keys({ context }).length : undefined;
    const path = joinPath(this.folder, name.replace(/\/$/, ''));
    return name.endsWith('/')
      ? new DataFolder(path)
      : context.memo(`data ${path}`, (shared) => readData(path, shared));
  }
}
