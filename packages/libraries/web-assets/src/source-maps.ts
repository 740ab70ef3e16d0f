import { createRequire } from 'node:module';
import { posix } from 'node:path';
import type remapping from '@jridgewell/remapping';
import { type Context, encodePath, nameOf, pathOf, type SiteFile } from '@millrace/core';

const require = createRequire(import.meta.url);

/** As gulp keeps it in `file.sourceMap`: `sources` are relative to the input folder. */
export interface SourceMap {
  version: 3;
  file?: string;
  sourceRoot?: string;
  sources: string[];
  sourcesContent?: (string | null)[];
  names: string[];
  mappings: string;
}

declare module '@millrace/core' {
  interface SiteFile {
    sourceMap?: SourceMap;
  }
}

/** `true` writes a `.map` file beside the output; `inline` puts the map into it. */
export type MapOutput = boolean | 'inline';

/** A last line that says where a file's map is. */
export const MAP_COMMENT =
  /\n?(?:\/\*[#@] sourceMappingURL=([^\s*]+)\s*\*\/|\/\/[#@] sourceMappingURL=([^\s'"`]+))\s*$/;

/** Leads each source of `map` back through the map that `earlier` has for it, if any. */
export function chainMaps(map: SourceMap, earlier: (source: string) => SourceMap | undefined): SourceMap {
  const remap = require('@jridgewell/remapping') as typeof remapping;
  const { sources, sourcesContent, names, mappings } = remap(map, (source, loading) => {
    const found = loading.depth === 1 ? earlier(source) : undefined;
    // The map that gulp starts a file with is empty, and would map everything to nothing.
    if (!found?.mappings) return null;
    // Its sources are relative to the input folder already, not to the file that it describes.
    loading.source = '';
    return { ...found, sourceRoot: undefined };
  });
  return { version: 3, sources, sourcesContent, names, mappings } as SourceMap;
}

/** Puts the map on the file, and writes it where `output` says. Returns the file and any map file. */
export function attachMap(file: SiteFile, map: SourceMap, output: MapOutput, context: Context): SiteFile[] {
  const path = pathOf(file);
  file.sourceMap = { ...map, file: path };
  if (!output) return [file];
  const toInput = posix.relative(posix.dirname(`/${path}`), '/');
  const json = JSON.stringify({
    ...map,
    file: nameOf(path),
    sourceRoot: toInput ? `${toInput}/` : undefined,
  });
  const url =
    output === 'inline'
      ? `data:application/json;charset=utf-8;base64,${Buffer.from(json).toString('base64')}`
      : encodePath(`${nameOf(path)}.map`).replace(/[*']/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  const comment = /\.css$/i.test(path) ? `/*# sourceMappingURL=${url} */` : `//# sourceMappingURL=${url}`;
  file.contents = Buffer.from(`${file.contents.toString().trimEnd()}\n${comment}\n`);
  return output === 'inline' ? [file] : [file, context.createFile(`${path}.map`, json)];
}
