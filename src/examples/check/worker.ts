import type { MessagePort } from 'node:worker_threads';
import { createInterpreter } from '../../haskell/index.ts';
import { readLibrary } from '../../node/libraries.ts';
import type { Example } from '../example.ts';
import type { Limits } from '../limits.ts';
import { createOutcome, type Outcome } from '../outcome.ts';
import { runExample } from '../run/run-example.ts';

export interface Job {
  example: Example;
  types: boolean;
  limits: Limits;
}

/** `started` gets a message once the thread has loaded, which is when the job's time starts. */
export type Task = Job & { started: MessagePort };

const MEGABYTE = 1024 * 1024;
const WATCH_MILLISECONDS = 50;

const interpreter = createInterpreter(readLibrary);

/** Runs one example on a thread of the pool. */
export default async function work({ example, types, limits, started }: Task): Promise<Outcome> {
  started.postMessage(null);
  // The heap limit does not see the bytes of arrays, and a ByteString is one.
  const overLimit = new AbortController();
  const most = process.memoryUsage().arrayBuffers + limits.memory * MEGABYTE;
  const watch = setInterval(() => {
    if (process.memoryUsage().arrayBuffers > most) overLimit.abort();
  }, WATCH_MILLISECONDS);
  const { outcome } = await runExample(interpreter, example, {
    types,
    limits,
    signal: overLimit.signal,
  });
  clearInterval(watch);
  return overLimit.signal.aborted ? createOutcome({ kind: 'overLimit', limit: 'memory' }) : outcome;
}
