import { join } from 'node:path';

export const PROJECT = join(import.meta.dirname, '../..');
export const SOURCE = join(PROJECT, 'src');
export const DIST = join(PROJECT, 'dist');

/** The oldest Node on which the package runs, as esbuild names it. */
export const TARGET = 'node20';

/** Points each relative path of a TypeScript file, in an import or a worker's URL, at its output. */
export function withOutputPaths(code: string): string {
  return code.replace(/(["'])(\.{1,2}\/[\w./-]+)\.ts\1/g, '$1$2.js$1');
}
