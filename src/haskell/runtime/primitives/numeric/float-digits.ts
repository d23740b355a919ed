/**
 * The shortest digits that identify a floating-point number, by the free-format method of Steele and
 * White. The host's own digits will not always do: it counts the midpoint between two numbers as
 * identifying the even one, and GHC does not, so GHC shows 1e23 as 9.999999999999999e22. Between two
 * equally near last digits, the host takes the even one and GHC the greater.
 */
import { fromArray } from '../../machine/lists.ts';
import { pure } from '../../machine/primitive.ts';
import type { PrimitiveTable } from '../../machine/primitive.ts';
import { tuple } from '../../machine/values.ts';
import type { Value } from '../../machine/values.ts';
import { DOUBLE } from './float-format.ts';
import { bitLength, LARGEST_EXACT } from './whole.ts';
import type { Whole } from './whole.ts';

/** A value, and how far it is to the midpoints on either side, all as fractions of `unit`. */
interface Interval {
  value: bigint;
  above: bigint;
  below: bigint;
  unit: bigint;
}

function intervalOf(
  precision: number,
  least: number,
  mantissa: bigint,
  exponent: number,
): Interval {
  const lowestPlace = least - precision;
  const lastPlace = Math.max(exponent, lowestPlace);
  const digits = mantissa >> BigInt(lastPlace - exponent);
  // Below a power of two, numbers lie twice as close together.
  const isPowerOfTwo = digits === 1n << BigInt(precision - 1) && lastPlace > lowestPlace;
  const quarters = { value: 4n * digits, above: 2n, below: isPowerOfTwo ? 1n : 2n, unit: 4n };
  return timesPower(quarters, 2n, lastPlace);
}

function timesPower(
  { value, above, below, unit }: Interval,
  base: bigint,
  power: number,
): Interval {
  const factor = base ** BigInt(Math.abs(power));
  if (power < 0) return { value, above, below, unit: unit * factor };
  return { value: value * factor, above: above * factor, below: below * factor, unit };
}

/** The least power of the base that the whole interval does not exceed. */
function pointOf(interval: Interval, base: bigint): number {
  const binaryPlaces = bitLength(interval.value) - bitLength(interval.unit) - 1;
  for (let point = Math.floor(binaryPlaces / Math.log2(Number(base))); ; point++) {
    const { value, above, unit } = timesPower(interval, base, -point);
    if (value + above <= unit) return point;
  }
}

/** The digits after the point, for an interval below 1. */
function generate({ value, above, below, unit }: Interval, base: bigint): number[] {
  const digits: number[] = [];
  for (;;) {
    const digit = Number((value * base) / unit);
    value = (value * base) % unit;
    above *= base;
    below *= base;
    const mayRoundDown = value < below;
    const mayRoundUp = value + above > unit;
    const roundsUp = mayRoundUp && (!mayRoundDown || 2n * value >= unit);
    digits.push(roundsUp ? digit + 1 : digit);
    if (mayRoundDown || mayRoundUp) return digits;
  }
}

/** With more binary places than this, a number has too many decimal digits to fall on a tie. */
const MOST_PLACES_OF_A_TIE = 26;
const DIGITS_THAT_NEVER_TIE = 15;
const ZERO_CODE = 48;

/** The host's decimal digits of a double, which are much quicker, where they are sure to be GHC's. */
function hostDigits(value: number): Value | null {
  if (value === 0 || value > LARGEST_EXACT) return null;
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const digits = Array.from(mantissa.replace('.', ''), (digit) => digit.charCodeAt(0) - ZERO_CODE);
  const mayTie =
    digits.length > DIGITS_THAT_NEVER_TIE && Number.isInteger(value * 2 ** MOST_PLACES_OF_A_TIE);
  return mayTie ? null : tuple(fromArray(digits), Number(exponent) + 1);
}

function shortestDigits(
  base: Whole,
  precision: number,
  leastExponent: number,
  mantissa: Whole,
  exponent: number,
): Value {
  const isDecimalDouble = base === 10 && precision === DOUBLE.precision;
  const quick = isDecimalDouble ? hostDigits(Math.abs(Number(mantissa)) * 2 ** exponent) : null;
  if (quick !== null) return quick;
  const radix = BigInt(base);
  const magnitude = mantissa < 0 ? -BigInt(mantissa) : BigInt(mantissa);
  const interval = intervalOf(precision, leastExponent, magnitude, exponent);
  const point = pointOf(interval, radix) + 0;
  return tuple(fromArray(generate(timesPower(interval, radix, -point), radix)), point);
}

export const FLOAT_DIGIT_PRIMITIVES: PrimitiveTable = { shortestDigits: pure(shortestDigits) };
