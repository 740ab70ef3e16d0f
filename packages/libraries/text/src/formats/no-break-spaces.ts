const NO_BREAK = /[\u00A0\u202F]/g;
/** Indentation, list markers, and a key with the gap after its colon. */
const STRUCTURE = /^\s*(?:-\s+)*(?:[\w$./@-]+\s*:(?:\s+|$))?/;
const QUOTED_OR_GAP = /"(?:[^"\\]|\\.)*"|'[^']*'|(?<=[[{,:])\s+|(?<!\s)\s+(?=[\]},])/g;

const plain = (text: string): string => text.replace(NO_BREAK, ' ');

/**
 * YAML that was copied from a web page has no-break spaces where its syntax needs plain ones, and a parser
 * would take them for part of a key. Those inside values and text blocks are meant, and stay.
 */
export function withPlainSyntaxSpaces(yaml: string): string {
  if (yaml.search(NO_BREAK) === -1) return yaml;
  let blockIndent = Number.POSITIVE_INFINITY;
  const mend = (line: string): string => {
    const indent = line.search(/\S/);
    if (indent === -1) return plain(line);
    if (indent > blockIndent)
      return line.startsWith(' '.repeat(blockIndent + 1)) ? line : line.replace(/^\s+/, plain);
    const structure = STRUCTURE.exec(line)?.[0] ?? '';
    const value = line.slice(structure.length).trimEnd();
    blockIndent = /^[|>]/.test(value) ? indent : Number.POSITIVE_INFINITY;
    const inFlow = (part: string): string => (part.trim() ? part : plain(part));
    return plain(structure) + (/^[[{]/.test(value) ? value.replace(QUOTED_OR_GAP, inFlow) : value);
  };
  return yaml.split('\n').map(mend).join('\n');
}
