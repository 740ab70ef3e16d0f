import { posix, resolve } from 'node:path';
import {
  decodeText,
  joinPath,
  type Problem,
  projectPath,
  remembered,
  SiteError,
  urlOfPath,
} from '@millrace/text';
import type { Context } from '../context.ts';
import { createVinyl, type FileData, type SiteFile } from '../file.ts';
import type { SiteSettings } from '../settings.ts';
import type { Catalog, FileView } from '../site/catalog.ts';
import { computedObject, copyOf } from '../site/read-only.ts';
import type { Step } from '../step.ts';
import { clockAt, type Host } from './host.ts';
import { ADVICE, Trace } from './trace.ts';

type Memo = { trace: Trace } & ({ value: unknown } | { error: unknown });

const memos = new WeakMap<Host, Map<Step, Map<string, Memo>>>();

/** Says that it has whatever the rules add. */
export interface TaskContext<Options = unknown> extends Context<Options> {}

// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor has the rules add the rest
export class TaskContext<Options = unknown> {
  readonly options: Options;
  readonly root: string;
  readonly input: string;
  readonly output: string;
  readonly signal: AbortSignal | undefined;
  readonly dropped = new Set<FileView>();
  readonly #step: Step;
  readonly #host: Host;
  readonly #trace: Trace;
  readonly #source: string | undefined;
  #site: SiteSettings | undefined;
  #data: Record<string, unknown> | undefined;

  constructor(step: Step, host: Host, trace: Trace, source?: string) {
    this.#step = step;
    this.#host = host;
    this.#trace = trace;
    this.#source = source;
    this.options = step.options as Options;
    this.root = host.root;
    this.input = host.input;
    this.output = host.output;
    this.signal = host.signal;
    step.rules.extend(this);
  }

  #recorded<Shape extends Record<string, unknown>>(kind: string, values: Shape): Shape {
    const copies = new Map<string, unknown>();
    const get = (key: string): unknown => {
      this.#trace.facts.add(`${kind}:${key}`);
      const value = Object.hasOwn(values, key) ? values[key] : undefined;
      return typeof value === 'object' ? remembered(copies, key, () => copyOf(value)) : value;
    };
    return computedObject(get, () => {
      this.#trace.facts.add(`${kind}:`);
      return Object.keys(values);
    });
  }

  #path(kind: string, typed: string): string {
    const path = projectPath(this.root, typed);
    this.#trace.facts.add(`${kind}:${path}`);
    return path;
  }

  get site(): SiteSettings {
    this.#site ??= this.#recorded('site', this.#host.site);
    return this.#site;
  }

  get data(): Record<string, unknown> {
    this.#data ??= this.#recorded('data', this.#host.data);
    return this.#data;
  }

  get drafts(): boolean {
    this.#trace.facts.add('drafts:');
    return this.#host.drafts;
  }

  get catalog(): Catalog {
    if (this.#host.catalog) return this.#host.catalog;
    throw new Error(`"${this.#step.name}" reads the catalog in file() but does not declare wholeSite.`);
  }

  get files(): FileView[] {
    this.#trace.facts.add('members:');
    return (this.#host.members ?? []).map((record) => this.catalog.viewOfRecord(record));
  }

  matches({ source, path }: FileView): boolean {
    const below = (folder: string, inner: string): string | undefined =>
      folder === '' ? inner : inner.startsWith(`${folder}/`) ? inner.slice(folder.length + 1) : undefined;
    const [own, relative] = [below(this.output, path), below(this.input, source)];
    return own !== undefined && relative !== undefined && this.#step.matches(own, { source, relative });
  }

  readFile(path: string): Buffer | undefined {
    return this.#host.disk.read(this.#path('file', path));
  }

  readText(path: string): string | undefined {
    const bytes = this.readFile(path);
    return bytes && decodeText(bytes, projectPath(this.root, path), this.warn);
  }

  listFolder(path: string): string[] {
    return [...this.#host.disk.list(this.#path('folder', path))];
  }

  filesNamed(pathWithoutEnding: string): string[] {
    return this.#host.disk.named(this.#path('named', pathWithoutEnding));
  }

  namesakesOf(pathWithoutEnding: string): string[] {
    return this.#host.disk.namesakes?.(this.#path('namesakes', pathWithoutEnding)) ?? [];
  }

  env(name: string): string | undefined {
    this.#trace.facts.add(`env:${name}`);
    return process.env[name];
  }

  now(precision: 'year' | 'day' | 'exact' = 'exact'): Date {
    this.#trace.facts.add(`clock:${precision}`);
    return clockAt(this.#host, precision);
  }

  hasPassed(time: Date): boolean {
    this.#trace.facts.add(`passed:${time.getTime()}`);
    return this.#host.clock.getTime() >= time.getTime();
  }

  usesPackage(folder: string): void {
    this.#path('package', folder);
  }

  alwaysRun(reason: string): void {
    this.#trace.facts.add(`always:${reason}`);
  }

  /** Makes what another trace holds, now or later, count as read here. */
  shareIn(trace: Trace): void {
    this.#trace.shared.add(trace);
  }

  textOf(file: SiteFile): string {
    return decodeText(file.contents, file.origin.source, this.warn);
  }

  urlOf(path: string): string {
    this.#trace.facts.add('site:url');
    return urlOfPath(
      path === '' && this.output ? `${this.output}/` : joinPath(this.output, path),
      this.#host.site.url,
    );
  }

  createFile(path: string, contents: string | Buffer, data: FileData = {}): SiteFile {
    const relative = posix.normalize(path.replaceAll('\\', '/').replace(/^\/+/, ''));
    if (/^\.\.?(?:\/|$)|\/$|\0/.test(relative)) {
      throw new SiteError({
        message: `"${path}" is not a file inside the site.`,
        remedy: 'Give a path without "..".',
      });
    }
    const base = resolve(this.root, this.input);
    return createVinyl({
      cwd: this.root,
      base,
      path: `${base}/${relative}`,
      contents: typeof contents === 'string' ? Buffer.from(contents) : contents,
      data,
      origin: { source: joinPath(this.input, relative), relative, madeBy: this.#step.name },
    });
  }

  drop(file: FileView): void {
    this.dropped.add(file);
  }

  willBeEncoded(file: SiteFile): boolean {
    return (this.#host.willBeEncoded ?? this.#host.willBeRedrawn)?.(file, this.#step) ?? false;
  }

  readonly warn = (problem: Problem): void => {
    const file = problem.file ?? this.#source;
    this.#trace.diagnostics.push({ step: this.#step.name, ...problem, severity: 'warning', file });
  };

  advise(text: string): void {
    this.note(ADVICE, text);
  }

  note(topic: string, value: unknown): void {
    this.#trace.notes.push({ topic, value });
  }

  notes<Value>(topic: string): Value[] {
    this.#trace.facts.add(`notes:${topic}`);
    return (this.#host.notesOn?.(topic) ?? []) as Value[];
  }

  memo<Value>(key: string, compute: (context: Context<Options>) => Value): Value {
    const byStep = remembered(memos, this.#host, () => new Map());
    const known = remembered(byStep, this.#step, () => new Map());
    const memo = remembered(known, key, () => {
      const trace = new Trace();
      const listeners = this.#host.catalog?.snapshot.listeners.add(trace);
      const stopListening = (): void => void listeners?.delete(trace);
      try {
        const value = compute(new TaskContext<Options>(this.#step, this.#host, trace));
        if (value instanceof Promise) value.then(stopListening, stopListening);
        else stopListening();
        return { trace, value };
      } catch (error) {
        stopListening();
        return { trace, error };
      }
    });
    this.#trace.shared.add(memo.trace);
    if ('error' in memo) throw memo.error;
    return memo.value as Value;
  }
}
