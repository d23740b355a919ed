/** A Haskell thread: the part of its stack that has been moved to the heap, and what it does next. */
import { loosenFields } from './shapes.ts';
import { EMPTY, UNIT } from './values.ts';
import type { Result, Value } from './values.ts';

export type ResumeCode = (depth: number, value: never, a: never, b: never, c: never) => Result;

/** A place where code waits for a value. Generated code fills in `resume` when first needed. */
export interface ResumePoint {
  resume: ResumeCode;
}

/** A resume point with the variables that are still needed there. */
export class Frame {
  declare point: ResumePoint;
  declare a: Value;
  declare b: Value;
  declare c: Value;
  declare next: Frame | null;

  constructor(point: ResumePoint, a: Value, b: Value, c: Value) {
    this.point = point;
    this.a = a;
    this.b = b;
    this.c = c;
    this.next = null;
  }
}

loosenFields(new Frame({ resume: () => UNIT }, EMPTY, EMPTY, EMPTY));

export const UNMASKED = 0;
export const MASKED_INTERRUPTIBLE = 1;
export const MASKED_UNINTERRUPTIBLE = 2;

/** An asynchronous exception that waits for its target to be unmasked. */
export interface PendingException {
  raised: Value;
  onDelivery: () => void;
}

export class Thread {
  top: Frame | null = null;
  frameCount = 0;
  /** What the top frame is about to receive. */
  value: Value = UNIT;
  /** When set, the thread raises this instead. */
  exception: { raised: Value; asynchronous: boolean } | null = null;
  /** Repeats what a waiting thread was doing, for a thunk that is interrupted and later resumed. */
  retry: Frame | null = null;
  mask: number = UNMASKED;
  /** The machine raises the first of these whenever the thread becomes unmasked. */
  readonly pending: PendingException[] = [];

  push(frame: Frame): void {
    frame.next = this.top;
    this.top = frame;
    this.frameCount++;
  }

  pop(): Frame | null {
    const frame = this.top;
    if (frame === null) return null;
    this.top = frame.next;
    this.frameCount--;
    frame.next = null;
    return frame;
  }

  /** Makes `value` the result of the primitive in which the thread waits. */
  resume(value: Value): void {
    this.value = value;
    this.retry = null;
  }

  /** Makes the primitive in which the thread waits run again. */
  resumeByRetrying(): void {
    if (this.retry !== null) this.push(this.retry);
    this.retry = null;
  }

  /** Makes the primitive in which the thread waits fail. Thunks under evaluation fail for good. */
  fail(raised: Value): void {
    this.exception = { raised, asynchronous: false };
    this.retry = null;
  }

  /** Raises an asynchronous exception, whatever the mask. Thunks under evaluation can be resumed. */
  interrupt(raised: Value): void {
    this.resumeByRetrying();
    this.exception = { raised, asynchronous: true };
  }
}
