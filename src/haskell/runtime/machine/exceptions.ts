/** Catching and masking. An exception unwinds the JavaScript stack as any pause does, then travels up the heap's. */
import { FRAME_WORDS } from './evaluation.ts';
import type { Machine } from './machine.ts';
import { Frame, MASKED_INTERRUPTIBLE, UNMASKED } from './thread.ts';
import type { ResumePoint, Thread } from './thread.ts';
import { release, UPDATE } from './updates.ts';
import { EMPTY, UNWIND, WORLD } from './values.ts';
import type { Result, Thunk, Value } from './values.ts';

export interface Exceptions {
  runCatching: (depth: number, action: Value, handler: Value) => Result;
  runMasked: (depth: number, mask: number, action: Value) => Result;
  /** Pops frames up to a handler, which becomes the next thing to run. False if there is none. */
  findHandler: (thread: Thread, raised: Value, asynchronous: boolean) => boolean;
}

/** Holds a handler, and the mask where it was installed. */
const CATCH: ResumePoint = { resume: (_depth: number, value: Value) => value };

/** Ignores what it receives, and returns the value in its frame. */
const RETURN: ResumePoint = { resume: (_depth: number, _ignored: Value, value: Value) => value };

export function createExceptions(machine: Machine): Exceptions {
  const { apply1, applyLater } = machine.application;

  function setMask(mask: number, result: Value): Result {
    const thread = machine.thread;
    thread.mask = mask;
    const pending = mask === UNMASKED ? thread.pending.shift() : undefined;
    if (pending === undefined) return result;
    thread.interrupt(pending.raised);
    pending.onDelivery();
    return machine.save(RETURN, result);
  }

  const restoreMask: ResumePoint = {
    resume: (_depth: number, value: Value, mask: number) => setMask(mask, value),
  };

  function runMasked(depth: number, mask: number, action: Value): Result {
    const outer = machine.thread.mask;
    if (mask === outer) return apply1(depth - FRAME_WORDS, action, WORLD);
    const result =
      setMask(mask, action) === undefined
        ? machine.save(applyLater, [WORLD])
        : apply1(depth - FRAME_WORDS, action, WORLD);
    return result === undefined ? machine.save(restoreMask, outer) : setMask(outer, result);
  }

  function runCatching(depth: number, action: Value, handler: Value): Result {
    const mask = machine.thread.mask;
    return apply1(depth - FRAME_WORDS, action, WORLD) ?? machine.save(CATCH, handler, mask);
  }

  function rethrow(_depth: number, raised: Value): Result {
    return machine.raise(raised);
  }

  /** The code of an interrupted thunk: puts its frames back. */
  function thaw(_depth: number, frames: Frame[]): Result {
    for (const frame of frames) machine.save(frame.point, frame.a, frame.b, frame.c);
    return UNWIND;
  }

  function enterHandler(thread: Thread, frame: Frame, raised: Value): void {
    const mask = frame.b as number;
    if (mask === UNMASKED) thread.push(new Frame(restoreMask, mask, EMPTY, EMPTY));
    thread.mask = mask === UNMASKED ? MASKED_INTERRUPTIBLE : mask;
    thread.push(new Frame(applyLater, [raised, WORLD], EMPTY, EMPTY));
    thread.value = frame.a;
  }

  function findHandler(thread: Thread, raised: Value, asynchronous: boolean): boolean {
    let interrupted = [new Frame(RETURN, thread.value, EMPTY, EMPTY)];
    for (let frame = thread.pop(); frame !== null; frame = thread.pop()) {
      if (frame.point === CATCH) {
        enterHandler(thread, frame, raised);
        return true;
      }
      if (frame.point !== UPDATE) {
        if (asynchronous) interrupted.push(frame);
      } else if (asynchronous) {
        release(frame.a as Thunk, thaw, interrupted);
        interrupted = [new Frame(machine.evaluation.evaluateLater, frame.a, EMPTY, EMPTY)];
      } else {
        release(frame.a as Thunk, rethrow, raised);
      }
    }
    return false;
  }

  return { runCatching, runMasked, findHandler };
}
