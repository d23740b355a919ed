/** Exact arithmetic on whole numbers. Adding 0 to a result turns `-0` into 0. */
import { fromString } from '../../machine/lists.ts';
import { pure } from '../../machine/primitive.ts';
import type { PrimitiveTable } from '../../machine/primitive.ts';
import { fromBigInt } from '../../machine/values.ts';
import type { Value } from '../../machine/values.ts';
import { bigQuotient } from './big-quotient.ts';
import { isSmallLiteral, LARGEST_EXACT, whenNumbers, whileExact } from './whole.ts';
import type { Whole } from './whole.ts';

export function add(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a + b) <= LARGEST_EXACT) {
    return a + b;
  }
  return fromBigInt(BigInt(a) + BigInt(b));
}

export function subtract(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= LARGEST_EXACT) {
    return a - b;
  }
  return fromBigInt(BigInt(a) - BigInt(b));
}

export function multiply(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a * b) <= LARGEST_EXACT) {
    return a * b + 0;
  }
  return fromBigInt(BigInt(a) * BigInt(b));
}

export const INLINE_ADD = whileExact((a, b) => `${a} + ${b}`);
export const INLINE_SUBTRACT = whileExact((a, b) => `${a} - ${b}`);
export const INLINE_MULTIPLY = whileExact((a, b) => `${a} * ${b} + 0`);

function negate(a: Whole): Whole {
  return typeof a === 'number' ? 0 - a : -a;
}

// Dividing two exact numbers never rounds across a whole number, so these quotients are exact.

function quot(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number') return Math.trunc(a / b) + 0;
  return fromBigInt(bigQuotient(BigInt(a), BigInt(b)));
}

function rem(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number') return (a % b) + 0;
  return fromBigInt(BigInt(a) % BigInt(b));
}

function div(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number') return Math.floor(a / b) + 0;
  const quotient = quot(a, b);
  return a < 0 === b < 0 || rem(a, b) === 0 ? quotient : subtract(quotient, 1);
}

function mod(a: Whole, b: Whole): Whole {
  const remainder = rem(a, b);
  return remainder === 0 || remainder < 0 === b < 0 ? remainder : add(remainder, b);
}

/** JavaScript's remainder is already Haskell's `mod` when neither operand is negative. */
function bothPositive(a: string, b: string): string {
  return isSmallLiteral(b) && !b.includes('-') ? `${a} >= 0` : `${a} >= 0 && ${b} > 0`;
}

/** Beyond this, the host's remainder takes three times as long as a division does. */
const LARGEST_SMALL = 2 ** 31 - 1;

function positiveRemainder(a: string, b: string): string {
  return `(${a} <= ${LARGEST_SMALL} ? ${a} % ${b} : ${a} - Math.floor(${a} / ${b}) * ${b})`;
}

export const INTEGER_PRIMITIVES: PrimitiveTable = {
  // Sums take time in proportion to the size of their operands, which have been built already.
  integerAdd: pure(add, { cheap: true, inline: INLINE_ADD }),
  integerSubtract: pure(subtract, { cheap: true, inline: INLINE_SUBTRACT }),
  integerMultiply: pure(multiply, { cheapOnNumbers: true, inline: INLINE_MULTIPLY }),
  integerSuccessor: pure((a: Whole) => add(a, 1), {
    cheap: true,
    inline: whenNumbers(
      (a) => `${a} + 1`,
      (a) => `${a} < ${LARGEST_EXACT}`,
    ),
  }),
  integerNegate: pure(negate, { cheap: true }),
  integerAbs: pure((a: Whole) => (a < 0 ? negate(a) : a), { cheap: true }),
  integerSignum: pure((a: Whole) => Number(a > 0) - Number(a < 0), { cheap: true }),
  integerQuot: pure(quot, {
    cheapOnNumbers: true,
    inline: whenNumbers((a, b) => `Math.trunc(${a} / ${b}) + 0`),
  }),
  integerRem: pure(rem, {
    cheapOnNumbers: true,
    inline: whenNumbers(
      (a, b) =>
        `(${a} <= ${LARGEST_SMALL} ? ${a} % ${b} + 0 : ${a} - Math.trunc(${a} / ${b}) * ${b})`,
    ),
  }),
  integerDiv: pure(div, {
    cheapOnNumbers: true,
    inline: whenNumbers((a, b) => `Math.floor(${a} / ${b}) + 0`),
  }),
  integerMod: pure(mod, {
    cheapOnNumbers: true,
    inline: whenNumbers(positiveRemainder, bothPositive),
  }),
  integerShows: pure((a: Whole, rest: Value) => fromString(String(a), rest), {
    modes: ['value', 'lazy'],
  }),
};
