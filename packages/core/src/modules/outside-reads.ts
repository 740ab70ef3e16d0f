import type { Context } from '../processor/context.ts';

/** Node's modules that give the same answers everywhere. */
const PURE_BUILTINS =
  /^(?:assert|buffer|crypto|events|path|punycode|querystring|stream|string_decoder|url|util|zlib)\b/;

export function recordBuiltin(name: string, entry: string, context: Context): void {
  if (!PURE_BUILTINS.test(name)) context.alwaysRun(`${entry} imports node:${name}`);
}

/**
 * Users' code may go round the context, to the environment, the clock or the network. What can be
 * named is recorded; the rest makes the result run every time. Guessing wrong costs time, not exactness.
 */
export function recordOutsideReads(code: string, entry: string, context: Context): void {
  const rest = code
    .replace(/\bprocess\.env(?:\.(\w+)|\["(\w+)"\])/g, (_all, dotted?: string, quoted?: string) => {
      context.env((dotted ?? quoted) as string);
      return '';
    })
    .replace(/new Date\(\)\)?\.get(?:UTC)?FullYear\(\)/g, () => {
      context.now('day');
      context.env('TZ');
      return '';
    });
  if (
    /\.(?:toLocale\w+|localeCompare|to(?:Date|Time)String|get(?:FullYear|Month|Date|Day|Hours))\(|\bIntl\./.test(
      rest,
    )
  ) {
    for (const name of ['TZ', 'LANG', 'LC_ALL']) context.env(name);
  }
  const unrecorded =
    /\bprocess\.\w+|\bnew Date\b(?!\((?!\)))|\bDate\.now\b|\bMath\.random\b|\brandom(?:UUID|Bytes|Int)\b|(?<![.\w])fetch\(|\bimport\((?!")/.exec(
      rest,
    );
  if (unrecorded) context.alwaysRun(`${entry} uses ${unrecorded[0].replace(/\($/, '')}`);
}
