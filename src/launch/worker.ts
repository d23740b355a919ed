/** In the package, this is `dist/examples/check/worker.js`. It starts the bundle of that file. */
import type work from '../examples/check/worker.ts';
import { loadBundle } from './load-bundle.ts';

/** By then, most of the interpreter's functions have been compiled. */
const JOBS_BEFORE_SAVING = 3;

const bundle = loadBundle<typeof work>(new URL('../..', import.meta.url), 'worker', 'check');
const bundled = await bundle.start();
let jobs = 0;

/** Runs one example on a thread of the pool. */
export default async function launch(...task: Parameters<typeof work>): Promise<unknown> {
  const outcome = await bundled?.(...task);
  if (++jobs === JOBS_BEFORE_SAVING) bundle.saveCode('thorough');
  return outcome;
}
