import { decodeUtf8, encodeUtf8 } from '@millrace/text';

/** Stands for a page's HTML while layouts are put around it. */
export const SLOT = '\0body\0';

/**
 * A page's HTML. Decoding it and encoding it again costs more than a simple layout does, so it
 * stays as bytes unless something looks inside.
 */
export class Body {
  #text: string | undefined;

  constructor(readonly bytes: Buffer) {}

  get text(): string {
    this.#text ??= decodeUtf8(this.bytes);
    return this.#text;
  }

  /** Enough of the text to see its first tag. */
  get start(): string {
    const start = this.bytes.toString('latin1', 0, 64);
    return /^\s*<(?!!--).{8}/s.test(start) ? start : this.text;
  }

  /** Some HTML with the page in its slots. */
  textIn(html: string): string {
    return html === SLOT ? this.text : html.replaceAll(SLOT, () => this.text);
  }

  bytesIn(html: string): Buffer {
    if (!html.includes(SLOT)) return encodeUtf8(html);
    const parts = html.split(SLOT).flatMap((part) => [this.bytes, Buffer.from(part)]);
    return Buffer.concat(parts.slice(1));
  }
}
