/** The two IEEE 754 formats: taking a number apart, and rounding an exact value into one. */
import { bitLength } from './whole.ts';
import type { Whole } from './whole.ts';

/** As `floatDigits` and `floatRange` describe it. */
export interface FloatFormat {
  precision: number;
  leastExponent: number;
  greatestExponent: number;
}

export const DOUBLE: FloatFormat = { precision: 53, leastExponent: -1021, greatestExponent: 1024 };
export const FLOAT: FloatFormat = { precision: 24, leastExponent: -125, greatestExponent: 128 };

/** The value `mantissa * 2 ** exponent`. */
export interface Decoded {
  mantissa: number;
  exponent: number;
}

/** Far enough to scale any mantissa by, and near enough that the product is exact. */
const REACH = 900;

/** `2 ** n` is a call into the maths library, and a look-up is not. */
const POWERS_OF_TWO = Float64Array.from({ length: 2 * REACH + 1 }, (_, at) => 2 ** (at - REACH));

/** In two steps, because the whole power of two may lie outside the range of a double. */
function scale(value: number, exponent: number): number {
  if (Math.abs(exponent) <= REACH) return value * POWERS_OF_TWO[exponent + REACH];
  const half = Math.trunc(exponent / 2);
  return value * 2 ** half * 2 ** (exponent - half);
}

/**
 * The mantissa has all the format's digits, even for a denormal number. Like GHC, it reads the bits
 * of an infinity or a NaN as if they were a number's, with the sign that x86 gives to `0/0`.
 */
export function decode(format: FloatFormat, value: number): Decoded {
  if (value === 0) return { mantissa: 0, exponent: 0 };
  const leadingBit = scale(1, format.precision - 1);
  if (!Number.isFinite(value)) {
    const mantissa = (Number.isNaN(value) ? -1.5 : Math.sign(value)) * leadingBit;
    return { mantissa, exponent: format.greatestExponent - format.precision + 1 };
  }
  let exponent = Math.floor(Math.log2(Math.abs(value))) - format.precision + 1;
  // The logarithm is rounded, so the estimate can be out by one.
  if (Math.abs(scale(value, -exponent)) < leadingBit) exponent--;
  if (Math.abs(scale(value, -exponent)) >= 2 * leadingBit) exponent++;
  return { mantissa: scale(value, -exponent), exponent };
}

/** `numerator / denominator * 2 ** exponent`, to the nearest whole number, with ties to even. */
function roundedQuotient(numerator: bigint, denominator: bigint, exponent: number): bigint {
  const dividend = numerator << BigInt(Math.max(exponent, 0));
  const divisor = denominator << BigInt(Math.max(-exponent, 0));
  const quotient = dividend / divisor;
  const excess = 2n * (dividend % divisor) - divisor;
  return excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** The least power of two that exceeds a positive fraction. */
function magnitudeOf(numerator: bigint, denominator: bigint): number {
  const estimate = bitLength(numerator) - bitLength(denominator);
  const reached =
    numerator << BigInt(Math.max(-estimate, 0)) >= denominator << BigInt(Math.max(estimate, 0));
  return reached ? estimate + 1 : estimate;
}

/** The number nearest to `numerator / denominator * 2 ** exponent`. The denominator is positive. */
export function nearest(
  format: FloatFormat,
  numerator: bigint,
  denominator: bigint,
  exponent: number,
): number {
  if (numerator === 0n) return 0;
  if (numerator < 0n) return -nearest(format, -numerator, denominator, exponent);
  const magnitude = magnitudeOf(numerator, denominator) + exponent;
  if (magnitude > format.greatestExponent) return Infinity;
  if (magnitude < format.leastExponent - format.precision) return 0;
  const lastPlace = Math.max(magnitude, format.leastExponent) - format.precision;
  const mantissa = roundedQuotient(numerator, denominator, exponent - lastPlace);
  const result = scale(Number(mantissa), lastPlace);
  return result < 2 ** format.greatestExponent ? result : Infinity;
}

/** The number nearest to `mantissa * 2 ** exponent`. */
export function encode(format: FloatFormat, mantissa: Whole, exponent: number): number {
  if (typeof mantissa !== 'number' || Math.abs(exponent) > REACH) {
    return nearest(format, BigInt(mantissa), 1n, exponent);
  }
  const exact = scale(mantissa, exponent);
  return format === DOUBLE ? exact : Math.fround(exact);
}
