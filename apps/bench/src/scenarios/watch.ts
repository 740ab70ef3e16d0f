import { setTimeout as sleep } from 'node:timers/promises';
import { against, counted, type Figure, type Sides, series, speed } from '../figures.ts';
import { millrace } from '../generators/millrace.ts';
import { Random } from '../inputs/random.ts';
import { postsFor } from '../inputs/repeat.ts';
import { BlogSite, PostSite } from '../post-site.ts';
import { freePort } from '../processes.ts';
import { Server } from '../server.ts';
import { progress, type Settings } from '../settings.ts';
import { interleaved } from '../site.ts';

const SAVES_PER_RUN = 3;

async function timeSave(server: Server): Promise<number> {
  const start = performance.now();
  server.site.edit();
  await server.servesLatest();
  const seconds = (performance.now() - start) / 1000;
  progress(`  ${server.site.generator.name}, save to served: ${seconds.toFixed(2)} s`);
  return seconds;
}

async function timeSaves(sites: PostSite[], runs: number): Promise<Sides> {
  const watched: { server: Server; samples: number[] }[] = [];
  const random = new Random(0);
  try {
    for (const site of sites) {
      const server = new Server(site, await freePort());
      watched.push({ server, samples: [] });
      await server.servesLatest(100);
    }
    for (const { server, samples } of interleaved(watched, runs * SAVES_PER_RUN)) {
      // Lets the last rebuild finish. Hugo gathers changes on a fixed beat, which saves must not fall in with.
      await sleep(random.between(1500, 2000));
      samples.push(await timeSave(server));
    }
  } finally {
    await Promise.all(watched.map(({ server }) => server.child.stop()));
  }
  const timed = watched.map(({ server, samples }) => {
    const { name, side } = server.site.generator;
    const seconds = series(name, samples);
    return { side, seconds, shown: seconds };
  });
  return against('hugo', timed);
}

/** From saving a post to its new text being served, beside `hugo server`. */
export async function watch({ corpora, size, hugos, scratch, runs }: Settings): Promise<Figure[]> {
  const input = postsFor(corpora, size);
  const name = counted(input.count, 'post');
  const plain = [millrace, ...hugos].map((generator) => new PostSite(generator, scratch, input));
  const blogs = [millrace, ...hugos].map((generator) => new BlogSite(generator, scratch, input));
  return [
    speed(`${name}, save to served`, await timeSaves(plain, runs), 1),
    speed(`Blog of ${name}, save to served`, await timeSaves(blogs, runs), 1),
  ];
}
