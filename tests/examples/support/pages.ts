import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { checkPaths } from '../../../src/examples/check/check-paths.ts';
import { Runner, type RunnerOptions } from '../../../src/examples/check/runner.ts';

/** A fenced block. */
export const fence = (info: string, ...lines: string[]) =>
  ['```' + info, ...lines, '```'].join('\n');

/** Blocks and paragraphs, with a blank line between them. */
export const page = (...blocks: string[]) => `${blocks.join('\n\n')}\n`;

/** The number of the first line of `text` that holds `needle`. */
export const lineOf = (text: string, needle: string) =>
  text.split('\n').findIndex((line) => line.includes(needle)) + 1;

/** A folder that is removed after the file's tests. */
export function scratchFolder(parent = tmpdir()) {
  mkdirSync(parent, { recursive: true });
  const root = mkdtempSync(join(parent, 'thunkbook-test-'));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  function write(name: string, contents: string | Uint8Array) {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contents);
    return path;
  }
  return { root, write };
}

/** Checks and updates pages with one pool, which is closed after the file's tests. */
export function pageChecker(options: RunnerOptions = {}) {
  const runner = new Runner({ cache: false, jobs: 1, ...options }, { types: false });
  const { write } = scratchFolder();
  afterAll(() => runner.close());
  let pages = 0;
  const save = (contents: string | Uint8Array, extension: string) =>
    write(`page-${pages++}.${extension}`, contents);
  return {
    check: (contents: string | Uint8Array, extension = 'md') =>
      checkPaths(runner, [save(contents, extension)]),

    /** Updates a page, checks it, and updates it again. */
    update: async (contents: string | Uint8Array, extension = 'md') => {
      const path = save(contents, extension);
      const report = await checkPaths(runner, [path], { update: true });
      const bytes = readFileSync(path);
      const recheck = await checkPaths(runner, [path]);
      await checkPaths(runner, [path], { update: true });
      const isSettled = readFileSync(path).equals(bytes);
      return { report, recheck, isSettled, bytes, text: bytes.toString() };
    },
  };
}
