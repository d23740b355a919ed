import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { BASE_PATH, SITE_FOLDER } from './build-site.ts';

export type Site = Awaited<ReturnType<typeof serveSite>>;

/** A plain static host, with no special headers, that serves the built site under its base path. */
export async function serveSite() {
  const serveFile = sirv(SITE_FOLDER, { dev: true });
  const site = {
    url: '',
    /** The paths that were asked for, without the base path. */
    requests: [] as string[],
    /** Requests that match are dropped, as on a lost connection. */
    unreachable: null as RegExp | null,
    close: () => server.close().closeAllConnections(),
  };
  const server = createServer((request, response) => {
    const notFound = () =>
      response
        .writeHead(404, { 'Content-Type': 'text/html' })
        .end(readFileSync(join(SITE_FOLDER, '404.html')));
    const { pathname } = new URL(request.url!, site.url);
    if (!pathname.startsWith(BASE_PATH)) return notFound();
    const path = pathname.slice(BASE_PATH.length);
    site.requests.push(path);
    if (site.unreachable?.test(path)) return response.destroy();
    request.url = `/${path}`;
    return serveFile(request, response, notFound);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  site.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${BASE_PATH}`;
  return site;
}
