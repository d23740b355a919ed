/**
 * Times the checking of the site's examples against giving them to GHC on the same cores, and
 * shows how time and memory grow from 45 pages to 450.
 */
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { findPages } from '../../src/examples/check/find-pages.ts';
import { Runner } from '../../src/examples/check/runner.ts';
import { extractExamples } from '../../src/examples/pages/extract.ts';
import { formatOf } from '../../src/examples/pages/page.ts';
import { parseFences } from '../../src/examples/pages/parse-page.ts';
import { runWithGhc } from '../crosscheck/examples/run-with-ghc.ts';
import { PROJECT } from '../package/folders.ts';
import { measureCommand, withScratchFolder } from './processes.ts';
import type { Measured } from './processes.ts';
import { printTable } from './table.ts';

const QUESTIONS = join(PROJECT, 'content/questions');
const SITE_SIZES = [45, 450];

export function benchmarkChecking(): Promise<void> {
  return withScratchFolder(async (scratch) => {
    await compareWithGhc(scratch);
    showGrowth(scratch);
  });
}

async function compareWithGhc(scratch: string): Promise<void> {
  const cached = ['--cache-dir', join(scratch, 'cache'), QUESTIONS];
  check(cached);
  const ghc = await timeGhc();
  const row = (checker: string, { seconds }: { seconds: number }) => ({
    Checker: checker,
    Seconds: seconds,
    Speed: ghc.seconds / seconds,
  });
  printTable(`Checking the site's ${ghc.examples} examples`, [
    row('GHC', ghc),
    row('Thunkbook, cache off', check(['--no-cache', QUESTIONS])),
    row('Thunkbook, cache warm', check(cached)),
  ]);
}

/** Examples that are `endless` are left out for GHC alone, as it would only be timed waiting. */
async function timeGhc(): Promise<{ seconds: number; examples: number }> {
  const examples = findPages(QUESTIONS)
    .flatMap(
      (file) => extractExamples(parseFences(readFileSync(file, 'utf8'), formatOf(file))).examples,
    )
    .map(({ example }) => example);
  const waiting = examples.filter(({ endless }) => !endless).values();
  const takeTurns = async () => {
    for (const example of waiting) await runWithGhc(example, /^main\b/m.test(example.source));
  };
  const { jobs } = new Runner({ cache: false }, { types: false });
  const start = performance.now();
  await Promise.all(Array.from({ length: jobs }, takeTurns));
  return { seconds: (performance.now() - start) / 1000, examples: examples.length };
}

function showGrowth(scratch: string): void {
  const measures = SITE_SIZES.map((size) => ({
    size,
    ...check(['--no-cache', copySite(scratch, size)]),
  }));
  const [small] = measures;
  printTable(
    'Checking larger sites, made of copies of these pages, with the cache off',
    measures.map(({ size, seconds, megabytes }) => ({
      Pages: size,
      Seconds: seconds,
      'Time ratio': seconds / small.seconds,
      'Peak MB': megabytes,
      'Memory ratio': megabytes / small.megabytes,
    })),
  );
}

function copySite(scratch: string, size: number): string {
  const pages = findPages(QUESTIONS);
  const folder = join(scratch, `${size}-pages`);
  mkdirSync(folder);
  for (let index = 0; index < size; index++) {
    const page = pages[index % pages.length] ?? '';
    copyFileSync(page, join(folder, `${index}${extname(page)}`));
  }
  return folder;
}

function check(words: string[]): Measured {
  return measureCommand(['check', '--json', ...words]);
}
