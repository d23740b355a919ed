/** Runs threads, and moves their stacks to the heap. One machine holds all the state of one run. */
import { createApplication } from './application.ts';
import { createEvaluation } from './evaluation.ts';
import { createExceptions } from './exceptions.ts';
import { failure } from './raised.ts';
import { createSelectors } from './selectors.ts';
import { Frame, Thread } from './thread.ts';
import type { ResumePoint } from './thread.ts';
import { addWaiter, blackHole, release, UPDATE } from './updates.ts';
import { EMPTY, Thunk, UNIT, UNWIND, WORLD } from './values.ts';
import type { Result, Value } from './values.ts';

/** The JavaScript stack that Haskell code may use, in words: under half of a browser worker's. */
export const STACK_WORDS = 24_000;

/**
 * The stack is emptied at least this often. JavaScript frames hold their dead variables, such as
 * the head of a list that is being consumed, and frames on the heap do not.
 */
const SLICE_STEPS = 10_000;

/** Emptying the stack counts as work, so that a program that does nothing else still ends its turn. */
const UNWINDING_STEPS = 20;

/** About 1 GB of frames. */
const MOST_FRAMES = 2 ** 24;

export type Outcome =
  /** The result of the action, which may be a thunk. */
  | { kind: 'finished'; value: Value }
  | { kind: 'uncaught'; raised: Value }
  /** A primitive called `suspend`. */
  | { kind: 'suspended' }
  /** Out of steps. */
  | { kind: 'preempted' }
  /** It needs a thunk that another thread is evaluating. Run it again once `onReady` calls back. */
  | { kind: 'blocked'; onReady: (wake: () => void) => void };

export class Machine {
  /** Steps left in this slice. A call or a turn of a loop is one, and a costly primitive may take more. */
  fuel = 0;
  /** Steps taken by all threads. */
  steps = 0;
  /** The thread that is running, or that ran last. */
  thread = new Thread();

  readonly evaluation = createEvaluation(this);
  readonly application = createApplication(this);
  readonly selectors = createSelectors(this);
  readonly exceptions = createExceptions(this);

  /** The frames saved since unwinding began, innermost first. */
  private firstSaved: Frame | null = null;
  private lastSaved: Frame | null = null;
  private suspending = false;
  private wanted: Thunk | null = null;

  /** A thread that will perform an IO action. */
  spawn(action: Value): Thread {
    const thread = new Thread();
    thread.push(new Frame(this.application.applyLater, [WORLD], EMPTY, EMPTY));
    thread.value = action;
    return thread;
  }

  /** Runs a thread for about `steps` steps at most. */
  run(thread: Thread, steps: number): Outcome {
    this.thread = thread;
    const limit = this.steps + steps;
    while (this.steps < limit) {
      const slice = Math.min(SLICE_STEPS, limit - this.steps);
      this.fuel = slice;
      const outcome = this.runSlice(thread);
      this.steps += slice - this.fuel;
      if (outcome !== null) return outcome;
    }
    return { kind: 'preempted' };
  }

  /** A thunk for a function applied to arguments. */
  applyLazily(head: Value, ...values: Value[]): Value {
    return new Thunk(this.application.applyAll, head, values, EMPTY);
  }

  /** Returned by a primitive to stop its thread, until the scheduler runs that again. */
  suspend(): Result {
    this.suspending = true;
    return UNWIND;
  }

  /** Returned by a primitive to raise an exception. */
  raise(raised: Value): Result {
    this.thread.fail(raised);
    return UNWIND;
  }

  /** Notes how to repeat the primitive that is unwinding, if it has suspended its thread. */
  offerRetry(point: ResumePoint, values: Value[]): void {
    if (this.suspending) this.thread.retry = new Frame(point, values, EMPTY, EMPTY);
  }

  /** Saves the rest of the caller's work, and goes on unwinding. */
  save(point: ResumePoint, a: Value = EMPTY, b: Value = EMPTY, c: Value = EMPTY): Result {
    const frame = new Frame(point, a, b, c);
    if (this.lastSaved === null) this.firstSaved = frame;
    else this.lastSaved.next = frame;
    this.lastSaved = frame;
    this.thread.frameCount++;
    return UNWIND;
  }

  /** Saves the update of a thunk whose code is unwinding. */
  saveUpdate(thunk: Thunk): Result {
    thunk.a = this.thread;
    if (this.lastSaved?.point !== UPDATE) return this.save(UPDATE, thunk);
    this.merge(this.lastSaved, thunk);
    return UNWIND;
  }

  /** Unwinds in order to force a thunk later: the stack is full, or the thunk is under evaluation. */
  postpone(thunk: Thunk): Result {
    if (thunk.code === blackHole) this.wanted = thunk;
    return this.save(this.evaluation.evaluateLater, thunk);
  }

  /** Adjacent updates get the same value, so one frame does: a loop through thunks stays flat. */
  private merge(update: Frame, outer: Thunk): void {
    release(update.a as Thunk, this.evaluation.evaluate, outer);
    update.a = outer;
  }

  private runSlice(thread: Thread): Outcome | null {
    while (this.fuel > 0) {
      const exception = thread.exception;
      if (exception !== null) {
        thread.exception = null;
        const { raised, asynchronous } = exception;
        const caught = this.exceptions.findHandler(thread, raised, asynchronous);
        if (!caught) return { kind: 'uncaught', raised };
      }
      const frame = thread.pop();
      if (frame === null) return { kind: 'finished', value: thread.value };
      const value = thread.value as never;
      thread.value = UNIT;
      const { point, a, b, c } = frame;
      const result = point.resume(STACK_WORDS, value, a as never, b as never, c as never);
      if (result !== undefined) {
        thread.value = result;
        continue;
      }
      const outcome = this.finishUnwinding(thread);
      if (outcome !== null) return outcome;
    }
    return null;
  }

  private finishUnwinding(thread: Thread): Outcome | null {
    this.fuel -= UNWINDING_STEPS;
    this.attachSaved(thread);
    if (thread.frameCount > MOST_FRAMES) thread.interrupt(failure('StackOverflow'));
    if (this.suspending) {
      this.suspending = false;
      return { kind: 'suspended' };
    }
    const wanted = this.wanted;
    this.wanted = null;
    if (wanted?.code !== blackHole) return null;
    if (wanted.a !== thread) return { kind: 'blocked', onReady: (wake) => addWaiter(wanted, wake) };
    thread.fail(failure('NonTermination'));
    return null;
  }

  private attachSaved(thread: Thread): void {
    const last = this.lastSaved;
    if (last === null) return;
    if (last.point === UPDATE && thread.top?.point === UPDATE) {
      this.merge(last, thread.top.a as Thunk);
      thread.pop();
    }
    last.next = thread.top;
    thread.top = this.firstSaved;
    this.firstSaved = this.lastSaved = null;
  }
}
