import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SITE_FOLDER } from './build-site.ts';

export const PRINTING = 'questions/print-each-list-element-on-its-own-line/';
export const WRITER = 'questions/filterm-with-the-writer-monad/';
export const SHADOWING = 'questions/let-shadowing-and-purity/';
export const LOOP = 'questions/loop-exception-from-recursive-let/';

/** The path of every page of the built site. */
export function allPages() {
  return readdirSync(SITE_FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.html'))
    .map((file) => file.replace(/index\.html$/, ''));
}

/** The file that is served at a path. */
export function builtFile(path: string) {
  return readFileSync(join(SITE_FOLDER, /(^|\/)$/.test(path) ? `${path}index.html` : path));
}
