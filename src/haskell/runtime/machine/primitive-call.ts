/** Calls a primitive that may unwind: reads its list arguments, and turns a `Raise` into an exception. */
import { FRAME_WORDS } from './evaluation.ts';
import { codePointsToString, NIL } from './lists.ts';
import type { Machine } from './machine.ts';
import type { ArgumentMode, Primitive } from './primitive.ts';
import { Raise } from './raised.ts';
import type { ResumePoint } from './thread.ts';
import { fromBoolean, UNWIND } from './values.ts';
import type { Pair, Result, Value } from './values.ts';

export type PrimitiveCall = (depth: number, ...values: Value[]) => Result;

/** A call whose list arguments are being read. It survives unwinding. */
interface Reading {
  values: Value[];
  index: number;
  elements: Value[];
}

/** Moves the list in `values[index]` to `elements`. False if it must unwind first. */
function readList(machine: Machine, depth: number, reading: Reading, mode: ArgumentMode): boolean {
  const { evaluate } = machine.evaluation;
  const { values, index, elements } = reading;
  while (--machine.fuel >= 0) {
    const cell = evaluate(depth, values[index] as Value) as Pair | typeof NIL | undefined;
    if (cell === undefined) return false;
    if (cell === NIL) return true;
    const element = mode === 'spine' ? cell.a : evaluate(depth, cell.a);
    if (element === undefined) return false;
    elements.push(element);
    values[index] = cell.b;
  }
  return false;
}

export function bindPrimitive(
  primitive: Primitive,
  machine: Machine,
  context: object,
): PrimitiveCall {
  const run = primitive.run as (...values: unknown[]) => Result | boolean;
  if (primitive.sort === 'control') return run.bind(null, machine) as PrimitiveCall;
  const bound = primitive.sort === 'effect' ? run.bind(null, context) : run;
  const modes = primitive.modes ?? [];

  const retry: ResumePoint = {
    resume: (depth: number, _ignored: Value, values: Value[]) => call(depth, ...values),
  };
  const keepReading: ResumePoint = {
    resume: (depth: number, _ignored: Value, reading: Reading) => read(depth, reading),
  };

  function call(_depth: number, ...values: Value[]): Result {
    try {
      const result = bound(...values);
      if (result !== undefined) return typeof result === 'boolean' ? fromBoolean(result) : result;
      machine.offerRetry(retry, values);
      return UNWIND;
    } catch (error) {
      if (error instanceof Raise) return machine.raise(error.raised);
      throw error;
    }
  }

  function read(depth: number, reading: Reading): Result {
    for (; reading.index < modes.length; reading.index++) {
      const mode = modes[reading.index] ?? 'value';
      if (mode === 'value' || mode === 'lazy') continue;
      const complete = readList(machine, depth - 3 * FRAME_WORDS, reading, mode);
      if (!complete) return machine.save(keepReading, reading);
      const { elements } = reading;
      reading.values[reading.index] =
        mode === 'string' ? codePointsToString(elements as number[]) : elements;
      reading.elements = [];
    }
    return call(depth, ...reading.values);
  }

  if (modes.every((mode) => mode === 'value' || mode === 'lazy')) return call;
  return (depth, ...values) => read(depth, { values, index: 0, elements: [] });
}
