import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { counted, type Figure, type Series, series, speed } from '../figures.ts';
import type { FullGenerator } from '../generators/generator.ts';
import { hugo } from '../generators/hugo.ts';
import { millrace } from '../generators/millrace.ts';
import { Random } from '../inputs/random.ts';
import { BlogSite, PostSite, postsFor } from '../post-site.ts';
import { Child, freePort, LOOPBACK } from '../processes.ts';
import { progress, type Settings } from '../settings.ts';
import { interleaved } from '../site.ts';

const POLL_MILLISECONDS = 10;
const SAVES_PER_RUN = 3;

type WatchedSite = PostSite<FullGenerator>;

/** The body of a page; empty while the server is not there. */
function get(port: number, path: string): Promise<string> {
  return new Promise((resolve) => {
    const request = http.get({ host: LOOPBACK, port, path, timeout: 60_000 }, (response) => {
      let body = '';
      response.setEncoding('utf8').on('data', (text) => {
        body += text;
      });
      response.on('close', () => resolve(body));
    });
    request.on('timeout', () => request.destroy()).on('error', () => resolve(''));
  });
}

class Server {
  readonly samples: number[] = [];
  readonly child: Child;

  constructor(
    readonly site: WatchedSite,
    readonly port: number,
  ) {
    this.child = new Child(site.generator.serve(port), site.folder);
  }

  servesLatest(interval?: number): Promise<void> {
    const { editedUrl, latestWords } = this.site;
    const isServed = async (): Promise<boolean> => (await get(this.port, editedUrl)).includes(latestWords);
    return this.child.until('serve the latest text', isServed, interval);
  }

  async timeSave(): Promise<void> {
    const start = performance.now();
    this.site.edit();
    await this.servesLatest(POLL_MILLISECONDS);
    const seconds = (performance.now() - start) / 1000;
    this.samples.push(seconds);
    progress(`  ${this.site.generator.name}, save to served: ${seconds.toFixed(2)} s`);
  }
}

async function timeSaves(sites: WatchedSite[], runs: number): Promise<Series[]> {
  const servers: Server[] = [];
  const random = new Random(0);
  try {
    for (const site of sites) {
      const server = new Server(site, await freePort());
      servers.push(server);
      await server.servesLatest();
    }
    for (const server of interleaved(servers, runs * SAVES_PER_RUN)) {
      // Lets the last rebuild finish. Hugo gathers changes on a fixed beat, which saves must not fall in with.
      await sleep(random.between(1500, 2000));
      await server.timeSave();
    }
  } finally {
    await Promise.all(servers.map(({ child }) => child.stop()));
  }
  return servers.map(({ site, samples }) => series(site.generator.name, samples));
}

/** From saving a post to its new text being served, beside `hugo server`. */
export async function watch(settings: Settings): Promise<Figure[]> {
  const { scratch, runs } = settings;
  const input = postsFor(settings);
  const name = counted(input.count, 'post');
  const plain = [millrace, hugo].map((generator) => new PostSite(generator, scratch, input));
  const blogs = [millrace, hugo].map((generator) => new BlogSite(generator, scratch, input));
  return [
    speed(`${name}, save to served`, await timeSaves(plain, runs), 1),
    speed(`Blog of ${name}, save to served`, await timeSaves(blogs, runs), 1),
  ];
}
