import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';

/** The `source:line` that a map gives for the first place where a word stands. */
export function originOf(text, map, word) {
  const lines = text.slice(0, text.indexOf(word)).split('\n');
  const traced = new TraceMap({ ...(typeof map === 'string' ? JSON.parse(map) : map), sourceRoot: '' });
  const { source, line } = originalPositionFor(traced, { line: lines.length, column: lines.at(-1).length });
  return `${source}:${line}`;
}
