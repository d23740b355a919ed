import { cp, readFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import type { AstroConfig } from 'astro';
import { LIBRARY_FOLDER, libraryHash } from '../node/libraries.ts';

type VitePlugin = NonNullable<AstroConfig['vite']['plugins']>[number];

const MODULE_ID = 'virtual:thunkbook';
const RESOLVED_ID = `\0${MODULE_ID}`;

/** Under the site's root. The hash lets a host cache the files for ever. */
function librariesPath(): string {
  return `_thunkbook/${libraryHash().slice(0, 16)}/`;
}

/** Tells the browser's code where the compiled libraries are, and serves them in development. */
export function librariesPlugin(base: string): VitePlugin {
  const path = librariesPath();
  const url = `${base.replace(/\/?$/, '/')}${path}`;
  return {
    name: 'thunkbook:libraries',
    resolveId: (id) => (id === MODULE_ID ? RESOLVED_ID : null),
    load: (id) =>
      id === RESOLVED_ID ? `export const librariesUrl = ${JSON.stringify(url)};` : null,
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const file = libraryFile(request.url ?? '', path);
        if (file === null) return next();
        readFile(file).then(
          (bytes) => response.setHeader('Content-Type', 'text/plain; charset=utf-8').end(bytes),
          () => response.writeHead(404).end(),
        );
      });
    },
  };
}

/** Copies the compiled libraries into a built site. */
export async function copyLibraries(outputFolder: string): Promise<void> {
  await cp(LIBRARY_FOLDER, join(outputFolder, librariesPath()), { recursive: true });
}

/** Astro may or may not have taken `base` off the request by now. */
function libraryFile(url: string, path: string): string | null {
  const name = url.split('?')[0]?.split(`/${path}`)[1];
  if (name === undefined) return null;
  const file = join(LIBRARY_FOLDER, name);
  return file.startsWith(join(LIBRARY_FOLDER, sep)) ? file : null;
}
