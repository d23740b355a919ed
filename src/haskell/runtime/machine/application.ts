/** Calls of unknown functions. Generated code makes an exact call itself, and comes here for the rest. */
import { FRAME_WORDS } from './evaluation.ts';
import type { Machine } from './machine.ts';
import type { ResumePoint } from './thread.ts';
import { Closure, EMPTY, Thunk } from './values.ts';
import type { Result, Value } from './values.ts';

export interface Application {
  apply1: (depth: number, head: Value, x: Value) => Result;
  apply2: (depth: number, head: Value, x: Value, y: Value) => Result;
  apply3: (depth: number, head: Value, x: Value, y: Value, z: Value) => Result;
  applyAll: (depth: number, head: Value, values: Value[]) => Result;
  /** Applies what it receives to the array in its frame. */
  applyLater: ResumePoint;
}

/** The partial applications below pass this many arguments on. A function ignores any surplus. */
const FORWARDED = 3;

function partial1(this: Closure, depth: number, x: Value, y: Value, z: Value): Result {
  return (this.a as Closure).code(depth - FRAME_WORDS, this.b, x, y, z);
}

function partial2(this: Closure, depth: number, x: Value, y: Value, z: Value): Result {
  return (this.a as Closure).code(depth - FRAME_WORDS, this.b, this.c, x, y, z);
}

function partialMany(this: Closure, depth: number, ...rest: Value[]): Result {
  const target = this.a as Closure;
  return target.code(depth - FRAME_WORDS - target.arity, ...(this.b as Value[]), ...rest);
}

export function createApplication(machine: Machine): Application {
  const { force } = machine.evaluation;

  const applyLater: ResumePoint = {
    resume: (depth: number, head: Value, values: Value[]) => applyAll(depth, head, values),
  };

  function applyAll(depth: number, head: Value, values: Value[]): Result {
    depth -= FRAME_WORDS;
    for (;;) {
      const target = (head instanceof Thunk ? force(depth, head) : head) as Closure | undefined;
      if (target === undefined) return machine.save(applyLater, values);
      const missing = target.arity - values.length;
      if (missing === 0) return target.code(depth, ...values);
      if (missing > 0) return new Closure(partialMany, missing, target, values, EMPTY);
      const result = target.code(depth, ...values.slice(0, target.arity));
      values = values.slice(target.arity);
      if (result === undefined) return machine.save(applyLater, values);
      head = result;
    }
  }

  function apply1(depth: number, head: Value, x: Value): Result {
    depth -= FRAME_WORDS;
    const target = (head instanceof Thunk ? force(depth, head) : head) as Closure | undefined;
    if (target === undefined) return machine.save(applyLater, [x]);
    const missing = target.arity - 1;
    if (missing === 0) return target.code(depth, x);
    if (missing > FORWARDED) return applyAll(depth, target, [x]);
    return new Closure(partial1, missing, target, x, EMPTY);
  }

  function apply2(depth: number, head: Value, x: Value, y: Value): Result {
    depth -= FRAME_WORDS;
    const target = (head instanceof Thunk ? force(depth, head) : head) as Closure | undefined;
    if (target === undefined) return machine.save(applyLater, [x, y]);
    const missing = target.arity - 2;
    if (missing === 0) return target.code(depth, x, y);
    if (missing > FORWARDED) return applyAll(depth, target, [x, y]);
    if (missing > 0) return new Closure(partial2, missing, target, x, y);
    const next = target.code(depth, x);
    return next === undefined ? machine.save(applyLater, [y]) : apply1(depth, next, y);
  }

  function apply3(depth: number, head: Value, x: Value, y: Value, z: Value): Result {
    depth -= FRAME_WORDS;
    const target = (head instanceof Thunk ? force(depth, head) : head) as Closure | undefined;
    if (target === undefined) return machine.save(applyLater, [x, y, z]);
    if (target.arity === 3) return target.code(depth, x, y, z);
    if (target.arity > 3) return applyAll(depth, target, [x, y, z]);
    if (target.arity === 2) {
      const next = target.code(depth, x, y);
      return next === undefined ? machine.save(applyLater, [z]) : apply1(depth, next, z);
    }
    const next = target.code(depth, x);
    return next === undefined ? machine.save(applyLater, [y, z]) : apply2(depth, next, y, z);
  }

  return { apply1, apply2, apply3, applyAll, applyLater };
}
