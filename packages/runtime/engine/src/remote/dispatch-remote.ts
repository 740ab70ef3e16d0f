import type { Work } from '../fast/dispatch.ts';
import type { Remote } from './remote.ts';

/** Sends a stage's files to other machines. False when the stage is not for sending. */
export async function dispatchRemote(work: Work, remote: Remote): Promise<boolean> {
  if (!work.stage.steps.some((step) => step.traits.costly)) return false;
  return (await import('./send-stage.ts')).sendStage(work, remote);
}
