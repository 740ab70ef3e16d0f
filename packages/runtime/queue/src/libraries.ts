import { createRequire } from 'node:module';

// Loaded only once there is something to send, and by `require`, which takes a third less time than `import`.
const require = createRequire(import.meta.url);

export const bullmq = (): typeof import('bullmq') => require('bullmq');
export const ioredis = (): typeof import('ioredis') => require('ioredis');
