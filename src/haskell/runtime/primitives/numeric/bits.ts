/** Whole numbers as endless strings of bits, in two's complement. */
import { pure } from '../../machine/primitive.ts';
import type { Primitive, PrimitiveTable } from '../../machine/primitive.ts';
import { fromBigInt } from '../../machine/values.ts';
import { bitLength, LARGEST_EXACT, whenNumbers } from './whole.ts';
import type { Whole } from './whole.ts';

const HALF = 2 ** 32;

/** Applies a 32-bit operator to each half of an exact number, which avoids BigInt. */
function bitwise(
  operator: string,
  small: (a: number, b: number) => number,
  large: (a: bigint, b: bigint) => bigint,
): Primitive {
  function run(a: Whole, b: Whole): Whole {
    if (typeof a === 'number' && typeof b === 'number') {
      const high = small(Math.floor(a / HALF), Math.floor(b / HALF));
      const result = high * HALF + (small(a, b) >>> 0);
      if (result >= -LARGEST_EXACT) return result;
    }
    return fromBigInt(large(BigInt(a), BigInt(b)));
  }
  const inline = whenNumbers(
    (a, b) => `${a} ${operator} ${b}`,
    (a, b) => `(${a} | 0) === ${a} && (${b} | 0) === ${b}`,
  );
  return pure(run, { cheap: true, inline });
}

/** `2 ** n` is a call into the maths library, and a look-up is not. */
const POWERS_OF_TWO = Array.from({ length: 64 }, (_, power) => 2 ** power);

function shiftLeft(a: Whole, amount: Whole): Whole {
  const shifted = Number(a) * (POWERS_OF_TWO[Number(amount)] ?? Infinity);
  return Math.abs(shifted) <= LARGEST_EXACT ? shifted : fromBigInt(BigInt(a) << BigInt(amount));
}

function shiftRight(a: Whole, amount: Whole): Whole {
  const divisor = POWERS_OF_TWO[Number(amount)];
  if (typeof a === 'number' && divisor !== undefined) return Math.floor(a / divisor);
  return fromBigInt(BigInt(a) >> BigInt(amount));
}

/** Of a number that is not negative. */
function countOnes(a: Whole): number {
  if (typeof a === 'bigint') {
    if (a !== BigInt.asUintN(64, a)) return a.toString(2).replaceAll('0', '').length;
    return countOnes(Number(a >> 32n)) + countOnes(Number(BigInt.asUintN(32, a)));
  }
  let count = 0;
  for (let bits = a | 0; bits !== 0; bits &= bits - 1) count++;
  return a < HALF ? count : count + countOnes(Math.floor(a / HALF));
}

/** Of a number that is not negative. */
function countDigits(a: Whole): number {
  if (typeof a === 'bigint') return bitLength(a);
  return a < HALF ? 32 - Math.clz32(a) : 64 - Math.clz32(a / HALF);
}

export const BIT_PRIMITIVES: PrimitiveTable = {
  integerAnd: bitwise(
    '&',
    (a, b) => a & b,
    (a, b) => a & b,
  ),
  integerOr: bitwise(
    '|',
    (a, b) => a | b,
    (a, b) => a | b,
  ),
  integerXor: bitwise(
    '^',
    (a, b) => a ^ b,
    (a, b) => a ^ b,
  ),
  integerShiftLeft: pure(shiftLeft),
  integerShiftRight: pure(shiftRight),
  integerCountOnes: pure(countOnes),
  integerBitLength: pure(countDigits),
};
