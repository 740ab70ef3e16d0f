import { shield } from '../labels.ts';
import { drawWithLibrary } from '../library.ts';
import { applyRules, checkLimit, Fault, rule, type Source, unquoted } from '../source.ts';
import { type Drawing, FAINT, seriesColour } from '../svg.ts';

const NUMBER = String.raw`[-+]?\d*\.?\d+`;
const AXIS = new RegExp(
  String.raw`^([xy]-axis)\s*("[^"]*"|[^["]*?)\s*(?:\[(.+)\]|(${NUMBER})\s*-->\s*(${NUMBER}))?$`,
);
const SERIES = new RegExp(
  String.raw`^(bar|line)\s*("[^"]*"|[^["]*)\s*\[(\s*${NUMBER}(?:\s*,\s*${NUMBER})*\s*)\]$`,
);

/** What the library's stylesheet would have given each class. */
function attributesOf(classes: string): string {
  const colour = seriesColour(Number(/color-(\d+)/.exec(classes)?.[1]));
  if (/grid/.test(classes)) return `fill="${FAINT}"`;
  if (/shadow/.test(classes)) return 'fill="none"';
  if (/-bar/.test(classes)) return `fill="${colour}" fill-opacity="0.45" stroke="${colour}"`;
  if (/legend-line/.test(classes)) return `stroke="${colour}"`;
  if (/-line/.test(classes)) return `fill="none" stroke="${colour}" stroke-width="2.5"`;
  return /-dot/.test(classes) ? `fill="${colour}"` : '';
}

export function drawXyChart(source: Source): Promise<Drawing> {
  const lines = [/horizontal/.test(source.header.text) ? 'xychart-beta horizontal' : 'xychart-beta'];
  const names: Record<string, string[]> = { bar: [], line: [] };
  const lengths: number[] = [];
  let categories: string[] | undefined;
  const rules = [
    rule(/^title\s+(.+)/, ([title]) => Object.assign(source, { title })),
    rule(AXIS, ([axis, typed = '', list, low, high], line) => {
      const title = unquoted(typed) && `"${shield(unquoted(typed))}"`;
      if (list) categories = list.match(/\s*"[^"]*"|[^,]+/g)?.map((name) => shield(unquoted(name)));
      if (axis === 'x-axis' && !list && !low)
        source.omissions.push({ what: 'the title of an axis that has no values', line });
      lines.push(
        `${axis} ${title} ${list ? `[${categories}]` : low && `${Number(low)} --> ${Number(high)}`}`,
      );
    }),
    rule(SERIES, ([kind = '', name = '', values = '']) => {
      names[kind]?.push(unquoted(name));
      lengths.push(values.split(',').length);
      lines.push(`${kind} [${values}]`);
    }),
  ];
  for (const line of source.lines) applyRules(line, rules);
  if (lengths.length === 0) throw new Fault('it has no values');
  checkLimit(
    'rows',
    lengths.reduce((sum, length) => sum + length),
  );
  if (Math.max(...lengths) > (categories?.length ?? (lengths[0] as number))) {
    throw new Fault('a series has more values than the x axis has places');
  }
  return drawWithLibrary({
    lines,
    parts: 0,
    touchUp: (body) =>
      body
        .replace(/class="(xychart-[^"]*)"/g, (_all, classes: string) => attributesOf(classes))
        .replace(/(?<=>)(Bar|Line) (\d+)(?=<)/g, (usual, kind: string, number) =>
          shield(names[kind.toLowerCase()]?.[number - 1] || usual),
        ),
  });
}
