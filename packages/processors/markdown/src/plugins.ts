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

export async function loadPlugin(entry: PluginEntry, context: Context): Promise<LoadedPlugin> {
  const [plugin, ...settings] = asTuple(entry);
  const withSettings = (value: unknown): Pluggable =>
    (typeof value === 'function' ? [value, ...settings] : value) as Pluggable;
  if (typeof plugin !== 'string') return { pluggable: withSettings(plugin) };

  const { exports, explain } = await importModule(plugin, context, {
    compiler: () => import('esbuild'),
    from: import.meta.url,
  });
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
