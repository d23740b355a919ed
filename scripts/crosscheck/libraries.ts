/**
 * Compares what each public library module exports, and at which types, with the real module. With
 * no arguments it covers them all, compares the instances too, checks the share of everyday functions,
 * and rewrites the figures in docs/.
 *
 *     node scripts/crosscheck/libraries.ts [--missing] [MODULE or PACKAGE...]
 */
import { parseArgs } from 'node:util';
import { count } from '../../src/examples/report/format-report.ts';
import type { CompiledModule } from '../../src/haskell/driver/compiled-module.ts';
import { Libraries } from '../../src/haskell/driver/libraries.ts';
import { readLibrary } from '../../src/node/libraries.ts';
import { compareExports, type Coverage } from './libraries/compare-exports.ts';
import { EVERYDAY_MODULES, everydayFigures, isEnough } from './libraries/everyday.ts';
import { noExports } from './libraries/exports.ts';
import { ghcExports } from './libraries/ghc-exports.ts';
import { compareInstances, PACKAGES_WITH_COMPARED_INSTANCES } from './libraries/instances.ts';
import { ourExports } from './libraries/our-exports.ts';
import { share, writePages } from './libraries/pages.ts';

interface Entry {
  module: string;
  package: string;
  /** Null for an everyday module that we lack. */
  compiled: CompiledModule | null;
}

async function selectedEntries(selection: string[]): Promise<Entry[]> {
  const libraries = new Libraries(readLibrary);
  const everyday = [...EVERYDAY_MODULES].flatMap(([name, modules]) =>
    modules.map((module) => ({ module, package: name })),
  );
  const all = new Map(
    [...everyday, ...(await libraries.catalogue())].map((one) => [one.module, one]),
  );
  const selected = [...all.values()].filter(
    (entry) =>
      selection.length === 0 ||
      selection.includes(entry.module) ||
      selection.includes(entry.package),
  );
  return Promise.all(
    selected.map(async (entry) => ({ ...entry, compiled: await libraries.find(entry.module) })),
  );
}

function coverageOf(entries: Entry[]): Coverage[] {
  const real = ghcExports(entries.map(({ module }) => module));
  return entries.map(({ compiled, ...entry }) => ({
    ...entry,
    ...compareExports(compiled ? ourExports(compiled) : noExports(), real.get(entry.module)),
  }));
}

/** What only a run over all modules can check. Says whether all is well. */
async function checkWhole(
  entries: Entry[],
  coverage: Coverage[],
  listMissing: boolean,
): Promise<boolean> {
  const instances = compareInstances(
    entries
      .filter((entry) => PACKAGES_WITH_COMPARED_INSTANCES.includes(entry.package))
      .flatMap(({ compiled }) => compiled ?? []),
  );
  for (const instance of instances.extra) console.log(`GHC has no instance ${instance}`);
  if (listMissing) for (const instance of instances.missing) console.log(`We lack ${instance}`);
  console.log(
    `${count(instances.total, 'instance')} compared with GHC's: ` +
      `${count(instances.extra.length, 'difference')}, ${instances.missing.length} missing`,
  );
  const everyday = everydayFigures(coverage);
  for (const figure of everyday) {
    const verdict = isEnough(figure) ? '' : ', which is too few';
    console.log(
      `Everyday functions of ${figure.name}: ${share(figure.present, figure.total)}${verdict}`,
    );
  }
  await writePages({ coverage, everyday, instances });
  return instances.total > 0 && instances.extra.length === 0 && everyday.every(isEnough);
}

/** Prints each difference and a count, and says whether there was none. A missing name is none. */
export async function crosscheckLibraries(
  selection: string[] = [],
  listMissing = false,
): Promise<boolean> {
  const entries = await selectedEntries(selection);
  const coverage = coverageOf(entries);
  for (const { module, differences, missing } of coverage) {
    for (const difference of differences) console.log(`${module}: ${difference}`);
    if (listMissing && missing.length > 0) console.log(`${module} lacks ${missing.join(' ')}`);
  }
  const found = coverage.flatMap(({ differences }) => differences).length;
  console.log(
    `${count(entries.length, 'module')} compared with GHC's: ${count(found, 'difference')}`,
  );
  const isWholeWell = selection.length > 0 || (await checkWhole(entries, coverage, listMissing));
  return entries.length > 0 && found === 0 && isWholeWell;
}

if (import.meta.main) {
  const options = { missing: { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  process.exitCode = (await crosscheckLibraries(positionals, values.missing)) ? 0 : 1;
}
