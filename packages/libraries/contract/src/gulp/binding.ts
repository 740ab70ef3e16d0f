import { resolve } from 'node:path';
import type { Transform } from 'node:stream';
import { type Diagnostic, foldedPath, formatProblem, lazy, projectPath } from '@millrace/text';
import type PluginError from 'plugin-error';
import { pathOf, type SiteFile } from '../file.ts';
import { readClock, toSiteSettings } from '../settings.ts';
import type { Claim } from '../site/clash.ts';
import { clashOf, ownerOf } from '../site/clash.ts';
import type { CommonOptions, Step } from '../step.ts';
import { type Host, hostWith } from '../tasks/host.ts';
import { Notes } from '../tasks/notes.ts';
import { isWorkable } from './gulp-input.ts';

export const pluginError: () => typeof PluginError = lazy('plugin-error', import.meta.url);

/** Where a stream gets the site, and who hears of its faults: a gulpfile, or the engine's plain mode. */
export interface Binding {
  readonly host: Host;
  report(diagnostics: Diagnostic[]): void;
  notes?: Notes;
}

type Shared = Pick<CommonOptions, 'site' | 'data' | 'drafts'>;

/**
 * Carries settings down a gulp pipeline, so that they are given once. It is a function on the file's
 * origin, which both kinds of `clone` keep without copying the settings.
 */
const SHARED = Symbol.for('millrace.shared');
const HANDED_ON = Symbol.for('millrace.handedOn');

type Carrier = { [SHARED]?: () => Shared; [HANDED_ON]?: () => unknown };

/** A file as it left our last stream, to tell what other plugins have changed since. */
export function asHandedOn(file: SiteFile): unknown {
  return (file.origin as Carrier)[HANDED_ON]?.();
}

/** The surroundings of a stream in a gulpfile, which ends at its first fault. */
export class GulpBinding implements Binding {
  readonly notes: Notes = new Notes();
  readonly abandoned: AbortController = new AbortController();
  readonly #warned = new Set<string>();
  readonly #outputs = new Map<string, Claim & { needsOwnPath: boolean }>();
  #host: Host | undefined;
  #shared: Carrier[typeof SHARED];

  constructor(
    readonly step: Step,
    readonly stream: () => Transform,
  ) {}

  get host(): Host {
    return this.begin();
  }

  /** Takes the settings from the step's options and the first file. Later files change nothing. */
  begin(first?: SiteFile): Host {
    if (this.#host) return this.#host;
    const inherited = (first?.origin as Carrier | undefined)?.[SHARED]?.();
    const { common } = this.step;
    const site = { ...inherited?.site, ...common.site };
    const data = { ...inherited?.data, ...common.data };
    const drafts = common.drafts ?? inherited?.drafts ?? false;
    const root = first?.cwd ?? process.cwd();
    const input = first ? projectPath(root, first.base) : '';
    const settings = { site: toSiteSettings(site), data, drafts, clock: readClock() };
    this.#shared = () => ({ site, data, drafts });
    this.#host = hostWith({ root, input, signal: this.abandoned.signal, ...settings });
    return this.#host;
  }

  report(diagnostics: Diagnostic[]): void {
    for (const warning of diagnostics.filter(({ severity }) => severity === 'warning')) {
      const text = formatProblem(warning);
      if (this.#warned.has(text)) continue;
      this.#warned.add(text);
      if (!this.stream().emit('warning', warning)) process.emitWarning(text, this.step.name);
    }
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const [first] = errors;
    if (!first) return;
    const error = new (pluginError())(this.step.name, errors.map(formatProblem).join('\n'), {
      fileName: first.file && resolve(this.host.root, first.file),
      lineNumber: first.line,
      showProperties: false,
      showStack: first.stack !== undefined,
      ...(first.stack && { stack: first.stack }),
    });
    throw Object.assign(error, { diagnostics: errors });
  }

  /** `dest` would let a later file overwrite an earlier one in silence. */
  #claimPath(file: SiteFile): void {
    const { name: step, rules } = this.step;
    const { source, madeBy } = file.origin;
    // Two plain files may share a path on their way to a plugin that joins them.
    const needsOwnPath = madeBy !== undefined || rules.needsOwnPath(file);
    const claim = { origin: file.origin, sitePath: pathOf(file), needsOwnPath };
    const other = this.#outputs.get(foldedPath(claim.sitePath));
    this.#outputs.set(foldedPath(claim.sitePath), claim);
    if (!other || !(needsOwnPath || other.needsOwnPath)) return;
    if (ownerOf(other) === ownerOf(claim) && other.sitePath === claim.sitePath) return;
    this.report([{ ...clashOf(other, claim, rules.howToMove), step, file: madeBy ? undefined : source }]);
  }

  handOn(file: SiteFile): SiteFile {
    if (isWorkable(file)) this.#claimPath(file);
    if (!file.origin || !this.#host) return file;
    const before = this.step.rules.remember(file);
    const carried: Carrier = { [SHARED]: this.#shared, [HANDED_ON]: () => before };
    file.origin = { ...file.origin, ...carried };
    return file;
  }
}
