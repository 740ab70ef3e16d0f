import { shieldWord } from './labels.ts';
import { checkLimit, Fault } from './source.ts';

/** A box with rows: a class or an entity. */
export interface Table {
  label: string;
  rows: string[];
}

/** The boxes of a class or ER diagram, by name. */
export class Tables extends Map<string, Table> {
  named(name: string): Table {
    const table = this.get(name) ?? { label: name, rows: [] };
    checkLimit('boxes', this.set(name, table).size);
    return table;
  }

  /** The library shows a box's id, so that is its label, with characters of no width to tell twins apart. */
  ids(): Map<Table, string> {
    if (this.size === 0) throw new Fault('it is empty');
    const taken = new Set<string>();
    return new Map(
      [...this.values()].map((table) => {
        let id = shieldWord(table.label);
        while (taken.has(id) || /^(?:class|namespace)?$/.test(id)) id += '\u200b';
        taken.add(id);
        return [table, id];
      }),
    );
  }
}
