import { execFile } from 'node:child_process';
import { rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { promisify } from 'node:util';

export const BASE_PATH = '/under/a-path/';

export const SITE_FOLDER = resolve('build/browser-site');

/** Builds the site once for all browser tests. `REUSE_SITE=1` keeps the last build instead. */
export async function setup() {
  if (process.env.REUSE_SITE) return;
  await rm(SITE_FOLDER, { recursive: true, force: true });
  // Vitest's own variables, such as BASE_URL and DEV, would leak into the build.
  const { PATH, HOME } = process.env;
  const env = {
    PATH,
    HOME,
    BASE_PATH,
    SITE_URL: 'https://example.org',
    ASTRO_TELEMETRY_DISABLED: '1',
  };
  const command = ['node_modules/astro/bin/astro.mjs', 'build', '--outDir', SITE_FOLDER];
  await promisify(execFile)(process.execPath, command, { env, maxBuffer: Infinity });
}
