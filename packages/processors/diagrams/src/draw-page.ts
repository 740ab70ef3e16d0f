import { type Context, digestOf, escapeHtml, messageOf, type SiteFile, unescapeHtml } from '@millrace/core';
import { passageWarner, setContent } from '@millrace/pages';
import { decodeUtf8 } from '@millrace/text';
import { drawClasses } from './kinds/classes.ts';
import { drawEntities } from './kinds/entities.ts';
import { drawFlowchart } from './kinds/flowchart.ts';
import { drawPie } from './kinds/pie.ts';
import { drawSequence } from './kinds/sequence.ts';
import { drawStates } from './kinds/states.ts';
import { drawXyChart } from './kinds/xy-chart.ts';
import { Fault, readSource, type Source } from './source.ts';
import { type Drawing, figureOf } from './svg.ts';

interface Kind {
  header: RegExp;
  name: string;
  draw(source: Source): Drawing | Promise<Drawing>;
}

const KINDS: Kind[] = [
  { header: /^(?:graph|flowchart)\b/, name: 'Flowchart', draw: drawFlowchart },
  { header: /^sequenceDiagram\b/, name: 'Sequence diagram', draw: drawSequence },
  { header: /^stateDiagram\b/, name: 'State diagram', draw: drawStates },
  { header: /^classDiagram\b/, name: 'Class diagram', draw: drawClasses },
  { header: /^erDiagram\b/, name: 'Entity relationship diagram', draw: drawEntities },
  { header: /^pie\b/, name: 'Pie chart', draw: drawPie },
  { header: /^xychart\b/, name: 'Chart', draw: drawXyChart },
];

/** A fence, or the element that Mermaid's own script looks for. Comments and scripts match only to be passed over. */
const FENCE =
  /<!--.*?(?:-->|$)|<(script|style|textarea)\b.*?(?:<\/\1|$)|<pre[^<>]*><code [^<>]*\blang(?:uage)?-mermaid["' ][^<>]*>([^<]*)<\/code><\/pre>|<(pre|div) class="mermaid">(?:<code>)?([^<]*)(?:<\/code>)?<\/\3>/gs;

async function draw(source: Source, id: string): Promise<string> {
  const { header } = source;
  const kind = KINDS.find((each) => each.header.test(header.text));
  if (!kind) {
    const remedy =
      'Use a flowchart, a sequence, state, class or ER diagram, a pie or XY chart, or a picture.';
    throw new Fault(`"${/^\S{0,40}/.exec(header.text)}" is not a kind that can be drawn`, header, remedy);
  }
  return figureOf(await kind.draw(source), source, kind.name, id);
}

export async function drawPage(file: SiteFile, context: Context): Promise<void> {
  const before = decodeUtf8(file.contents);
  const warn = passageWarner(file, context);
  let html = '';
  let at = 0;
  for (const match of before.matchAll(FENCE)) {
    const escaped = match[2] ?? match[4];
    if (escaped === undefined) continue;
    const text = unescapeHtml(escaped).trimEnd();
    let shown = match[3] === 'div' ? `<pre class="mermaid">${escapeHtml(text)}</pre>` : match[0];
    try {
      const source = readSource(text);
      // Lists show the diagrams of several pages together.
      shown = await draw(source, `diagram-${digestOf(`${file.origin.source} ${match.index}`).slice(0, 8)}`);
      for (const { what, line } of source.omissions) {
        warn(text, { message: `A diagram is drawn without ${what}.` }, line.index);
      }
    } catch (error) {
      const { line, remedy = 'Correct it, or write it in another way.' } = error as Partial<Fault>;
      warn(text, { message: `A diagram is shown as typed: ${messageOf(error)}.`, remedy }, line?.index);
    }
    html += before.slice(at, match.index) + shown;
    at = match.index + match[0].length;
  }
  if (at > 0) setContent(file, before, html + before.slice(at));
}
