import { LONGEST_TERM } from '../browser/format.ts';
import { grown } from './grown.ts';

const FIRST_BITS = 14;

/** A term in `units`, of which `common` are those of the term visited before. */
type Visit = (node: number, units: Uint16Array, length: number, common: number) => void;

/**
 * Gives each term a number, and lists the terms in order. It makes no string and compares none: a Chinese
 * site has millions of terms to count, and a `Map` with a sort takes several times as long.
 */
export class Trie {
  /** Nodes are numbered from 1; 0 is the root. */
  size = 1;
  /** A hash table of nodes, by parent and unit, that is at most half full. */
  #table = new Int32Array(1 << FIRST_BITS);
  #shift = 32 - FIRST_BITS;
  #parents = new Int32Array(1 << (FIRST_BITS - 1));
  #units = new Uint16Array(1 << (FIRST_BITS - 1));

  /** The node for a term that is one unit longer than that of `parent`. */
  child(parent: number, unit: number): number {
    const table = this.#table;
    const parents = this.#parents;
    const units = this.#units;
    let at = Math.imul(Math.imul(parent, 0x85ebca6b) ^ unit, 0x9e3779b1) >>> this.#shift;
    for (let node = table[at] as number; node !== 0; node = table[at] as number) {
      if (parents[node] === parent && units[node] === unit) return node;
      at = (at + 1) & (table.length - 1);
    }
    const node = this.size++;
    table[at] = node;
    parents[node] = parent;
    units[node] = unit;
    if (this.size === parents.length) this.#grow();
    return node;
  }

  #grow(): void {
    const { size } = this;
    this.#parents = grown(this.#parents, size);
    this.#units = grown(this.#units, size);
    this.#table = new Int32Array(4 * size);
    this.#shift--;
    this.size = 1;
    for (let node = 1; node < size; node++)
      this.child(this.#parents[node] as number, this.#units[node] as number);
  }

  /** Forgets every term, and keeps the memory. */
  clear(): void {
    this.#table.fill(0);
    this.size = 1;
  }

  /** Visits, in the order of their terms, the nodes that have a value. */
  walk(values: ArrayLike<number>, visit: Visit): void {
    const parents = this.#parents;
    const units = this.#units.subarray(0, this.size);
    const order = sortByByte(sortByByte(undefined, units, 0), units, 8);
    const firstChild = new Int32Array(this.size);
    const sibling = new Int32Array(this.size);
    for (let place = order.length - 1; place >= 0; place--) {
      const node = order[place] as number;
      const parent = parents[node] as number;
      sibling[node] = firstChild[parent] as number;
      firstChild[parent] = node;
    }
    const term = new Uint16Array(LONGEST_TERM);
    let depth = 0;
    let common = 0;
    for (let node = firstChild[0] as number; node !== 0; ) {
      term[depth] = units[node] as number;
      if (values[node]) {
        visit(node, term, depth + 1, common);
        common = depth + 1;
      }
      if (firstChild[node]) {
        node = firstChild[node] as number;
        depth++;
        continue;
      }
      for (; node !== 0 && !sibling[node]; depth--) node = parents[node] as number;
      node = sibling[node] as number;
      if (depth < common) common = depth;
    }
  }
}

/** One pass of a radix sort, over the given nodes or else all but the root. */
function sortByByte(nodes: Int32Array | undefined, units: Uint16Array, shift: number): Int32Array {
  const starts = new Int32Array(257);
  for (let node = 1; node < units.length; node++)
    (starts[(((units[node] as number) >> shift) & 255) + 1] as number)++;
  for (let byte = 1; byte < 256; byte++) (starts[byte] as number) += starts[byte - 1] as number;
  const sorted = new Int32Array(units.length - 1);
  for (let place = 0; place < sorted.length; place++) {
    const node = nodes ? (nodes[place] as number) : place + 1;
    sorted[(starts[((units[node] as number) >> shift) & 255] as number)++] = node;
  }
  return sorted;
}
