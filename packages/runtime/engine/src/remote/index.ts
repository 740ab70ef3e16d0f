export { acceptJobs } from './accept-jobs.ts';
export type { JobRunner, Remote } from './remote.ts';
