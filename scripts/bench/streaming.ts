/** Programs that must run in constant space, with the heap capped. Their output is compared with GHC's. */
import { basename, join } from 'node:path';
import {
  haskellFilesIn,
  measureCommand,
  requireSameOutput,
  timeProcess,
  withScratchFolder,
} from './processes.ts';
import { printTable } from './table.ts';

const PROGRAMS = join(import.meta.dirname, 'streaming');
const HEAP_MEGABYTES = 256;
const INPUT_BYTES = 100_000_000;
const LINE = 'the quick brown fox jumps over the lazy dog, and then it rests\n';

export function benchmarkStreaming(): Promise<void> {
  return withScratchFolder((folder) => {
    const text = Buffer.alloc(INPUT_BYTES, LINE);
    const rows = haskellFilesIn(PROGRAMS).map((file) => {
      const name = basename(file, '.hs');
      const input = name.startsWith('interact') ? text : '';
      const compiled = join(folder, name);
      timeProcess('ghc', ['-O', '-outputdir', `${compiled}.build`, '-o', compiled, file]);
      const nodeOptions = [`--max-old-space-size=${HEAP_MEGABYTES}`];
      const ours = measureCommand(['run', file], { input, nodeOptions });
      requireSameOutput(file, ours, timeProcess(compiled, [], { input }));
      return { Program: name, Seconds: ours.seconds, 'Peak MB': ours.megabytes };
    });
    printTable(`With the heap capped at ${HEAP_MEGABYTES} MB`, rows);
  });
}
