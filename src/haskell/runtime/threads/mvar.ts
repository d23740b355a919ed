import { UNIT, type Result, type Value } from '../machine/values.ts';
import { Queue } from './queue.ts';
import type { Scheduler } from './scheduler.ts';
import type { Task } from './task.ts';

/**
 * A box that is empty or full. Waiting tasks are served in order, and a value is handed straight to
 * the task that it wakes, so no other can get in between.
 */
export class MVar {
  contents: Value | null = null;
  private readonly readers = new Queue<Task>();
  private readonly takers = new Queue<Task>();
  private readonly putters = new Queue<{ task: Task; value: Value }>();

  tryTake(scheduler: Scheduler): Value | null {
    const { contents } = this;
    if (contents === null) return null;
    const putter = this.putters.take();
    this.contents = putter ? putter.value : null;
    if (putter) scheduler.wake(putter.task, UNIT);
    return contents;
  }

  tryPut(scheduler: Scheduler, value: Value): boolean {
    if (this.contents !== null) return false;
    for (let task = this.readers.take(); task; task = this.readers.take()) {
      scheduler.wake(task, value);
    }
    const taker = this.takers.take();
    if (taker) scheduler.wake(taker, value);
    else this.contents = value;
    return true;
  }

  take(scheduler: Scheduler): Result {
    return this.tryTake(scheduler) ?? waitIn(scheduler, this.takers, scheduler.current);
  }

  read(scheduler: Scheduler): Result {
    return this.contents ?? waitIn(scheduler, this.readers, scheduler.current);
  }

  put(scheduler: Scheduler, value: Value): Result {
    if (this.tryPut(scheduler, value)) return UNIT;
    return waitIn(scheduler, this.putters, { task: scheduler.current, value });
  }
}

function waitIn<T>(scheduler: Scheduler, queue: Queue<T>, entry: T): Result {
  const ticket = queue.add(entry);
  return scheduler.block('mvar', () => queue.remove(ticket));
}
