import { createRequire } from 'node:module';
import { type Problem, SiteError } from '@millrace/core';
import type { SourceMap } from '@millrace/web-assets';
import type * as Esbuild from 'esbuild';

const require = createRequire(import.meta.url);

export interface Minified {
  text: string;
  map?: SourceMap;
}

export const REMEDY = 'Correct it, or exclude the file from this step.';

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
