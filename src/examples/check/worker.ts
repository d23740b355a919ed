import type { MessagePort } from 'node:worker_threads';
import { createInterpreter } from '../../haskell/index.ts';
import { readLibrary } from '../../node/libraries.ts';
import type { Example } from '../example.ts';
import type { Limits } from '../limits.ts';
import { createOutcome, type Outcome } from '../outcome.ts';
import { runExample } from '../run/run-example.ts';
import { watchMemory } from './memory-watch.ts';

export interface Job {
  example: Example;
  types: boolean;
  limits: Limits;
}

/** `started` gets a message once the thread has loaded, which is when the job's time starts. */
export type Task = Job & { started: MessagePort };

const interpreter = createInterpreter(readLibrary);

/** Runs one example on a thread of the pool. */
export default async function work({ example, types, limits, started }: Task): Promise<Outcome> {
  started.postMessage(null);
  const overLimit = new AbortController();
  const endWatch = watchMemory(limits.memory, () => overLimit.abort());
  const { outcome } = await runExample(interpreter, example, {
    types,
    limits,
    signal: overLimit.signal,
  });
  endWatch();
  return overLimit.signal.aborted ? createOutcome({ kind: 'overLimit', limit: 'memory' }) : outcome;
}
