/** Thunks under evaluation, once their update frames are on the heap. */
import type { ResumePoint } from './thread.ts';
import { EMPTY } from './values.ts';
import type { Thunk, ThunkCode, Value } from './values.ts';

/** The code of a thunk under evaluation. Its `a` is the thread that owns it, and `b` its waiters. */
export function blackHole(): never {
  throw new Error('A thunk under evaluation was entered');
}

/** Calls `wake` once the thunk is no longer under evaluation. */
export function addWaiter(thunk: Thunk, wake: () => void): void {
  if (thunk.code !== blackHole) wake();
  else if (Array.isArray(thunk.b)) thunk.b.push(wake);
  else thunk.b = [wake];
}

/** Ends a thunk's time under evaluation, with a value or with other code. */
export function release(thunk: Thunk, code: ThunkCode | null, a: Value, b: Value = EMPTY): void {
  const waiters = thunk.b;
  thunk.code = code;
  thunk.a = a;
  thunk.b = b;
  if (Array.isArray(waiters)) for (const wake of waiters as (() => void)[]) wake();
}

export const UPDATE: ResumePoint = {
  resume(_depth: number, value: Value, thunk: Thunk): Value {
    release(thunk, null, value);
    return value;
  },
};
