import { parseAttributes } from '../attributes.ts';
import { Line } from '../blocks/line.ts';
import type { Reader, Spelling } from '../blocks/spelling.ts';
import type { Container } from '../blocks/writer.ts';
import { admonition, element, isAdmonitionKind, tab } from '../boxes.ts';
import { parseArguments } from '../tags.ts';
import { builtInBox, type Named, openNamed } from './named-box.ts';

const ADMONITION = /^(!!!|\?\?\?\+?) ?([\p{L}\p{N}_-]+)((?: +[\w-]+)*?(?= +["']| *$))? *(.*?)\s*$/u;
const TAB = /^===([!+]{0,2}) +(["'])(.*)\2\s*$/;

/** How much further than this line the next one with text is indented. */
function stepIn({ source }: Reader): number {
  const columnOf = (text = ''): number =>
    new Line(text.replace(/^[\s>]*>/, (marks) => ' '.repeat(marks.length))).indent;
  const next = source.find(/[^\s>]/);
  const own = source.lines[source.at]?.replace(/^(?:[\s>]|[-+*] |\d+[.)] )*/, (marks) =>
    marks.replace(/\S/g, ' '),
  );
  return next === undefined ? 0 : columnOf(source.lines[next]) - columnOf(own);
}

/** `!!! note "Title"`, `??? note` and `=== "One"`, whose bodies are indented. */
export const readIndented: Spelling = (text, line, reader) => {
  const { admonitions, tabs } = reader.reading.syntax;
  const [, sign, kind, classes = '', rest = ''] = (admonitions && ADMONITION.exec(text)) || [];
  const [, flags = '', , label] = (tabs && TAB.exec(text)) || [];
  if (!kind && label === undefined) return false;
  const step = stepIn(reader);
  const quoted = /^(["'])(.*)\1$/.exec(rest)?.[2];
  if (kind && step < 2 && quoted === undefined && !isAdmonitionKind(kind)) return false;
  // Words without quotes are classes to Python-Markdown, but whoever writes a capital means a title.
  const isTitle = quoted === undefined && (rest !== '' || /[A-Z]/.test(classes));
  const box = kind
    ? admonition({
        kind,
        title: isTitle ? `${classes} ${rest}`.trim() : quoted,
        fold: sign === '!!!' ? undefined : sign === '???' ? 'closed' : 'open',
        attributes: classes && !isTitle ? { class: classes.trim() } : {},
      })
    : tab(label ?? '', flags.includes('+'), flags.includes('!'));
  reader.out.openBox(box, { kind: 'indented', width: line.indent + (step === 2 || step === 3 ? step : 4) });
  return true;
};

/** A longer line of marks than any that is open also ends the innermost box. */
function endingWith(marks: string, { out }: Reader): Pick<Container, 'width' | 'endsAt'> {
  const outer = out.open.slice(0, out.matched);
  const isMarks = (text: string): boolean => text.length >= 3 && text === marks.charAt(0).repeat(text.length);
  const isOuters = (text: string): boolean => outer.some((each) => each.endsAt?.(text) !== undefined);
  const ends = (text: string): boolean =>
    text === marks ||
    (marks.startsWith(':') && isMarks(text) && text.length > marks.length && !isOuters(text));
  return { width: 0, endsAt: (text) => (ends(text) ? '' : undefined) };
}

/** The lines up to those marks, as typed. */
function bodyUntil(marks: string, { source }: Reader): string {
  const end = source.find(marks) ?? source.lines.length;
  return source.lines.slice(source.at + 1, Math.min(end, source.at + 2000)).join('\n');
}

const COLONS =
  /^(:{2,}) *(?:\{([a-z][\w-]*)\}|([\p{L}][\p{L}\p{N}_-]*)(?=$|[\s[{]))?(?:\[(.*)\](?=\s*(?:\{|$)))?(.*)$/u;

/** `:::tip Title`, `:::note[Title]{#id}`, `::: {.class}`, and `::name{key=value}`, which has no body. */
export const readColons: Spelling = (text, _line, reader) => {
  const { reading, out } = reader;
  const [, marks = '', inBraces, word, label, rest = ''] = COLONS.exec(text.trimEnd()) ?? [];
  const [, before = rest, braces] = /^(.*?)\{([^{}]*)\}$/.exec(rest) ?? [];
  const attributes = braces === undefined ? undefined : parseAttributes(braces);
  const words = (attributes ? before : rest).trim();
  const name = inBraces ?? word ?? /\bcallout-(\w+)/.exec(attributes?.class ?? '')?.[1];
  if (marks.length === 2) {
    if (!word || !reading.syntax.components || words || text[2] === ' ' || !(label ?? attributes))
      return false;
    const call = { name: word, args: attributes ?? {}, positional: label ? [label] : [] };
    const { start, end } = reading.call({ ...call, line: out.source.lineInPage(), inline: false });
    out.startBlock();
    out.mark({ html: `${start}${end}\n` });
    return true;
  }
  if (!name) {
    if (!attributes || words || !reading.syntax.attributes) return false;
    out.openBox(element('div', attributes), { kind: 'fenced', ...endingWith(marks, reader) });
    return true;
  }
  const typed = /^[\w-]+=/.test(words) ? parseArguments(words) : undefined;
  const named: Named = {
    name,
    args: { ...attributes, ...typed?.args },
    positional: typed?.positional ?? [],
    title: label ?? (typed ? undefined : words || undefined),
    source: bodyUntil(marks, reader),
  };
  return openNamed(named, endingWith(marks, reader), out);
};

const SLASHES = /^(\/{3,}) *([a-z][\w-]*) *(?:\| *(.*?))?\s*$/i;
const SLASHES_OPTION = /^[\s>]* {4}([\w-]+): *(.*?)\s*$/;

/** `/// note | Title`, with its options indented right below. */
export const readSlashes: Spelling = (text, _line, reader) => {
  const { reading, out, source } = reader;
  const [, marks = '', name, title] = SLASHES.exec(text) ?? [];
  if (!name || source.find(marks) === undefined) return false;
  const named: Named = { name, args: {}, positional: [], title };
  const isElement = reading.syntax.attributes && /^(?:html|define|(?:figure-|table-)?caption)$/.test(name);
  // A comment in Rust starts in the same way.
  const isKnown = isElement || builtInBox(named, reading) || reading.hasOwn(name);
  if (!isKnown && !(reading.syntax.dialect === 'mkdocs' && reading.syntax.components)) return false;
  for (; ; source.at++) {
    const [, key, value = ''] = SLASHES_OPTION.exec(source.lines[source.at + 1] ?? '') ?? [];
    if (!key) break;
    named.args[key] = value.replace(/^(["'])(.*)\1$/, '$2');
  }
  const ending = endingWith(marks, reader);
  if (!isElement) return openNamed({ ...named, source: bodyUntil(marks, reader) }, ending, out);
  const [, tag = 'div', selector = ''] = (name === 'html' && /^([a-z][\w-]*)(.*)$/i.exec(title ?? '')) || [];
  const attributes = parseAttributes(selector.replace(/[[\]]|(?=#)/g, ' ')) ?? {};
  out.openBox(element(tag, name.endsWith('caption') ? { class: 'caption' } : attributes), {
    kind: 'fenced',
    ...ending,
  });
  return true;
};
