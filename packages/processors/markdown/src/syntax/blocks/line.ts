/** A line from which the marks of quotes and lists are taken, one after the other. Tabs stop every four columns. */
export class Line {
  #column = 0;

  constructor(public rest: string) {}

  get indent(): number {
    let column = this.#column;
    for (let at = 0; ; at++) {
      const code = this.rest.charCodeAt(at);
      if (code === 32) column++;
      else if (code === 9) column += 4 - (column % 4);
      else return column - this.#column;
    }
  }

  /** What follows the indentation. */
  get text(): string {
    const first = this.rest.charCodeAt(0);
    return first === 32 || first === 9 ? this.rest.replace(/^[ \t]+/, '') : this.rest;
  }

  /** With spaces for tabs, which would stop elsewhere behind other marks. */
  get indented(): string {
    return ' '.repeat(this.indent) + this.text;
  }

  /** Takes up to this much indentation. */
  skip(columns: number): void {
    const end = this.#column + columns;
    while (this.#column < end && (this.rest[0] === ' ' || this.rest[0] === '\t')) {
      const width = this.rest[0] === ' ' ? 1 : 4 - (this.#column % 4);
      const taken = Math.min(width, end - this.#column);
      this.rest = ' '.repeat(width - taken) + this.rest.slice(1);
      this.#column += taken;
    }
  }

  /** Takes the indentation, and a mark of this length. */
  take(length: number): void {
    this.#column += this.indent + length;
    this.rest = this.text.slice(length);
  }
}
