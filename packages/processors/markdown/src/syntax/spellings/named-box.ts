import type { Attributes } from '../attributes.ts';
import type { Container, Writer } from '../blocks/writer.ts';
import { admonition, isAdmonitionKind, plain, tab } from '../boxes.ts';
import type { Reading } from '../reading.ts';
import type { Box } from '../stand-ins.ts';
import type { CallTag } from '../tags.ts';

/** A block with a name, however it was spelled. */
export interface Named extends Pick<CallTag, 'name' | 'args' | 'positional'> {
  title?: string | undefined;
  source?: string | undefined;
  /** `:::note` is an admonition, but `{{< note >}}` is whatever the site makes of it. */
  isTag?: boolean;
}

const TAB_SET = /^(?:tabs|tab-?set|tabpane|code-?group)$/i;
const TAB = /^(?:tab|tab-?item|code-?group-?item)$/i;

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
const isOn = (value: unknown): boolean => value !== undefined && !/^(?:false|no)$/i.test(String(value));

export const isTabName = (name: string): boolean => TAB_SET.test(name) || TAB.test(name);

export function builtInBox(
  { name, args, positional, title, isTag }: Named,
  reading: Reading,
): Box | undefined {
  const { tabs, admonitions } = reading.syntax;
  if (tabs && TAB_SET.test(name)) return plain();
  if (tabs && TAB.test(name)) {
    const label = [title, args.label, args.title, args.name, args.header, positional[0], args.value].find(
      textOf,
    );
    return tab(String(label ?? 'Tab'), [args.default, args.select, args.selected].some(isOn), isOn(args.new));
  }
  const isGeneral = /^admonition$/i.test(name);
  const isFold = !isTag && name === 'details';
  if (!admonitions || !(isGeneral || isFold || (!isTag && isAdmonitionKind(name)))) return undefined;
  const attributes = Object.fromEntries(
    ['id', 'class'].flatMap((key) => (textOf(args[key]) ? [[key, String(args[key])]] : [])),
  ) as Attributes;
  return admonition({
    kind: textOf(args.type) ?? (isGeneral ? (textOf(positional[0]) ?? 'note') : name),
    title:
      title ?? textOf(args.title) ?? textOf(args.summary) ?? (isGeneral ? textOf(positional[1]) : undefined),
    fold: isFold ? (isOn(args.open) ? 'open' : 'closed') : undefined,
    attributes,
  });
}

/** Opens the site's component of that name, else the construct, else a call that a later step may answer. */
export function openNamed(named: Named, container: Omit<Container, 'prefix' | 'kind'>, out: Writer): boolean {
  const { reading } = out;
  const { name, args, positional, title, source } = named;
  let box = builtInBox(named, reading);
  if (box && reading.hasOwn(name)) box = undefined;
  if (!box && !reading.syntax.components) return false;
  const holds = box && /^code-?group$/i.test(name) ? 'codeTabs' : undefined;
  box ??= reading.call({
    name,
    args: { ...(title && { title }), ...args },
    positional,
    line: out.source.lineInPage(),
    inline: false,
    ...(source !== undefined && { source }),
  });
  out.openBox(box, { kind: 'fenced', holds, ...container });
  return true;
}
