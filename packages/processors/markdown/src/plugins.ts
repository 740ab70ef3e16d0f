import { resolve } from 'node:path';
import { type Context, importModule, SiteError } from '@millrace/core';
import type { Pluggable } from 'unified';
import type { PluginEntry } from './options.ts';

export interface LoadedPlugin {
  pluggable: Pluggable;
  /** For a local module: finds the line of it that threw. */
  explain?(error: unknown): SiteError;
}

/** YAML may say `- name: {options}`, as it does for steps. */
function asTuple(entry: PluginEntry): unknown[] {
  if (Array.isArray(entry)) return entry;
  if (typeof entry !== 'object' || 'plugins' in entry) return [entry];
  const [name, settings] = Object.entries(entry)[0] ?? [];
  return settings === null ? [name] : [name, settings];
}

/** `ssg` brings esbuild, with which a module's reads are recorded. A gulpfile has no cache, and is spared its size. */
async function importPlugin(
  name: string,
  context: Context,
): Promise<{ exports: Record<string, unknown> } & Pick<LoadedPlugin, 'explain'>> {
  const esbuild = await import('esbuild').catch(() => undefined);
  if (esbuild) return importModule(name, context, { compiler: async () => esbuild, from: import.meta.url });
  context.alwaysRun('esbuild is not installed');
  const { createJiti } = await import('jiti');
  const jiti = createJiti(resolve(context.root, 'gulpfile.js'), { fsCache: false });
  const found = [name, `./${name}`].map((each) => jiti.esmResolve(each, { try: true })).find(Boolean);
  if (found) return { exports: await jiti.import(found) };
  throw new SiteError({
    message: `Cannot find the module "${name}".`,
    remedy: 'Check the path, or install the package.',
  });
}

export async function loadPlugin(entry: PluginEntry, context: Context): Promise<LoadedPlugin> {
  const [plugin, ...settings] = asTuple(entry);
  const withSettings = (value: unknown): Pluggable =>
    (typeof value === 'function' ? [value, ...settings] : value) as Pluggable;
  if (typeof plugin !== 'string') return { pluggable: withSettings(plugin) };

  const { exports, explain } = await importPlugin(plugin, context);
  const values = Object.values(exports);
  const main = exports.default ?? (values.length === 1 ? values[0] : undefined);
  // CommonJS that was compiled from a module has its default one level down.
  const found = (main as { default?: unknown } | undefined)?.default ?? main;
  if (typeof found !== 'function' && !(found as { plugins?: unknown } | undefined)?.plugins) {
    throw new SiteError({
      message: `"${plugin}" is not a remark or rehype plugin.`,
      remedy: 'Make the plugin its default export.',
    });
  }
  return { pluggable: withSettings(found), explain };
}
