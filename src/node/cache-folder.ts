import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

/** `.cache/thunkbook` in the nearest `node_modules` above a folder, or else the user's own cache. */
export function cacheFolder(from: string): string {
  for (let folder = resolve(from); folder !== dirname(folder); folder = dirname(folder)) {
    const modules = join(folder, 'node_modules');
    if (existsSync(modules)) return join(modules, '.cache', 'thunkbook');
  }
  return join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'thunkbook');
}
