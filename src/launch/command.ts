#!/usr/bin/env node
/** In the package, this is `dist/cli/main.js`. It starts the bundle of `src/cli/main.ts`. */
import { tuneCollector } from './collector.ts';
import { loadBundle } from './load-bundle.ts';

/** A timer fires only once a program has run long enough to give the host a turn. */
const SETTLING_MILLISECONDS = 10;

const command = process.argv[2] ?? '';
const bundle = loadBundle(
  new URL('..', import.meta.url),
  'command',
  command === 'repl' ? command : 'run',
);

if (command === 'run') {
  setTimeout(() => {
    bundle.saveCode('thorough');
    tuneCollector();
  }, SETTLING_MILLISECONDS).unref();
}

// A failed or trivial call would leave a cache with little in it.
process.on('exit', (code) => {
  if (code === 0 && (command === 'run' || command === 'repl')) bundle.saveCode('brief');
});

await bundle.start();
