import { effect, predicate, pure, type PrimitiveTable } from '../../machine/primitive.ts';
import { failure } from '../../machine/raised.ts';
import { UNIT, type Value } from '../../machine/values.ts';
import type { Runtime } from '../../runtime.ts';

interface Reference {
  value: Value;
}

const unfailing = { fails: false } as const;

/** Mutable variables and arrays. The library checks every index first. */
export const REFERENCE_PRIMITIVES: PrimitiveTable = {
  sameObject: predicate((left: object, right: object) => left === right, {
    cheap: true,
    inline: ([left, right]) => `${left} === ${right}`,
  }),

  newReference: effect((_: Runtime, value: Value): Reference => ({ value }), {
    ...unfailing,
    modes: ['lazy'],
    inline: ([value]) => `({ value: ${value} })`,
  }),
  readReference: effect((_: Runtime, reference: Reference) => reference.value, {
    ...unfailing,
    inline: ([reference]) => `(${reference}).value`,
  }),
  writeReference: effect(
    (_: Runtime, reference: Reference, value: Value) => {
      reference.value = value;
      return UNIT;
    },
    {
      ...unfailing,
      modes: ['value', 'lazy'],
      inline: ([reference, value]) => `((${reference}).value = ${value}, ${UNIT})`,
    },
  ),
  /** `Reference a -> (a -> b) -> (b -> a) -> IO b`. It builds two thunks, so it cannot be preempted. */
  modifyAtomically: effect(
    ({ machine }: Runtime, reference: Reference, step: Value, select: Value) => {
      const outcome = machine.applyLazily(step, reference.value);
      reference.value = machine.applyLazily(select, outcome);
      return outcome;
    },
    { ...unfailing, modes: ['value', 'lazy', 'lazy'] },
  ),

  newCells: effect(newCells, { modes: ['value', 'lazy'] }),
  newNumberCells: effect(newNumberCells),
  copyCells: effect((_: Runtime, cells: Value[]) => cells.slice(), unfailing),
  readCell: effect((_: Runtime, cells: Value[], offset: number) => cells[offset], {
    ...unfailing,
    inline: ([cells, offset]) => `(${cells})[${offset}]`,
  }),
  writeCell: effect(
    (_: Runtime, cells: Value[], offset: number, value: Value) => {
      cells[offset] = value;
      return UNIT;
    },
    {
      ...unfailing,
      modes: ['value', 'value', 'lazy'],
      inline: ([cells, offset, value]) => `((${cells})[${offset}] = ${value}, ${UNIT})`,
    },
  ),
  cellAt: pure((cells: Value[], offset: number) => cells[offset], {
    lazyResult: true,
    inline: ([cells, offset]) => `(${cells})[${offset}]`,
  }),
};

/** V8 ends the process when an array passes about 2^27 elements. */
const MOST_CELLS = 2 ** 26 + 2 ** 25 + 2 ** 22;

/** `new Array` makes a slow dictionary beyond 2^25 elements, so a long array is put together from pieces. */
const LONGEST_PIECE = 2 ** 24;

function newCells({ machine }: Runtime, count: number | bigint, value: Value) {
  if (count > MOST_CELLS) return machine.raise(failure('HeapOverflow'));
  const filled = (length: number): Value[] => Array<Value>(length).fill(value);
  const pieces = Math.floor(Number(count) / LONGEST_PIECE);
  const rest = filled(Number(count) % LONGEST_PIECE);
  return pieces === 0 ? rest : rest.concat(...Array<Value[]>(pieces).fill(filled(LONGEST_PIECE)));
}

/** In the order of `Storage` in Thunkbook.Cells. Each is indexed and copied as an array is. */
const NUMBER_ARRAYS = [Uint8Array, Int32Array, Float64Array];

function newNumberCells(
  { machine }: Runtime,
  storage: number,
  count: number | bigint,
  value: number,
) {
  try {
    return new NUMBER_ARRAYS[storage](Number(count)).fill(value);
  } catch {
    return machine.raise(failure('HeapOverflow'));
  }
}
