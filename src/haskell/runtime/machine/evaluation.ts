/** Forcing thunks. Each machine has its own copy of these functions, so that none takes it as an argument. */
import type { Machine } from './machine.ts';
import type { ResumePoint } from './thread.ts';
import { blackHole } from './updates.ts';
import { EMPTY, Thunk } from './values.ts';
import type { Result, Value } from './values.ts';

/** The stack, in words, that one of the machine's own frames is taken to use. */
export const FRAME_WORDS = 24;

export interface Evaluation {
  force: (depth: number, thunk: Thunk) => Result;
  /** Also the code of a thunk that stands for another value. */
  evaluate: (depth: number, value: Value) => Result;
  /** Ignores what it receives, and evaluates the value in its frame. */
  evaluateLater: ResumePoint;
}

export function createEvaluation(machine: Machine): Evaluation {
  function force(depth: number, thunk: Thunk): Result {
    const code = thunk.code;
    if (code === null) return thunk.a;
    if (depth < 0 || code === blackHole) return machine.postpone(thunk);
    const { a, b, c } = thunk;
    // Clearing the fields lets go of whatever the code is about to consume.
    thunk.code = blackHole;
    thunk.a = thunk.b = thunk.c = EMPTY;
    const value = code(depth - FRAME_WORDS, a as never, b as never, c as never);
    if (value === undefined) return machine.saveUpdate(thunk);
    thunk.code = null;
    thunk.a = value;
    return value;
  }

  function evaluate(depth: number, value: Value): Result {
    return value instanceof Thunk ? force(depth - FRAME_WORDS, value) : value;
  }

  const evaluateLater: ResumePoint = {
    resume: (depth: number, _ignored: Value, value: Value) => evaluate(depth, value),
  };

  return { force, evaluate, evaluateLater };
}
