import { posix } from 'node:path';
import { type Context, decodePath, folderOf, isExternalUrl, isRecord, type Origin } from '@millrace/core';
import { MAP_COMMENT, type MapOutput, type SourceMap } from '@millrace/web-assets';

export interface Mapped {
  /** Without the comment that named its map. */
  text: string;
  map?: SourceMap;
  /** How that map was published. */
  output: MapOutput;
}

function readMap(url: string, origin: Origin, context: Context): SourceMap | undefined {
  const inline = /^data:[^,]*?(;base64)?,(.*)$/.exec(url);
  if (!inline && (isExternalUrl(url) || url.startsWith('/') || !url.endsWith('.map'))) return undefined;
  const path = inline ? posix.basename(origin.source) : decodePath(url);
  const data = inline?.[2] ?? '';
  const embedded = inline?.[1] ? Buffer.from(data, 'base64').toString() : decodePath(data);
  const json = inline ? embedded : context.readText(posix.join(folderOf(origin.source), path));
  if (json === undefined) return undefined;
  try {
    const map: unknown = JSON.parse(json);
    if (!isRecord(map) || typeof map.mappings !== 'string') return undefined;
    const { sources, sourceRoot = '' } = map as unknown as SourceMap;
    const folder = posix.join(folderOf(origin.relative), folderOf(path), sourceRoot);
    const named = sources.map((source) => (isExternalUrl(source) ? source : posix.join(folder, source)));
    return { names: [], ...map, sources: named } as unknown as SourceMap;
  } catch {
    context.warn({
      file: origin.source,
      message: 'The source map that this file names is damaged, and was left out.',
    });
    return undefined;
  }
}

/** The map that a file arrives with: from gulp or an earlier step, or else the one that its last line names. */
export function withEarlierMap(text: string, attached: unknown, origin: Origin, context: Context): Mapped {
  const comment = MAP_COMMENT.exec(text);
  const url = comment?.[1] ?? comment?.[2];
  const map = (attached as SourceMap | undefined) ?? (url ? readMap(url, origin, context) : undefined);
  const output = map && url ? !url.startsWith('data:') || 'inline' : false;
  return { text: text.slice(0, comment?.index), map, output };
}
