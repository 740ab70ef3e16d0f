import { remembered } from '@millrace/text';
import type { Note } from './trace.ts';

/** The notes of a build, in an order that does not depend on which task was first. */
export class Notes {
  readonly #byTopic = new Map<string, Set<string>>();

  add(notes: readonly Note[] = []): void {
    for (const { topic, value } of notes)
      remembered(this.#byTopic, topic, () => new Set()).add(JSON.stringify(value));
  }

  has(topic: string): boolean {
    return this.#byTopic.has(topic);
  }

  readonly on = (topic: string): unknown[] =>
    [...(this.#byTopic.get(topic) ?? [])].sort().map((text) => JSON.parse(text));
}
