/** Compiles src/stdlib into build/libraries. */
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { PHASES } from '../src/haskell/driver/phases.ts';
import { LibraryBuilder } from './libraries/builder.ts';
import { ModuleCache } from './libraries/cache.ts';
import { writeLibraries } from './libraries/output.ts';
import { librarySources } from './libraries/sources.ts';

const USAGE = `usage: build-libraries [OPTION...] [MODULE or PACKAGE...]

Compiles what has changed. Given names, it builds only those, the Prelude and their imports.

  --keep           reuse modules made by an earlier version of the compiler
  --until PHASE    stop after ${PHASES.join(', ')}
  --no-optimise    leave the optimiser out
  --verbose        list each module that is compiled, with its time`;

const BUILD_FOLDER = join(import.meta.dirname, '../build');

function main(): number {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    allowNegative: true,
    options: {
      keep: { type: 'boolean', default: false },
      until: { type: 'string', default: 'core' },
      optimise: { type: 'boolean', default: true },
      verbose: { type: 'boolean', default: false },
      help: { type: 'boolean', default: false },
    },
  });
  const sources = librarySources();
  const all = [...sources.values()];
  const selections = positionals.map((word) =>
    all.filter((source) => source.name === word || source.package === word),
  );
  const until = PHASES.find((phase) => phase === values.until);
  if (values.help || until === undefined || selections.some((found) => found.length === 0)) {
    console.log(USAGE);
    return values.help ? 0 : 2;
  }
  const cache = new ModuleCache(join(BUILD_FOLDER, 'modules'));
  const builder = new LibraryBuilder(sources, cache, { ...values, until });
  if (sources.has('Prelude')) builder.build('Prelude');
  for (const { name } of selections.length > 0 ? selections.flat() : all) builder.build(name);
  writeLibraries(join(BUILD_FOLDER, 'libraries'), builder.built);

  const { built, compiled, failed, skipped } = builder;
  console.log(`${built.size} library modules are ready; ${compiled.length} needed compiling.`);
  if (failed.length === 0) return 0;
  console.error(`Failed: ${failed.join(', ')}. ${skipped.length} more import them.`);
  return 1;
}

process.exitCode = main();
