#!/usr/bin/env node
/** In the package, this is `dist/cli/main.js`. It starts the bundle of `src/cli/main.ts`. */
import { loadBundle } from './load-bundle.ts';

const command = process.argv[2] ?? '';
const bundle = loadBundle(
  new URL('..', import.meta.url),
  'command',
  command === 'repl' ? command : 'run',
);

// A failed or trivial call would leave a cache with little in it.
process.on('exit', (code) => {
  if (code === 0 && (command === 'run' || command === 'repl')) bundle.saveCode();
});

await bundle.start();
