import { readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename, dirname } from 'node:path';
import { encodePath, joinPath, splitUrl } from '@millrace/core';
import send from 'send';
import { type Found, findFile, kindOf, segmentsOf } from './find-file.ts';
import type { LiveReload } from './live-reload.ts';

export interface Site {
  folder: string;
  /** Percent-encoded, with a slash at each end. */
  basePath: string;
}

const NOT_FOUND = Buffer.from(
  '<!doctype html><html lang="en"><meta charset="utf-8"><title>Not found</title><h1>Not found</h1></html>',
);

export function refuse(response: ServerResponse, status: number, reason: string): void {
  if (response.headersSent) response.destroy();
  else response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${reason}\n`);
}

/** Temporary, since browsers remember a permanent one for whichever site uses the port next. */
function redirect(response: ServerResponse, location: string): void {
  response.writeHead(302, { Location: location }).end();
}

function sendFile(request: IncomingMessage, response: ServerResponse, { file }: Found): void {
  const options = {
    root: dirname(file),
    index: false,
    cacheControl: false,
    etag: false,
    lastModified: false,
  };
  send(request, encodeURIComponent(basename(file)), options).pipe(response);
}

/**
 * Answers a request as a static host would. Pages are read synchronously: a build in the same process may keep
 * the thread for long stretches, and each turn of the event loop that an answer needed would wait for one.
 */
export async function respond(
  request: IncomingMessage,
  response: ServerResponse,
  { folder, basePath }: Site,
  live: LiveReload | undefined,
): Promise<void> {
  const { path: pathname, suffix: query } = splitUrl(request.url ?? '/');
  if (await live?.answer(pathname, query, response)) return;
  const segments = segmentsOf(pathname);
  if (!segments) return refuse(response, 400, 'This is not a path inside the site.');
  if (segments.length === 0 && basePath !== '/') return redirect(response, basePath + query);

  // Taken before the file is read, so that a build which lands in between still reloads the page.
  const version = live?.version ?? '';
  const sendHtml = (status: number, html: Buffer, path: string): void => {
    const body = live?.inject(html, path, version) ?? html;
    response.writeHead(status, { 'Content-Type': 'text/html; charset=utf-8', 'Content-Length': body.length });
    response.end(body);
  };

  const base = segmentsOf(basePath) ?? [];
  if (base.every((name, index) => name === segments[index])) {
    const path = segments.slice(base.length).join('/');
    const isFolder = pathname.endsWith('/');
    const index = (): Found | undefined => findFile(folder, joinPath(path, 'index.html'));
    const found = isFolder ? index() : (findFile(folder, path) ?? findFile(folder, `${path}.html`));
    if (found) {
      const { isHtml, type } = kindOf(found);
      if (isHtml && live) return sendHtml(200, readFileSync(found.file), found.path);
      if (isHtml || type) response.setHeader('Content-Type', type ?? 'text/html; charset=utf-8');
      return sendFile(request, response, found);
    }
    if (!isFolder && (path === '' || index())) {
      return redirect(response, basePath + encodePath(path && `${path}/`) + query);
    }
  }
  const page = findFile(folder, '404.html');
  sendHtml(404, page ? readFileSync(page.file) : NOT_FOUND, '');
}
