export { type Address, parseAddress } from './address.ts';
export { Coordinator, type CoordinatorOptions, type Outcome } from './coordinator.ts';
export { type QueueWorker, startWorker, type WorkerOptions } from './worker.ts';
