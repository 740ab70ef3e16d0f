import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '@millrace/core';
import { digestOf } from '@millrace/core';
import type { Cache } from '../cache/cache.ts';
import { cacheFolderOf } from '../cache/cache.ts';
import { FactReader } from '../cache/facts.ts';
import { readSealedJson, writeSealedJson } from '../cache/sealed-file.ts';
import type { Facts } from '../cache/stored.ts';
import { encodeValue } from '../cache/values.ts';
import type { Stage } from '../plan/stages.ts';
import type { BuildResult } from '../report.ts';
import { hostOf } from '../run/host.ts';
import type { Job } from '../run/job.ts';
import { took } from '../shortcuts.ts';
import { signatureOf } from './signature.ts';

interface Stored extends Pick<BuildResult, 'pipelines' | 'steps' | 'warnings'> {
  /** Digests of all that the build was given, and of the outputs that it left. */
  given: string;
  outputs: string;
  /** By stage: what its tasks read from outside the build. */
  facts: Record<string, Facts | undefined>;
}

/**
 * A short account of the last build as a whole. When none of it has changed, every task would be reused
 * and every output left alone, so the build need not even open the cache's index.
 */
export class LastBuild {
  readonly #file: string;
  readonly #given: string;
  /** Those from loading the project and finding its files, which every build does afresh. */
  readonly #earlierWarnings: Set<Diagnostic>;

  constructor(readonly job: Job) {
    this.#file = path.join(cacheFolderOf(job.project.root), 'last-build');
    this.#given = this.#digestGiven();
    this.#earlierWarnings = new Set(job.report.summary().warnings);
  }

  /** '' when something cannot be vouched for. */
  #digestGiven(): string {
    const { project, plan, sources, surroundings } = this.job;
    const { data, drafts, packages } = surroundings;
    const parts = [
      packages.ofEngine(),
      project.output,
      project.collisions,
      String(drafts),
      encodeValue(data),
    ];
    for (const stage of plan.stages) {
      const { digest, always } = signatureOf(stage, this.job);
      if (stage.kind === 'plugin' || always.length > 0) return '';
      parts.push(stage.id, digest, encodeValue(stage.scope));
    }
    for (const [{ name }, files] of sources) {
      parts.push(name, String(files.length));
      for (const { origin, statKey } of files) parts.push(origin.source, statKey);
    }
    return parts.includes(undefined) ? '' : digestOf(parts.join('\0'));
  }

  #digestOutputs(): string {
    const { ledger, folder } = this.job.output;
    return digestOf(
      ledger
        .writtenTo(folder)
        .map((row) => `${row.path}\0${row.digest}`)
        .join('\0'),
    );
  }

  /** Gives this build the last one's result, if it would have nothing to do. */
  standsIn(): boolean {
    const { plan, surroundings, report, output, result } = this.job;
    const last = readSealedJson<Stored>(this.#file);
    if (last?.given !== this.#given || last.outputs !== this.#digestOutputs()) return false;
    const hasChanged = (stage: Stage): string =>
      new FactReader(hostOf(stage, surroundings)).changeIn(last.facts[stage.id] ?? {});
    if (plan.stages.some(hasChanged) || !output.isAsWritten()) return false;
    took('nothing changed');
    report.add(last.warnings);
    for (const { step, pipeline, ran, cached } of last.steps)
      report.of({ name: step }, pipeline).cached = ran + cached;
    result.pipelines = last.pipelines;
    if (!report.hasFailed) result.unchanged = [...output.written.keys()].sort();
    return true;
  }

  /** After a complete build. */
  save(cache: Cache): void {
    fs.rmSync(this.#file, { recursive: true, force: true });
    const memories = [...cache.stages];
    if (!this.#given || !memories.every(([, memory]) => memory.isRepeatable && memory.outside)) return;
    const { steps, warnings } = this.job.report.summary();
    writeSealedJson(this.#file, {
      given: this.#given,
      outputs: this.#digestOutputs(),
      facts: Object.fromEntries(memories.map(([id, memory]) => [id, memory.outside])),
      pipelines: this.job.result.pipelines ?? [],
      steps,
      warnings: warnings.filter((warning) => !this.#earlierWarnings.has(warning)),
    } satisfies Stored);
  }
}
