import { createRequire } from 'node:module';
import { type Problem, SiteError, type Warn } from '@millrace/core';
import type { SourceMap } from '@millrace/web-assets';
import type * as Esbuild from 'esbuild';
import type * as Lightning from 'lightningcss';
import {
  checkBlocksAreClosed,
  hideFragileProperties,
  restoreFragileProperties,
  withoutHacks,
} from './css-syntax.ts';

const require = createRequire(import.meta.url);

export interface Minified {
  text: string;
  map?: SourceMap;
}

const REMEDY = 'Correct it, or exclude the file from this step.';
/**
 * Told of no browsers, the minifier drops the prefixes and fallbacks that the newest do not need, and
 * shortens media queries to a form that Safari before 16.4 ignores. A major version is bits 16 and up.
 */
const BROWSERS = { chrome: 87 << 16, firefox: 78 << 16, safari: 14 << 16, ios_saf: 14 << 16 };

/** `name` is what the map calls the source; without it there is no map. */
export function minifyCss(css: string, warn: Warn, name?: string): Minified {
  checkBlocksAreClosed(css);
  const { transform, Features } = require('lightningcss') as typeof Lightning;
  const everyFeature = Object.values<number>(Features).reduce((all, feature) => all | feature);
  const run = (text: string): Lightning.TransformResult =>
    transform({
      filename: name ?? 'style.css',
      code: Buffer.from(hideFragileProperties(text)),
      minify: true,
      sourceMap: name !== undefined,
      targets: BROWSERS,
      exclude: everyFeature & ~(Features.VendorPrefixes | Features.MediaQueries),
    });
  const runWithoutHacks = (fault: unknown): Lightning.TransformResult => {
    const cleaned = withoutHacks(css);
    if (cleaned === css) throw fault;
    return run(cleaned);
  };
  let result: Lightning.TransformResult;
  try {
    try {
      result = run(css);
    } catch (fault) {
      result = runWithoutHacks(fault);
    }
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } };
    if (!loc) throw error;
    throw new SiteError({ line: loc.line, column: loc.column, message: `${message}.`, remedy: REMEDY });
  }
  for (const { message, type, loc } of result.warnings) {
    // Unknown rules and selectors are kept as they are, and may just be newer than the minifier.
    if (!/AtRule|Selector/.test(type)) warn({ message, line: loc.line, column: loc.column });
  }
  const map = result.map && {
    ...JSON.parse(Buffer.from(result.map).toString()),
    sources: [name],
    sourcesContent: [css],
  };
  return { text: restoreFragileProperties(Buffer.from(result.code).toString()), map };
}

function problemOf({ text, location }: Esbuild.Message): Problem {
  const before = location && Buffer.from(location.lineText).subarray(0, location.column).toString();
  return { message: `${text}.`, line: location?.line, column: (before?.length ?? 0) + 1, remedy: REMEDY };
}

/** Names at the top of a script stay, since other scripts may use them. */
export async function minifyJs(js: string, name?: string): Promise<Minified> {
  const { transform } = require('esbuild') as typeof Esbuild;
  try {
    const { code, map } = await transform(js, {
      minify: true,
      legalComments: 'inline',
      sourcemap: name !== undefined,
      logLevel: 'silent',
    });
    return { text: code.trimEnd(), map: map ? { ...JSON.parse(map), sources: [name] } : undefined };
  } catch (error) {
    const { errors } = error as Partial<Esbuild.TransformFailure>;
    throw errors?.length ? new SiteError(errors.map(problemOf)) : error;
  }
}
