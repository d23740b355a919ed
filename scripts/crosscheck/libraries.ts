/**
 * Compares what each public library module exports, and at which types, with the real module. With
 * no arguments it covers them all, and rewrites the coverage table in docs/libraries.md.
 *
 *     node scripts/crosscheck/libraries.ts [--missing] [MODULE or PACKAGE...]
 */
import { parseArgs } from 'node:util';
import { count } from '../../src/examples/report/format-report.ts';
import { Libraries } from '../../src/haskell/driver/libraries.ts';
import { readLibrary } from '../../src/node/libraries.ts';
import { compareExports } from './libraries/compare-exports.ts';
import { type Coverage, writeCoverage } from './libraries/coverage-table.ts';
import { ghcExports } from './libraries/ghc-exports.ts';
import { ourExports } from './libraries/our-exports.ts';

/** Prints each difference and a count, and says whether there was none. A missing name is none. */
export async function crosscheckLibraries(
  selection: string[] = [],
  listMissing = false,
): Promise<boolean> {
  const libraries = new Libraries(readLibrary);
  const entries = (await libraries.catalogue()).filter(
    (entry) =>
      selection.length === 0 ||
      selection.includes(entry.module) ||
      selection.includes(entry.package),
  );
  const real = ghcExports(entries.map(({ module }) => module));
  const coverage: Coverage[] = [];
  let differences = 0;
  for (const entry of entries) {
    const compiled = await libraries.find(entry.module);
    if (compiled === null) throw new Error(`The compiled libraries lack ${entry.module}.`);
    const comparison = compareExports(ourExports(compiled), real.get(entry.module));
    for (const difference of comparison.differences) console.log(`${entry.module}: ${difference}`);
    if (listMissing && comparison.missing.length > 0) {
      console.log(`${entry.module} lacks ${comparison.missing.join(' ')}`);
    }
    differences += comparison.differences.length;
    coverage.push({ ...entry, ...comparison });
  }
  if (selection.length === 0) await writeCoverage(coverage);
  console.log(
    `${count(entries.length, 'module')} compared with GHC's: ${count(differences, 'difference')}`,
  );
  return entries.length > 0 && differences === 0;
}

if (import.meta.main) {
  const options = { missing: { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  process.exitCode = (await crosscheckLibraries(positionals, values.missing)) ? 0 : 1;
}
