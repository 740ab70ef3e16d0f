import { linesOf, widthOf } from '../labels.ts';
import { applyRules, checkLimit, Fault, rule, type Source } from '../source.ts';
import { type Drawing, PAPER, seriesColour, textAt } from '../svg.ts';

const RADIUS = 110;
const ROW = 22;

export function drawPie(source: Source): Drawing {
  const slices: { label: string; value: number }[] = [];
  let showsValues = false;
  const rules = [
    rule(/^(?:pie\b)?\s*(showData)?\s*(?:title\s+(.+))?$/, ([shows, title]) => {
      showsValues ||= !!shows;
      source.title = title || source.title;
    }),
    rule(/^(["'])(.*)\1\s*:\s*(\d*\.?\d+)$/, ([, label = '', value]) =>
      checkLimit('boxes', slices.push({ label: linesOf(label).join(' '), value: Number(value) })),
    ),
  ];
  for (const line of [source.header, ...source.lines]) applyRules(line, rules);
  const total = slices.reduce((sum, { value }) => sum + value, 0);
  if (!(total > 0 && Number.isFinite(total))) throw new Fault('it has no values');

  const height = Math.max(2 * RADIUS, slices.length * ROW) + 8;
  const at = (share: number): string =>
    `${(RADIUS * Math.sin(2 * Math.PI * share)).toFixed(2)} ${(-RADIUS * Math.cos(2 * Math.PI * share)).toFixed(2)}`;
  let [body, done, widest] = ['', 0, 0];
  for (const [index, { label, value }] of slices.entries()) {
    const share = value / total;
    // In two halves, since one arc cannot make a whole circle.
    const arcs = [done + share / 2, done + share]
      .map((end) => `A${RADIUS} ${RADIUS} 0 0 1 ${at(end)}`)
      .join('');
    const text = `${label}: ${showsValues ? `${value}, ` : ''}${Number((share * 100).toFixed(1))}%`;
    const top = (index - slices.length / 2) * ROW;
    body += `<g fill="${seriesColour(index)}"><path d="M0 0L${at(done)}${arcs}z" stroke="${PAPER}"/>`;
    body += `<rect x="${RADIUS + 24}" y="${top + 2}" width="13" height="13"/></g>${textAt([text], RADIUS + 44, top, 'start')}`;
    done += share;
    widest = Math.max(widest, widthOf(text));
  }
  return { left: -RADIUS - 4, top: -height / 2, width: 2 * RADIUS + 56 + widest, height, body };
}
