import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { stripVTControlCharacters } from 'node:util';
import { type Diagnostic, escapeHtml, type Problem } from '@millrace/core';

/** A diagnostic, with the lines of source around it if the caller has them. */
export type ShownError = Problem & Partial<Pick<Diagnostic, 'severity' | 'stack'>> & { frame?: string };

const SCRIPT_URL = '/.millrace/reload.js';
const EVENTS_URL = '/.millrace/events';
const SCRIPT = new URL('../browser/reload.js', import.meta.url);

/** Beyond this, reloading is quicker than sending the paths. */
const MOST_PATHS = 2000;
const MOST_ERRORS = 50;

function describe({ file, line, column, message, remedy, frame, stack }: ShownError): Record<string, string> {
  const place = file && line ? `${file}:${line}:${column ?? 1}` : file;
  const parts = Object.entries({ place, message, detail: frame ?? stack, remedy });
  return Object.fromEntries(parts.map(([name, text]) => [name, stripVTControlCharacters(text ?? '')]));
}

/** The open pages, and what they are told by server-sent events. */
export class LiveReload {
  readonly #clients = new Set<ServerResponse>();
  #errors: { shown: Record<string, string>[]; count: number } = { shown: [], count: 0 };
  #version = randomUUID();

  constructor(readonly basePath: () => string) {}

  /** Names the state of the site. A page that connects with another has missed a change, or a restart. */
  get version(): string {
    return this.#version;
  }

  #send(event: string, data: unknown, clients: Iterable<ServerResponse> = this.#clients): void {
    const message = `event: ${event}\ndata: ${JSON.stringify(data)}\n\n`;
    for (const client of clients) client.write(message);
  }

  #sendChange(paths: readonly string[] | undefined, clients?: ServerResponse[]): void {
    this.#send('change', { version: this.#version, base: this.basePath(), paths }, clients);
  }

  reload(paths?: readonly string[]): void {
    if (paths?.length === 0) return;
    this.#version = randomUUID();
    this.#sendChange(paths && paths.length <= MOST_PATHS ? paths : undefined);
  }

  showErrors(diagnostics: readonly ShownError[]): void {
    const errors = diagnostics.filter(({ severity }) => severity !== 'warning');
    this.#errors = { shown: errors.slice(0, MOST_ERRORS).map(describe), count: errors.length };
    this.#send('errors', this.#errors);
  }

  /** Works on bytes, so that a page in another encoding is not damaged. `path` is '' for a missing page. */
  inject(html: Buffer, path: string, version: string): Buffer {
    const attributes = Object.entries({ path, version, base: this.basePath() })
      .map(([name, value]) => ` data-${name}="${escapeHtml(encodeURIComponent(value))}"`)
      .join('');
    const end = html.toString('latin1').search(/<\/body\s*>(?:\s|<\/html\s*>)*$/i);
    const at = end === -1 ? html.length : end;
    const tag = Buffer.from(`<script defer src="${SCRIPT_URL}"${attributes}></script>`);
    return Buffer.concat([html.subarray(0, at), tag, html.subarray(at)]);
  }

  /** Answers a request for the script or its events; false for any other. */
  async answer(pathname: string, query: string, response: ServerResponse): Promise<boolean> {
    if (pathname === SCRIPT_URL) {
      const script = await readFile(SCRIPT);
      response.writeHead(200, { 'Content-Type': 'text/javascript; charset=utf-8' }).end(script);
      return true;
    }
    if (pathname !== EVENTS_URL) return false;
    response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write('retry: 500\n\n');
    this.#clients.add(response);
    response.on('close', () => this.#clients.delete(response));
    if (new URLSearchParams(query).get('version') !== this.#version) this.#sendChange(undefined, [response]);
    this.#send('errors', this.#errors, [response]);
    return true;
  }
}
