import type { Host } from '@millrace/core/run';
import type { PackageDigests } from '../cache/package-digests.ts';
import type { WatchedDisk } from '../cache/watched-disk.ts';
import type { Stage } from '../plan/stages.ts';
import type { SiteView } from './runner.ts';

/** What all steps of a build see alike. */
export interface Surroundings
  extends Pick<Host, 'root' | 'data' | 'drafts' | 'clock' | 'signal' | 'notesOn'> {
  disk: WatchedDisk;
  packages: PackageDigests;
}

export function hostOf(
  stage: Pick<Stage, 'scope' | 'steps'>,
  surroundings: Surroundings,
  view?: SiteView,
): Host & Surroundings {
  const { data, drafts = surroundings.drafts } = stage.steps[0].common;
  const { input, output, site, isFinish } = stage.scope;
  // Until the pipelines are through, which notes there are is a matter of timing.
  const notesOn = isFinish ? surroundings.notesOn : undefined;
  return {
    ...surroundings,
    ...view,
    notesOn,
    input,
    output,
    site,
    drafts,
    data: { ...surroundings.data, ...data },
  };
}
