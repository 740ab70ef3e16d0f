import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { type AddressInfo, isIP } from 'node:net';
import { resolve } from 'node:path';
import { decodePath, encodePath, messageOf, SiteError } from '@millrace/core';
import { LiveReload, type ShownError } from './live-reload.ts';
import { refuse, respond, type Site } from './respond.ts';

export interface ServedSite {
  /** It need not exist yet. */
  folder: string;
  /** The site's sub-path, such as `/notes/`. */
  basePath?: string;
}

export interface ServeOptions extends ServedSite {
  /** Loopback unless given. */
  host?: string;
  /** 8080 unless given; 0 takes any free port. */
  port?: number;
  /** Whether pages get the script that reloads them and shows errors. Off unless given. */
  liveReload?: boolean;
}

export interface DevServer {
  /** The address of the home page. */
  readonly url: string;
  /** Tells open pages which paths below the folder were written or removed. With none given, all reload. */
  reload(changedOutputPaths?: readonly string[]): void;
  /** Shows errors over every page, until they are cleared or replaced. Warnings are left out. */
  showErrors(diagnostics: readonly ShownError[]): void;
  clearErrors(): void;
  /** Serves another folder or sub-path from now on. Open pages follow. */
  update(site: Partial<ServedSite>): void;
  close(): Promise<void>;
}

function siteOf({ folder, basePath = '/' }: ServedSite): Site {
  return { folder: resolve(folder), basePath: encodePath(decodePath(`/${basePath}/`.replace(/\/+/g, '/'))) };
}

async function listen(server: Server, host: string, port: number): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host), 'listening');
    return server.address() as AddressInfo;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') {
      throw new SiteError({
        message: `Port ${port} is already in use.`,
        remedy: 'Stop the program that uses it, or choose another port with --port.',
      });
    }
    const isPortAtFault = code === 'EACCES' || code === 'ERR_SOCKET_BAD_PORT';
    throw new SiteError({
      message: `Cannot serve on ${host}, port ${port}: ${messageOf(error)}`,
      remedy: isPortAtFault
        ? 'Choose a port from 1024 to 65535 with --port.'
        : 'Give --host an address of this machine, or leave it out.',
    });
  }
}

/** A web page could otherwise read drafts, by pointing a name of its own at this machine. */
function isAddressedLocally({ headers }: IncomingMessage, host: string): boolean {
  const name = (headers.host ?? host)
    .replace(/:\d+$/, '')
    .replace(/^\[|\]$/g, '')
    .toLowerCase();
  return name === host.toLowerCase() || /(?:^|\.)localhost$/.test(name) || isIP(name) !== 0;
}

/** Serves a folder as it is at each request. Resolves once the server is listening. */
export async function serve(options: ServeOptions): Promise<DevServer> {
  const host = options.host || '127.0.0.1';
  let site = siteOf(options);
  const live = options.liveReload ? new LiveReload(() => site.basePath) : undefined;
  const server = createServer();
  const { address, port } = await listen(server, host, options.port ?? 8080);
  const isLoopback = address === '::1' || address.startsWith('127.');
  const shownHost = address === '0.0.0.0' || address === '::' ? 'localhost' : host;

  server.on('request', (request, response) => {
    response.setHeader('Cache-Control', 'no-store');
    if (isLoopback && !isAddressedLocally(request, host)) {
      refuse(
        response,
        403,
        'This server answers to local names only. To share it, start it with --host 0.0.0.0.',
      );
    } else if (request.method !== 'GET' && request.method !== 'HEAD') {
      refuse(response.setHeader('Allow', 'GET, HEAD'), 405, 'A static site takes only GET and HEAD.');
    } else {
      respond(request, response, site, live).catch(() =>
        refuse(response, 500, 'This file could not be read.'),
      );
    }
  });

  return {
    get url(): string {
      return `http://${isIP(shownHost) === 6 ? `[${shownHost}]` : shownHost}:${port}${site.basePath}`;
    },
    reload: (paths) => live?.reload(paths),
    showErrors: (diagnostics) => live?.showErrors(diagnostics),
    clearErrors: () => live?.showErrors([]),
    update({ folder = site.folder, basePath = site.basePath }): void {
      const before = site;
      site = siteOf({ folder, basePath });
      if (site.folder !== before.folder || site.basePath !== before.basePath) live?.reload();
    },
    close: () =>
      new Promise((done) => {
        server.close(() => done());
        server.closeAllConnections();
      }),
  };
}
