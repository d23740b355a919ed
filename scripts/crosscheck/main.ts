/** Compares the libraries' exports, and then every example of the site, with GHC. */
import { spawnSync } from 'node:child_process';
import { crosscheckExamples } from './examples.ts';
import { crosscheckLibraries } from './libraries.ts';

async function main(): Promise<number> {
  if (spawnSync('ghc', ['--version']).status !== 0) {
    console.error(
      'The cross-check needs GHC 9.6.6 on PATH, with the packages of docs/libraries.md.',
    );
    return 2;
  }
  const results = [await crosscheckLibraries(), await crosscheckExamples()];
  return results.every(Boolean) ? 0 : 1;
}

process.exitCode = await main();
