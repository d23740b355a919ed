import type { Clock } from '../world.ts';

/** Where a virtual clock starts: 2025-01-01 12:00:00 UTC. */
const VIRTUAL_START = Date.UTC(2025, 0, 1, 12) * 1000;

/** The longest delay that `setTimeout` takes; beyond it, the timer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** About the speed of GHCi. */
const STEPS_PER_MICROSECOND = 20;

/**
 * A clock that never waits. Time passes as the program takes steps, so that `timeout` ends a loop;
 * when every thread sleeps; and by a microsecond at each reading, so that two readings differ.
 */
export function createVirtualClock(): Clock {
  let slept = 0;
  let steps = 0;
  let readings = 0;
  const cpuTime = () => Math.floor(steps / STEPS_PER_MICROSECOND) + readings++;
  return {
    now: () => VIRTUAL_START + slept + cpuTime(),
    cpuTime,
    countSteps(more) {
      steps += more;
    },
    sleep(microseconds) {
      slept += microseconds;
    },
  };
}

/** The host's clock. A browser does not tell processor time, so the time awake stands for it. */
export function createRealClock(): Clock {
  const started = performance.now();
  let slept = 0;
  return {
    now: () => Math.round((performance.timeOrigin + performance.now()) * 1000),
    cpuTime: () => Math.round((performance.now() - started - slept) * 1000),
    async sleep(microseconds, signal) {
      const before = performance.now();
      await wait(Math.min(Math.ceil(microseconds / 1000), LONGEST_TIMER), signal);
      slept += performance.now() - before;
    },
  };
}

function wait(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', finish);
      resolve();
    };
    const timer = setTimeout(finish, signal.aborted ? 0 : milliseconds);
    signal.addEventListener('abort', finish);
  });
}
