import http from 'node:http';
import type { PostSite } from './post-site.ts';
import { Child, LOOPBACK } from './processes.ts';

const POLL_MILLISECONDS = 10;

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

/** A tool that watches a site and serves it. */
export class Server {
  readonly child: Child;

  constructor(
    readonly site: PostSite,
    readonly port: number,
  ) {
    this.child = new Child(site.generator.serve(port), site.folder);
  }

  servesLatest(interval = POLL_MILLISECONDS): Promise<void> {
    const { editedUrl, latestWords } = this.site;
    const isServed = async (): Promise<boolean> => (await get(this.port, editedUrl)).includes(latestWords);
    return this.child.until('serve the latest text', isServed, interval);
  }
}
