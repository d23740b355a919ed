/**
 * Times the checking of the site's examples against giving them to GHC on the same cores, and
 * shows how time and memory grow from 45 pages to 450.
 *
 *     node scripts/bench/checking.ts
 */
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { findPages } from '../../src/examples/check/find-pages.ts';
import { Runner } from '../../src/examples/check/runner.ts';
import { extractExamples } from '../../src/examples/pages/extract.ts';
import { formatOf } from '../../src/examples/pages/page.ts';
import { parseFences } from '../../src/examples/pages/parse-page.ts';
import { runWithGhc } from '../crosscheck/examples/run-with-ghc.ts';
import { DIST, PROJECT } from '../package/folders.ts';

const QUESTIONS = join(PROJECT, 'content/questions');
const SITE_SIZES = [45, 450];

/** Loaded into the command, to give the peak memory of all its threads. */
const REPORT_MEMORY = `data:text/javascript,${encodeURIComponent(`
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error(process.resourceUsage().maxRSS));
`)}`;

interface Measure {
  seconds: number;
  megabytes: number;
}

/** Prints the figures for checking. Needs `dist/`, and `ghc` on PATH. */
export async function benchmarkChecking(): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'thunkbook-bench-'));
  try {
    await compareWithGhc(scratch);
    showGrowth(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

async function compareWithGhc(scratch: string): Promise<void> {
  const cached = ['--cache-dir', join(scratch, 'cache'), QUESTIONS];
  check(cached);
  const ghc = await timeGhc();
  const row = ({ seconds }: Measure) => ({
    seconds: round(seconds),
    'speed against GHC': round(ghc.seconds / seconds),
  });
  console.log(`Checking the site's ${ghc.examples} examples`);
  console.table({
    GHC: row({ seconds: ghc.seconds, megabytes: 0 }),
    'cache off': row(check(['--no-cache', QUESTIONS])),
    'cache warm': row(check(cached)),
  });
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
  console.log('Checking larger sites, made of copies of these pages, with the cache off');
  console.table(
    measures.map(({ size, seconds, megabytes }) => ({
      pages: size,
      seconds: round(seconds),
      'time ratio': round(seconds / (small?.seconds ?? 1)),
      'peak MB': Math.round(megabytes),
      'memory ratio': round(megabytes / (small?.megabytes ?? 1)),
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

function check(args: string[]): Measure {
  const command = [
    '--import',
    REPORT_MEMORY,
    join(DIST, 'cli/main.js'),
    'check',
    '--json',
    ...args,
  ];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  if (status !== 0)
    throw new Error(`The examples must pass before they are timed.\n${stdout}${stderr}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(stderr) / 1024 };
}

function round(value: number): number {
  return Number(value.toPrecision(3));
}

if (import.meta.main) await benchmarkChecking();
