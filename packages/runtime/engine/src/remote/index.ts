export { acceptJobs, type JobRunner } from './accept-jobs.ts';
export type { Remote } from './dispatch-remote.ts';
