import { type Context, joinPath, type Problem, parseToml, projectPath } from '@millrace/core';
import { tableOf, wordsOf } from '../book-parts.ts';

type Table = Record<string, unknown>;

/** A book.toml, and what is found not to carry over while it is read. */
export class Book {
  readonly problems: Problem[] = [];
  readonly file: string;
  readonly values: Table;
  readonly about: Table;
  readonly html: Table;
  readonly preprocessors: Table;
  readonly input: string;
  readonly #text: string;

  constructor(
    readonly folder: string,
    readonly context: Context,
  ) {
    this.file = joinPath(folder, 'book.toml');
    this.#text = context.readText(this.file) ?? '';
    this.values = parseToml(this.#text, this.file);
    this.about = tableOf(this.values.book);
    this.html = tableOf(tableOf(this.values.output).html);
    this.preprocessors = tableOf(this.values.preprocessor);
    this.input = this.pathOf(wordsOf(this.about.src) ?? 'src');
  }

  /** A path in book.toml, as one in the project. */
  pathOf(typed: string): string {
    return projectPath(this.context.root, joinPath(this.folder, typed));
  }

  /** Whether one of mdBook's own preprocessors, "links" or "index", runs. */
  runs(name: string): boolean {
    return tableOf(this.values.build)['use-default-preprocessors'] !== false || name in this.preprocessors;
  }

  /** Reports at the first line that has these words outside a comment. */
  warn(words: string, message: string, remedy: string): void {
    const index = this.#text.split('\n').findIndex((line) => line.split('#')[0]?.includes(words));
    this.problems.push({ file: this.file, ...(index !== -1 && { line: index + 1 }), message, remedy });
  }
}
