import fs from 'node:fs';
import path from 'node:path';
import { BenchError } from '../bench-error.ts';
import { counted, type Figure, pair, series, share } from '../figures.ts';
import { millrace, ssg } from '../generators/millrace.ts';
import { PhotoSite } from '../photo-site.ts';
import { Child, freePort, isListening, LOOPBACK, versionOf } from '../processes.ts';
import type { Settings } from '../settings.ts';
import { interleaved } from '../site.ts';

const WORKERS = 2;

/** Runs a task beside a Redis of its own and workers in empty folders. */
async function withQueue(scratch: string, task: (url: string) => Promise<void>): Promise<void> {
  versionOf(['redis-server', '--version'], 'Install Redis: apt install redis-server, or brew install redis.');
  const port = await freePort();
  const url = `redis://${LOOPBACK}:${port}`;
  const redis = new Child(
    ['redis-server', '--bind', LOOPBACK, '--port', String(port), '--save', ''],
    scratch,
  );
  const workers: Child[] = [];
  try {
    await redis.until('listen', () => isListening(port));
    while (workers.length < WORKERS) {
      workers.push(new Child(ssg('worker', '--queue', url), fs.mkdtempSync(path.join(scratch, 'worker-'))));
    }
    await task(url);
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
    await redis.stop();
  }
}

function expectSamePhotos(local: PhotoSite, queued: PhotoSite): void {
  for (const name of local.photos()) {
    if (!fs.readFileSync(local.outputPath(name)).equals(fs.readFileSync(queued.outputPath(name)))) {
      throw new BenchError(`The queue's ${name} differs from the local build's.`);
    }
  }
}

/** The same photos through a queue on this machine and through local threads. */
export async function queue({ photos, runs, scratch }: Settings): Promise<Figure[]> {
  if (photos < 2) throw new BenchError('The cost of one more photo needs --photos 2 or more.');
  const local = await PhotoSite.create(millrace, scratch, photos);
  const queued = await PhotoSite.create(millrace, scratch, photos);
  const single = await PhotoSite.create(millrace, scratch, 1);
  await withQueue(scratch, async (url) => {
    const build = ssg('build', '--queue', url);
    // Workers stay up between builds, so their start is no part of a build's time.
    await queued.time('warm-up', build);
    const turns = [
      () => local.clear().time('threads'),
      () => queued.clear().time('queue', build),
      () => single.clear().time('queue, one photo', build),
    ];
    for (const turn of interleaved(turns, runs)) await turn();
  });
  expectSamePhotos(local, queued);

  // Taking off a build of one photo leaves out the start of the process, which a large archive pays once.
  const start = series('', single.samples('queue, one photo', 'cpuSeconds')).median;
  const perPhoto = queued.samples('queue', 'cpuSeconds').map((cpu) => (1000 * (cpu - start)) / (photos - 1));
  const localPerPhoto = local.samples('threads', 'cpuSeconds').map((cpu) => (1000 * cpu) / photos);
  const times = pair(
    series('queue', queued.samples('queue')),
    series('local threads', local.samples('threads')),
  );
  return [
    share(`${counted(photos, 'photo')} through a queue, ${WORKERS} workers`, 's', times, 1.2),
    share(
      "Coordinator's CPU time per photo",
      'ms',
      pair(series('coordinator', perPhoto), series('local build', localPerPhoto)),
    ),
  ];
}
