/** `npm run bench [SECTION...]`: prints the tables of docs/performance.md. Needs GHC on PATH. */
import { cpus } from 'node:os';
import { benchmarkBrowser } from './browser.ts';
import { benchmarkChecking } from './checking.ts';
import { benchmarkCompiling } from './compiling.ts';
import { benchmarkFurtherPrograms, benchmarkPrograms, benchmarkStartUp } from './speed.ts';
import { benchmarkStreaming } from './streaming.ts';

/** Start-up is first, because its runs also fill the command's code cache. */
const SECTIONS = new Map<string, () => void | Promise<void>>([
  ['start-up', benchmarkStartUp],
  ['programs', benchmarkPrograms],
  ['further', benchmarkFurtherPrograms],
  ['streaming', benchmarkStreaming],
  ['compiling', benchmarkCompiling],
  ['checking', benchmarkChecking],
  ['browser', benchmarkBrowser],
]);

const wanted = process.argv.slice(2);
if (wanted.every((name) => SECTIONS.has(name))) {
  console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}.\n`);
  for (const [name, run] of SECTIONS) {
    if (wanted.length === 0 || wanted.includes(name)) await run();
  }
} else {
  console.error(`usage: npm run bench -- [${[...SECTIONS.keys()].join('] [')}]`);
  process.exitCode = 2;
}
