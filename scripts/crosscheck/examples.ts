/**
 * Gives every example of some pages to GHC, and compares output, exit code, the code and line of
 * each error, and the types that we inject. With --wording, messages must agree word for word.
 *
 *     node scripts/crosscheck/examples.ts [--wording] [PATH...]
 */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type Cache, openCache } from '../../src/examples/check/cache.ts';
import { type CheckedExample, checkPage } from '../../src/examples/check/check-page.ts';
import { findPages } from '../../src/examples/check/find-pages.ts';
import { digest } from '../../src/examples/check/fingerprint.ts';
import { Runner } from '../../src/examples/check/runner.ts';
import { formatOf } from '../../src/examples/pages/page.ts';
import { parseFences } from '../../src/examples/pages/parse-page.ts';
import type { Failure } from '../../src/examples/report/failure.ts';
import { count, formatFailures } from '../../src/examples/report/format-report.ts';
import { programOf } from '../../src/examples/source/program.ts';
import { cacheFolder } from '../../src/node/cache-folder.ts';
import { decodeText } from '../../src/node/text-file.ts';
import { compareWithGhc } from './examples/compare-with-ghc.ts';
import { type GhcRun, runWithGhc } from './examples/run-with-ghc.ts';

/** Prints each difference and a count, and says whether there was none. */
export async function crosscheckExamples(
  paths: string[] = ['content'],
  wording = false,
): Promise<boolean> {
  const runner = new Runner({}, { types: true });
  const cache = openGhcCache();
  const totals = { examples: 0, differences: 0 };
  const waiting = paths.flatMap(findPages).values();
  const takeTurns = async () => {
    for (const file of waiting) {
      const fences = parseFences(decodeText(readFileSync(file)).text, formatOf(file));
      const { examples, report } = await checkPage(runner, file, fences);
      const failures: Failure[] = [...report.failures];
      for (const checked of examples.filter(
        ({ placed }) => !placed.isMalformed && placed.unchecked === null,
      )) {
        failures.push(...compareWithGhc(file, checked, await askGhc(cache, checked), wording));
        totals.examples++;
      }
      totals.differences += failures.length;
      if (failures.length > 0) console.log(`${formatFailures(failures)}\n`);
    }
  };
  await Promise.all(Array.from({ length: runner.jobs }, takeTurns)).finally(() => runner.close());
  console.log(
    `${count(totals.examples, 'example')} given to GHC: ${count(totals.differences, 'difference')}`,
  );
  return totals.examples > 0 && totals.differences === 0;
}

/** GHC's answers hold until its packages change, or the way in which it is asked. */
function openGhcCache(): Cache {
  const packages = execFileSync('ghc-pkg', ['list', '--simple-output'], { encoding: 'utf8' });
  const method = readFileSync(new URL('./examples/run-with-ghc.ts', import.meta.url), 'utf8');
  return openCache(join(cacheFolder(process.cwd()), 'ghc'), digest(packages, method).slice(0, 32));
}

async function askGhc(
  cache: Cache,
  { placed: { example }, outcome }: CheckedExample,
): Promise<GhcRun> {
  const text = programOf(example)?.text ?? '';
  const runsMain =
    outcome.ending.kind !== 'compiled' &&
    (outcome.ending.kind !== 'rejected' || /^main\b/m.test(text));
  const key = JSON.stringify([example, text, runsMain]);
  const known = cache.read<GhcRun>(key);
  if (known) return known;
  const run = await runWithGhc(example, runsMain);
  if (run.code !== null || example.endless) cache.write(key, run);
  return run;
}

if (import.meta.main) {
  const options = { wording: { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const paths = positionals.length > 0 ? positionals : undefined;
  process.exitCode = (await crosscheckExamples(paths, values.wording)) ? 0 : 1;
}
