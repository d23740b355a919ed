/** Programs under `thunkbook run` and under runghc, in turn, with their outputs compared. */
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { PROJECT } from '../package/folders.ts';
import {
  COMMAND,
  haskellFilesIn,
  measureCommand,
  requireSameOutput,
  timeProcess,
  withScratchFolder,
} from './processes.ts';
import { geometricMean, median, printTable } from './table.ts';

export const REFERENCE_PROGRAMS = join(PROJECT, 'tests/cases/bench/run');
const FURTHER_PROGRAMS = join(import.meta.dirname, 'programs');
const START_UP_RUNS = 11;

function comparePrograms(title: string, folder: string): void {
  const rows = haskellFilesIn(folder).map((file) => {
    const ghc = timeProcess('runghc', [file]);
    const ours = measureCommand(['run', file]);
    requireSameOutput(file, ours, ghc);
    return {
      Program: basename(file, '.hs'),
      'runghc, s': ghc.seconds,
      'Thunkbook, s': ours.seconds,
      Speed: ghc.seconds / ours.seconds,
      'Peak MB': ours.megabytes,
    };
  });
  const mean = geometricMean(rows.map((row) => row.Speed));
  printTable(title, [...rows, { Program: '**Geometric mean**', Speed: mean }]);
}

export function benchmarkPrograms(): void {
  comparePrograms('The reference programs', REFERENCE_PROGRAMS);
}

export function benchmarkFurtherPrograms(): void {
  comparePrograms('Programs of other kinds', FURTHER_PROGRAMS);
}

export function benchmarkStartUp(): Promise<void> {
  return withScratchFolder((folder) => {
    const file = join(folder, 'Hello.hs');
    writeFileSync(file, 'main :: IO ()\nmain = putStrLn "Hello, world!"\n');
    const runs = Array.from({ length: START_UP_RUNS }, () => {
      const ghc = timeProcess('runghc', [file]);
      const ours = timeProcess(process.execPath, [COMMAND, 'run', file]);
      requireSameOutput(file, ours, ghc);
      return { ghc: ghc.seconds * 1000, ours: ours.seconds * 1000 };
    });
    const ghc = median(runs.map((run) => run.ghc));
    const ours = median(runs.map((run) => run.ours));
    printTable('Start-up', [
      {
        Program: 'Hello world',
        'runghc, ms': ghc,
        'Thunkbook, ms': ours,
        'Time ratio': ours / ghc,
      },
    ]);
  });
}
