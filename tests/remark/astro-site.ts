import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { scratchFolder } from '../examples/support/pages.ts';
import { siteFiles } from './site-files.ts';

const project = join(import.meta.dirname, '../..');
const astro = join(project, 'node_modules/astro/bin/astro.mjs');

// Vitest's own settings would put Astro in a test mode.
const env = { PATH: process.env.PATH, ASTRO_TELEMETRY_DISABLED: '1', NO_COLOR: '1' };

/** A small site with its pages in `folder`. It lies inside the project, to find its packages. */
export function createSite(folder: string) {
  const site = scratchFolder(join(project, 'build'));
  const options = { cwd: site.root, env, encoding: 'utf8' } as const;
  const files = siteFiles(join(project, 'src/remark/integration.ts'), folder);
  for (const [name, text] of Object.entries(files)) site.write(name, text);
  const stop = new AbortController();
  afterAll(() => stop.abort());
  return {
    ...site,

    build: () => {
      const { status, stdout, stderr } = spawnSync(process.execPath, [astro, 'build'], options);
      return { status, log: stdout + stderr };
    },

    /** Starts the development server, and gives its address. */
    serve: () =>
      new Promise<string>((resolve, reject) => {
        const command = [astro, 'dev', '--host', '127.0.0.1', '--port', '0'];
        const server = spawn(process.execPath, command, { ...options, signal: stop.signal });
        server.on('error', reject).on('exit', () => reject(new Error('The server has ended.')));
        server.stderr.resume();
        server.stdout.on('data', (text) => {
          const address = /http:\/\/127\.0\.0\.1:\d+\/notes/.exec(String(text));
          if (address) resolve(address[0]);
        });
      }),
  };
}
