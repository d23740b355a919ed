/** Drives the scheduler, and shares the host's thread with the host. */
import type { Runtime } from '../runtime.ts';
import type { Ending } from './scheduler.ts';
import type { Task } from './task.ts';

/** The steps in a task's turn: a few milliseconds. */
const TURN_STEPS = 100_000;

/** How long the host may be kept from its own events, and output from being shown. */
const PAUSE_EVERY_MILLISECONDS = 30;

export interface Limits {
  signal?: AbortSignal;
  /** The machine's count of steps at which to give up. */
  lastStep: number;
  /** Called each time that the host is about to get a turn. */
  onPause?: () => void;
  /** Called after each turn that leaves `main` unfinished. */
  onTurn?: () => void;
}

export type LoopResult = Ending | { kind: 'stopped' } | { kind: 'outOfSteps' };

/** Runs all tasks until `main` ends or a limit is met. The others stay as they are. */
export async function runUntilEnd(
  runtime: Runtime,
  main: Task,
  limits: Limits,
): Promise<LoopResult> {
  const { machine, scheduler, streams } = runtime;
  let lastPause = performance.now();
  for (;;) {
    if (limits.signal?.aborted) return { kind: 'stopped' };
    if (machine.steps >= limits.lastStep) return { kind: 'outOfSteps' };
    const ending = runTurns(runtime, main, Math.min(machine.steps + TURN_STEPS, limits.lastStep));
    if (ending) return ending;
    limits.onTurn?.();
    const waiting = scheduler.isIdle ? waitForWork(runtime, main, limits.signal) : null;
    if (waiting) await waiting;
    if (performance.now() - lastPause < PAUSE_EVERY_MILLISECONDS) continue;
    streams.release();
    limits.onPause?.();
    await nextHostTurn();
    lastPause = performance.now();
  }
}

/** Runs tasks until the machine reaches `untilStep`, none is runnable, or `main` ends. */
export function runTurns(runtime: Runtime, main: Task, untilStep: number): Ending | null {
  const { machine, scheduler, world } = runtime;
  while (machine.steps < untilStep) {
    if (scheduler.timers.nextDeadline !== null) scheduler.timers.fireDue(world.clock.now());
    if (scheduler.isIdle) break;
    const ending = scheduler.runTurn(TURN_STEPS);
    if (ending === null) continue;
    const task = scheduler.current;
    if (task !== main && ending.kind === 'uncaught') {
      scheduler.restart(task, runtime.call('GHC.TopHandler:reportInThread', ending.raised));
      continue;
    }
    scheduler.retire(task);
    if (task === main) return ending;
  }
  return null;
}

/** Null when there is work without waiting: a deadlock was broken, or a virtual clock moved on. */
function waitForWork(runtime: Runtime, main: Task, signal?: AbortSignal): Promise<void> | null {
  const { scheduler, streams, world } = runtime;
  const deadline = scheduler.timers.nextDeadline;
  streams.release();
  if (deadline === null && scheduler.awaitingHost === 0) {
    scheduler.breakDeadlock(main);
    return null;
  }
  const alarm = new AbortController();
  const sleeping =
    deadline === null
      ? null
      : world.clock.sleep(Math.max(deadline - world.clock.now(), 0), alarm.signal);
  if (sleeping === undefined) return null;
  return new Promise((resolve) => {
    const finish = (): void => {
      alarm.abort();
      signal?.removeEventListener('abort', finish);
      resolve();
    };
    scheduler.onHostEvent = finish;
    signal?.addEventListener('abort', finish);
    if (signal?.aborted) finish();
    void sleeping?.then(finish);
  });
}

/** A message comes back sooner than a timer, which browsers hold for 4 ms. */
function nextHostTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
