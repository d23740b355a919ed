import { fromArray } from '../../machine/lists.ts';
import { effect, pure, type PrimitiveTable } from '../../machine/primitive.ts';
import { fromBoolean, fromNullable, type Value } from '../../machine/values.ts';
import type { Runtime } from '../../runtime.ts';
import { MVar } from '../../threads/mvar.ts';
import { WAIT_REASONS, type Task } from '../../threads/task.ts';

/** What `threadState` gives for a task that does not wait. */
const RUNNING = -1;
const FINISHED = -2;

const unfailing = { fails: false } as const;
const storing = ['value', 'lazy'] as const;

/** Threads and MVars. */
export const THREAD_PRIMITIVES: PrimitiveTable = {
  fork: effect(
    ({ scheduler, machine }: Runtime, action: Value) => scheduler.fork(action, machine.thread.mask),
    { ...unfailing, modes: ['lazy'] },
  ),
  myThreadId: effect(({ scheduler }: Runtime) => scheduler.current, unfailing),
  listThreads: effect(({ scheduler }: Runtime) => fromArray([...scheduler.live]), unfailing),
  threadNumber: pure((task: Task) => task.id),
  threadState: effect((_: Runtime, { ended, wait }: Task) => {
    if (ended) return FINISHED;
    return wait ? WAIT_REASONS.indexOf(wait.reason) : RUNNING;
  }, unfailing),
  yield: effect(({ machine }: Runtime) => machine.suspend()),
  threadDelay: effect(({ scheduler }: Runtime, microseconds: number | bigint) =>
    scheduler.sleep(Math.max(Number(microseconds), 0)),
  ),
  throwTo: effect(({ scheduler }: Runtime, target: Task, raised: Value) =>
    scheduler.throwTo(target, raised),
  ),

  newEmptyMVar: effect(() => new MVar(), unfailing),
  takeMVar: effect(({ scheduler }: Runtime, box: MVar) => box.take(scheduler)),
  readMVar: effect(({ scheduler }: Runtime, box: MVar) => box.read(scheduler)),
  putMVar: effect(({ scheduler }: Runtime, box: MVar, value: Value) => box.put(scheduler, value), {
    modes: storing,
  }),
  tryTakeMVar: effect(
    ({ scheduler }: Runtime, box: MVar) => fromNullable(box.tryTake(scheduler)),
    unfailing,
  ),
  tryReadMVar: effect((_: Runtime, box: MVar) => fromNullable(box.contents), unfailing),
  tryPutMVar: effect(
    ({ scheduler }: Runtime, box: MVar, value: Value) => fromBoolean(box.tryPut(scheduler, value)),
    { ...unfailing, modes: storing },
  ),
};
