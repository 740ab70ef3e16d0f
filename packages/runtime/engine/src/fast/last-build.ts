import fs from 'node:fs';
import path from 'node:path';
import { type Diagnostic, digestOf } from '@millrace/core';
import { cacheFolderOf, ENGINE_FOLDER } from '../cache/cache.ts';
import { FactReader } from '../cache/facts.ts';
import { PackageDigests, type StoredPackages } from '../cache/package-digests.ts';
import type { Facts } from '../cache/stored.ts';
import { encodeValue } from '../cache/values.ts';
import type { Stage } from '../plan/stages.ts';
import type { BuildResult } from '../report.ts';
import type { Job } from '../run/job.ts';
import { hostOf } from '../run/session.ts';
import { signatureOf } from './signature.ts';

interface Stored extends Pick<BuildResult, 'pipelines' | 'steps'> {
  /** Digests of all that the build was given, and of the outputs that it left. */
  given: string;
  outputs: string;
  packages: StoredPackages;
  /** By stage: what its tasks read from outside the build. */
  facts: Record<string, Facts>;
  warnings: Diagnostic[];
}

/**
 * A short account of the last build as a whole. When none of it has changed, every task would be reused
 * and every output left alone, so the build need not even open the cache's index.
 */
export class LastBuild {
  readonly #file: string;
  readonly #stages: Stage[];
  #packages = new PackageDigests();
  #given: string | undefined;

  constructor(readonly job: Job) {
    this.#file = path.join(cacheFolderOf(job.project.root), 'last-build');
    this.#stages = [...job.plan.pipelines, job.plan.finish].flatMap(({ stages }) => stages);
  }

  #readerOf(stage: Stage): FactReader {
    return new FactReader(hostOf(stage, this.job.session.surroundings), this.job.disk, this.#packages);
  }

  /** '' when something cannot be vouched for. */
  #digestGiven(): string {
    const { project, sources, session } = this.job;
    const { data, drafts } = session.surroundings;
    const parts = [this.#packages.of(ENGINE_FOLDER), project.output, String(drafts), encodeValue(data)];
    for (const stage of this.#stages) {
      const { digest, always } = signatureOf(stage, project.trace, this.#readerOf(stage));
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
    const parts: string[] = [];
    for (const { path: file, digest } of ledger.writtenTo(folder)) parts.push(file, digest);
    return digestOf(parts.join('\0'));
  }

  #read(): Stored | undefined {
    try {
      const [digest, text = ''] = fs.readFileSync(this.#file, 'utf8').split('\n');
      return digest === digestOf(text) ? JSON.parse(text) : undefined;
    } catch {
      return undefined;
    }
  }

  /** The last build's result, if this build would have nothing to do. */
  recall(): Pick<Stored, 'pipelines' | 'steps' | 'warnings'> | undefined {
    const stored = this.#read();
    if (!stored) return undefined;
    this.#packages = new PackageDigests(stored.packages);
    this.#given = this.#digestGiven();
    if (this.#given !== stored.given || this.#digestOutputs() !== stored.outputs) return undefined;
    for (const stage of this.#stages) {
      if (this.#readerOf(stage).changeIn(stored.facts[stage.id] ?? {})) return undefined;
    }
    return this.job.output.isAsWritten() ? stored : undefined;
  }

  /** After a complete build. `factsOf` gives undefined for a stage with a result that is never reused. */
  save(
    { pipelines, steps, warnings }: Pick<Stored, 'pipelines' | 'steps' | 'warnings'>,
    factsOf: (stage: Stage) => Facts | undefined,
  ): void {
    fs.rmSync(this.#file, { recursive: true, force: true });
    const given = this.#given ?? this.#digestGiven();
    if (!given) return;
    const facts: Stored['facts'] = {};
    for (const stage of this.#stages) {
      const own = factsOf(stage);
      if (!own) return;
      facts[stage.id] = own;
    }
    const text = JSON.stringify({
      given,
      outputs: this.#digestOutputs(),
      packages: this.#packages.toStored(),
      facts,
      pipelines,
      steps: steps.map((step) => ({ ...step, ran: 0, cached: step.ran + step.cached, ms: 0 })),
      warnings,
    } satisfies Stored);
    fs.writeFileSync(this.#file, `${digestOf(text)}\n${text}`);
  }
}
