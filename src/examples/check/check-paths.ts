import { resolve } from 'node:path';
import type { PageReport, Report } from '../report/failure.ts';
import { checkFile } from './check-file.ts';
import { findPages } from './find-pages.ts';
import type { Runner } from './runner.ts';

export interface CheckPathsOptions {
  /** Rewrite expected text to what happened. */
  update?: boolean;
  /** Called as each page is finished, in any order. */
  onPage?: (page: PageReport, done: number, total: number) => void;
}

/** Enough to keep every thread busy, and few enough that memory does not grow with the site. */
const OPEN_PAGES_PER_JOB = 2;

/** Checks every page at or under the paths, each once. Throws a `PathError` on a wrong path. */
export async function checkPaths(
  runner: Runner,
  paths: string[],
  { update = false, onPage }: CheckPathsOptions = {},
): Promise<Report> {
  const found = paths.map((path) => ({ path, files: findPages(path) }));
  const files = new Map(
    found.flatMap(({ files }) => files.map((file) => [resolve(file), file] as const)),
  );
  const pages = new Map<string, PageReport>();
  const waiting = files.entries();
  const takeTurns = async () => {
    for (const [key, file] of waiting) {
      const page = await checkFile(runner, file, update);
      pages.set(key, page);
      onPage?.(page, pages.size, files.size);
    }
  };
  await Promise.all(Array.from({ length: runner.jobs * OPEN_PAGES_PER_JOB }, takeTurns));
  const isEmpty = (file: string) => {
    const page = pages.get(resolve(file));
    return page?.examples === 0 && page.failures.length === 0;
  };
  const emptyPaths = found.filter(({ files }) => files.every(isEmpty)).map(({ path }) => path);
  return summarise(
    [...files.keys()].flatMap((key) => pages.get(key) ?? []),
    emptyPaths,
  );
}

function summarise(pages: PageReport[], emptyPaths: string[]): Report {
  const total = (field: 'examples' | 'failed' | 'unchecked' | 'updated') =>
    pages.reduce((sum, page) => sum + page[field], 0);
  const failures = pages.flatMap((page) => page.failures);
  return {
    ok: failures.length === 0,
    pages: pages.length,
    examples: total('examples'),
    failed: total('failed'),
    unchecked: total('unchecked'),
    updated: total('updated'),
    emptyPaths,
    failures,
  };
}
