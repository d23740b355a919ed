/** Running a whole program, and running GHCi's statements one after another. */
import type { RunOptions, RunResult } from '../api.ts';
import { WouldBlock } from './handles/input-buffer.ts';
import { watchMemory } from './heap-census.ts';
import { keepRenewing } from './heap-renewal.ts';
import { failure } from './machine/raised.ts';
import { UNMASKED } from './machine/thread.ts';
import { peek, type Value } from './machine/values.ts';
import type { Runtime } from './runtime.ts';
import { runTurns, runUntilEnd, type Limits, type LoopResult } from './threads/event-loop.ts';
import type { Task } from './threads/task.ts';

/** The steps that an interrupted statement gets for its handlers, such as those that close files. */
const CLEAN_UP_STEPS = 100_000;

export type StatementResult =
  /** The result of the action, which may be a thunk. */
  | { kind: 'finished'; value: Value }
  /** An exception, which has been reported on stderr. */
  | { kind: 'failed' }
  | { kind: 'stopped' }
  | { kind: 'outOfSteps' };

/** Runs `main` as a compiled program does. Other threads end with it. */
export async function runProgram(
  runtime: Runtime,
  main: Value,
  options: RunOptions = {},
): Promise<RunResult> {
  const limits = { ...limitsOf(runtime, options), onTurn: keepRenewing(runtime) };
  const run = (action: Value) =>
    runUntilEnd(runtime, runtime.scheduler.fork(action, UNMASKED), limits);
  try {
    const result = await run(main);
    if (result.kind === 'finished') return { kind: 'exited', code: 0 };
    if (result.kind !== 'uncaught') return result;
    const report = await run(runtime.call('GHC.TopHandler:reportInProgram', result.raised));
    if (report.kind === 'finished') return { kind: 'exited', code: Number(peek(report.value)) };
    return report.kind === 'uncaught' ? { kind: 'exited', code: 1 } : report;
  } finally {
    runtime.streams.flush();
    runtime.openFiles.abandonAll();
  }
}

/** Runs an action as GHCi does. Threads that it forks go on during later statements. */
export async function runStatement(
  runtime: Runtime,
  action: Value,
  options: RunOptions = {},
): Promise<StatementResult> {
  const limits = limitsOf(runtime, options);
  try {
    const result = await runInterruptibly(runtime, action, limits);
    if (result.kind !== 'uncaught') return result;
    const report = runtime.call('GHC.TopHandler:reportInSession', result.raised);
    const reported = await runInterruptibly(runtime, report, limits);
    const cutShort = reported.kind === 'stopped' || reported.kind === 'outOfSteps';
    return cutShort ? reported : { kind: 'failed' };
  } finally {
    runtime.streams.flush();
  }
}

/** The next line of standard input, from the buffer that the program reads too. Null at its end. */
export async function readInputLine(runtime: Runtime): Promise<string | null> {
  for (;;) {
    try {
      const line = runtime.streams.stdin.input.readByteLine();
      return line && new TextDecoder().decode(line);
    } catch (thrown) {
      if (!(thrown instanceof WouldBlock)) throw thrown;
      await thrown.ready;
    }
  }
}

function limitsOf(runtime: Runtime, { signal, maxSteps = Infinity, memory }: RunOptions): Limits {
  const onPause = memory && watchMemory(() => runtime.roots(), memory);
  return { signal, lastStep: runtime.machine.steps + maxSteps, onPause };
}

async function runInterruptibly(
  runtime: Runtime,
  action: Value,
  limits: Limits,
): Promise<LoopResult> {
  const task = runtime.scheduler.fork(action, UNMASKED);
  const result = await runUntilEnd(runtime, task, limits);
  if (!task.ended) interrupt(runtime, task);
  // A thread that the statement has just forked gets its first turn before the next prompt.
  else runTurns(runtime, task, runtime.machine.steps + CLEAN_UP_STEPS);
  return result;
}

function interrupt(runtime: Runtime, task: Task): void {
  const userInterrupt = failure('UserInterrupt');
  runtime.scheduler.interrupt(task, userInterrupt);
  runTurns(runtime, task, runtime.machine.steps + CLEAN_UP_STEPS);
  if (!task.ended) runtime.scheduler.kill(task, userInterrupt);
}
