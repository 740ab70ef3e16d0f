import type { Host, Notes } from '@millrace/core/run';
import type { Progress } from '../options.ts';
import type { Stage } from '../plan/stages.ts';
import type { Remote } from '../remote/remote.ts';
import type { Report } from '../report.ts';
import type { SiteView } from './runner.ts';
import type { Watchdog } from './watchdog.ts';

/** What all steps of a build see alike. */
export type Surroundings = Pick<Host, 'root' | 'data' | 'drafts' | 'clock' | 'disk' | 'signal' | 'notesOn'>;

/** One build, as its runner sees it. */
export interface Session {
  surroundings: Surroundings;
  report: Report;
  notes: Notes;
  watchdog: Watchdog;
  remote?: Remote;
  onProgress?(progress: Progress): void;
}

export function hostOf(
  stage: Pick<Stage, 'scope' | 'steps'>,
  surroundings: Surroundings,
  site?: SiteView,
): Host {
  const { data, drafts = surroundings.drafts } = stage.steps[0].common;
  const { input, output, site: settings } = stage.scope;
  return {
    ...surroundings,
    ...site,
    // Until the pipelines are through, which notes there are is a matter of timing.
    notesOn: stage.scope.isFinish ? surroundings.notesOn : undefined,
    input,
    output,
    site: settings,
    drafts,
    data: { ...surroundings.data, ...data },
  };
}
