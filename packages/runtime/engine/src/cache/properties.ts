import { decodeUtf8, encodeUtf8, type FileProperties } from '@millrace/core/run';
import { isRecord } from '@millrace/text';
import { decodeValue, encodeValue } from './values.ts';

/**
 * A file's properties as lines. Long lists, one level down, are most of their size and seldom read, so each
 * has a line of its own and is decoded when it is asked for. The first line has the rest, and their places.
 */

const LONG_LIST = 8;
const NEWLINE = Buffer.from('\n');

type Holder = Record<string, unknown>;
type Head = [properties: FileProperties, places: [name: string, key: string][]];

/** By holder and key: the lines of the lists that nothing has asked for. */
const unread = new WeakMap<object, Map<string, Buffer>>();

function lineOf(holder: Holder, key: string): Buffer | undefined {
  const waiting = unread.get(holder)?.get(key);
  // A step may have deleted the key and made it anew.
  if (waiting && Object.getOwnPropertyDescriptor(holder, key)?.get) return waiting;
  const list = holder[key];
  const text = Array.isArray(list) && list.length >= LONG_LIST && encodeValue(list);
  return text ? encodeUtf8(text) : undefined;
}

/** Undefined when a function or a class instance is among them. */
export function encodeProperties(properties: FileProperties): Buffer | undefined {
  const [rest, places]: Head = [{ ...properties }, []];
  const lines: Buffer[] = [];
  for (const [name, holder] of Object.entries(properties)) {
    // What a user wrote stays plain data, also to a program that prints it.
    if (name === 'data' || !isRecord(holder) || Object.getPrototypeOf(holder) !== Object.prototype) continue;
    if (Object.hasOwn(holder, '__proto__')) continue;
    const copy: Holder = {};
    for (const key of Object.keys(holder)) {
      const line = lineOf(holder, key);
      copy[key] = line ? null : holder[key];
      if (!line) continue;
      lines.push(NEWLINE, line);
      places.push([name, key]);
    }
    rest[name] = copy;
  }
  const head = encodeValue([rest, places]);
  return head === undefined ? undefined : Buffer.concat([encodeUtf8(head), ...lines]);
}

function putOff(holder: Holder, key: string, line: Buffer): void {
  const waiting = unread.get(holder) ?? new Map();
  unread.set(holder, waiting.set(key, line));
  let list: unknown;
  Object.defineProperty(holder, key, {
    get() {
      if (waiting.delete(key)) list = decodeValue(decodeUtf8(line));
      return list;
    },
    set(value) {
      waiting.delete(key);
      list = value;
    },
  });
}

/** Keeps `bytes`, which must stay as they are. */
export function decodeProperties(bytes: Buffer): FileProperties {
  let start = 0;
  const nextLine = (): Buffer => {
    const end = bytes.indexOf(NEWLINE[0] as number, start);
    const line = bytes.subarray(start, end === -1 ? undefined : end);
    start = end + 1;
    return line;
  };
  const [properties, places] = decodeValue<Head>(decodeUtf8(nextLine()));
  for (const [name, key] of places) putOff(properties[name] as Holder, key, nextLine());
  return properties;
}
