import type { Machine, Outcome } from '../machine/machine.ts';
import { failure } from '../machine/raised.ts';
import { MASKED_UNINTERRUPTIBLE, Thread, UNMASKED } from '../machine/thread.ts';
import { UNIT, UNWIND, type Result, type Value } from '../machine/values.ts';
import type { Clock } from '../world.ts';
import { Queue } from './queue.ts';
import { Task, type WaitReason } from './task.ts';
import { Timers, type Timer } from './timers.ts';

/** How a task ended. */
export type Ending = Extract<Outcome, { kind: 'finished' | 'uncaught' }>;

/** The exception for a task that waits for what can no longer happen. */
const DEADLOCKS: Partial<Record<WaitReason, string>> = {
  mvar: 'BlockedIndefinitelyOnMVar',
  stm: 'BlockedIndefinitelyOnSTM',
  thunk: 'NonTermination',
};

/**
 * Green threads, which take turns in order. Turns are measured in steps and not in time, so with a
 * virtual clock a program interleaves the same way on every machine. Nothing here waits for the
 * host: that is the job of `event-loop.ts`.
 */
export class Scheduler {
  /** The task that is running, or that ran last. */
  current = new Task(0, new Thread());
  readonly live = new Set<Task>();
  readonly timers = new Timers();
  /** The number of tasks that wait for the host. */
  awaitingHost = 0;
  /** Called when the host has woken a task. */
  onHostEvent = (): void => {};
  private readonly runnable = new Queue<Task>();
  private readonly machine: Machine;
  private readonly clock: Clock;
  private lastId = 0;

  constructor(machine: Machine, clock: Clock) {
    this.machine = machine;
    this.clock = clock;
  }

  get isIdle(): boolean {
    return this.runnable.isEmpty;
  }

  fork(action: Value, mask: number): Task {
    const task = new Task(++this.lastId, this.machine.spawn(action));
    task.thread.mask = mask;
    this.live.add(task);
    this.runnable.add(task);
    return task;
  }

  /** Gives the next runnable task a turn. If that ends it, the caller retires or restarts it. */
  runTurn(steps: number): Ending | null {
    const task = this.runnable.take();
    if (task === null || task.ended) return null;
    this.current = task;
    const before = this.machine.steps;
    const outcome = this.machine.run(task.thread, steps);
    this.clock.countSteps?.(this.machine.steps - before);
    switch (outcome.kind) {
      case 'finished':
      case 'uncaught':
        return outcome;
      case 'blocked':
        this.waitForCallback('thunk', outcome.onReady);
        return null;
      case 'preempted':
        this.runnable.add(task);
        return null;
      case 'suspended':
        // A task that suspends and waits for nothing has called `yield`.
        if (task.wait === null) this.wake(task, UNIT);
        else this.deliverPending(task);
        return null;
    }
  }

  /** Makes a task that has ended go on with another action. */
  restart(task: Task, action: Value): void {
    this.releaseThrowers(task);
    task.thread = this.machine.spawn(action);
    this.runnable.add(task);
  }

  retire(task: Task): void {
    task.ended = true;
    this.live.delete(task);
    this.releaseThrowers(task);
  }

  /** Ends a task without running its handlers. Thunks that it was evaluating can be resumed. */
  kill(task: Task, raised: Value): void {
    this.interrupt(task, raised);
    while (this.machine.exceptions.findHandler(task.thread, raised, true));
    this.retire(task);
  }

  /** Returned by a primitive to stop the current task until something calls `wake`. */
  block(reason: WaitReason, withdraw: () => void): Result {
    this.current.wait = { reason, withdraw };
    return this.machine.suspend();
  }

  /** Makes `value` the result of the primitive in which the task waits. */
  wake(task: Task, value: Value): void {
    task.thread.resume(value);
    this.makeRunnable(task);
  }

  /** Calls back once so many microseconds have passed. */
  after(microseconds: number, fire: () => void): Timer {
    return this.timers.add(this.clock.now() + microseconds, fire);
  }

  /** Returned by a primitive to wait for so long, or until `earlier` is fulfilled. */
  sleep(microseconds: number, earlier?: Promise<void>): Result {
    const task = this.current;
    const timer = this.after(microseconds, () => this.wake(task, UNIT));
    void earlier?.then(() => {
      if (!this.timers.cancel(timer)) return;
      timer.fire();
      this.onHostEvent();
    });
    return this.block('time', () => this.timers.cancel(timer));
  }

  /** Returned by a primitive that is to run again once the promise is fulfilled. */
  retryWhen(ready: Promise<void>): Result {
    const task = this.current;
    let waiting = true;
    const withdraw = (): void => {
      waiting = false;
      this.awaitingHost--;
    };
    this.awaitingHost++;
    void ready.then(() => {
      if (!waiting) return;
      withdraw();
      task.thread.resumeByRetrying();
      this.makeRunnable(task);
      this.onHostEvent();
    });
    return this.block('input', withdraw);
  }

  /** Raises an exception in another task. The current one waits for as long as that is masked. */
  throwTo(target: Task, raised: Value): Result {
    const source = this.current;
    if (target.ended) return UNIT;
    if (target === source || this.isInterruptible(target)) {
      this.interrupt(target, raised);
      return target === source ? UNWIND : UNIT;
    }
    const { pending } = target.thread;
    const exception = { raised, onDelivery: () => this.wake(source, UNIT) };
    pending.push(exception);
    return this.block('throwTo', () => pending.splice(pending.indexOf(exception), 1));
  }

  /** Raises an asynchronous exception in a task, whatever its mask. */
  interrupt(task: Task, raised: Value): void {
    task.transaction?.abandon();
    task.thread.interrupt(raised);
    if (task.wait === null) return;
    task.wait.withdraw();
    this.makeRunnable(task);
  }

  /**
   * For when nothing is runnable, no timer is set and no input is awaited. As in GHC, every stuck
   * task is told at once, even one that another's handler would have freed, and `main` runs last.
   */
  breakDeadlock(main: Task): void {
    for (const task of [...[...this.live].filter((other) => other !== main), main]) {
      const exception = task.wait && DEADLOCKS[task.wait.reason];
      if (exception) this.interrupt(task, failure(exception));
    }
    // Only tasks that throw to one another, all uninterruptibly, are left.
    if (this.isIdle) for (const task of this.live) this.interrupt(task, failure('Deadlock'));
  }

  private isInterruptible({ thread, wait }: Task): boolean {
    if (thread.exception !== null) return false;
    return thread.mask === UNMASKED || (wait !== null && thread.mask !== MASKED_UNINTERRUPTIBLE);
  }

  private deliverPending(task: Task): void {
    const exception = this.isInterruptible(task) ? task.thread.pending.shift() : undefined;
    if (exception === undefined) return;
    this.interrupt(task, exception.raised);
    exception.onDelivery();
  }

  private releaseThrowers(task: Task): void {
    for (const exception of task.thread.pending.splice(0)) exception.onDelivery();
  }

  private waitForCallback(reason: WaitReason, register: (wake: () => void) => void): void {
    const task = this.current;
    const wait = { reason, withdraw() {} };
    task.wait = wait;
    register(() => {
      if (task.wait === wait) this.makeRunnable(task);
    });
  }

  private makeRunnable(task: Task): void {
    task.wait = null;
    this.runnable.add(task);
  }
}
