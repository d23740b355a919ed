/** Whole numbers that wrap round: narrowing to a width, and the arithmetic of `Int`. */
import { pure } from '../../machine/primitive.ts';
import type { Primitive, PrimitiveTable, Template } from '../../machine/primitive.ts';
import { fromBigInt } from '../../machine/values.ts';
import {
  add,
  INLINE_ADD,
  INLINE_MULTIPLY,
  INLINE_SUBTRACT,
  multiply,
  subtract,
} from './integers.ts';
import { whenNumbers } from './whole.ts';
import type { Fragment, Whole } from './whole.ts';

function narrowInt64(a: Whole): Whole {
  return typeof a === 'number' ? a : fromBigInt(BigInt.asIntN(64, a));
}

function narrowWord64(a: Whole): Whole {
  return typeof a === 'number' && a >= 0 ? a : fromBigInt(BigInt.asUintN(64, BigInt(a)));
}

function intOperation(exact: (a: Whole, b: Whole) => Whole, inline: Template): Primitive {
  return pure((a: Whole, b: Whole) => narrowInt64(exact(a, b)), { cheap: true, inline });
}

/** Narrows to at most 32 bits, which is all that JavaScript's operators read of any number. */
function narrowing(narrow: (a: number) => number, fast: Fragment): Primitive {
  const run = (a: Whole): number =>
    narrow(typeof a === 'number' ? a : Number(BigInt.asIntN(32, a)));
  return pure(run, { cheap: true, inline: whenNumbers(fast) });
}

function signed(width: number): Primitive {
  const spare = 32 - width;
  return narrowing(
    (a) => (a << spare) >> spare,
    (a) => `${a} << ${spare} >> ${spare}`,
  );
}

function unsigned(width: number): Primitive {
  const spare = 32 - width;
  return narrowing(
    (a) => (a << spare) >>> spare,
    (a) => `${a} << ${spare} >>> ${spare}`,
  );
}

export const FIXED_WIDTH_PRIMITIVES: PrimitiveTable = {
  intAdd: intOperation(add, INLINE_ADD),
  intSubtract: intOperation(subtract, INLINE_SUBTRACT),
  intMultiply: intOperation(multiply, INLINE_MULTIPLY),
  multiplyLow32: pure(Math.imul, { cheap: true, inline: ([a, b]) => `Math.imul(${a}, ${b})` }),
  narrowInt8: signed(8),
  narrowInt16: signed(16),
  narrowInt32: signed(32),
  narrowInt64: pure(narrowInt64, { cheap: true, inline: whenNumbers((a) => a) }),
  narrowWord8: unsigned(8),
  narrowWord16: unsigned(16),
  narrowWord32: unsigned(32),
  narrowWord64: pure(narrowWord64, {
    cheap: true,
    inline: whenNumbers(
      (a) => a,
      (a) => `${a} >= 0`,
    ),
  }),
};
