import type { Spelling } from '../blocks/spelling.ts';
import { definition, term } from '../boxes.ts';
import type { Reading } from '../reading.ts';

export const isDefinition = (line: string | undefined, { syntax }: Reading): boolean =>
  syntax.definitionLists && /^[ \t>]*:[ \t]+\S/.test(line ?? '');

/** `: meaning`, below its terms or below another definition. */
export const readDefinition: Spelling = (text, line, reader) => {
  const { out } = reader;
  if (!isDefinition(text, reader.reading)) return false;
  const needsNoTerm = reader.reading.syntax.dialect === 'mkdocs' && !out.paragraph;
  if (reader.isInText) {
    for (const words of out.takeText()) {
      out.openBox(term(words), { kind: 'fenced', width: 0 });
      out.closeFrom(out.open.length - 1);
    }
  } else if (out.open[out.matched]?.holds !== 'definition' && !needsNoTerm) return false;
  const { indent } = line;
  line.take(1);
  const width = indent + 1 + Math.min(line.indent, 3);
  out.openBox(definition(!reader.wasBlank), { kind: 'indented', width, holds: 'definition' });
  return line.text;
};
