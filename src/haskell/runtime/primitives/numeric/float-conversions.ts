/** Conversions between floating-point numbers and exact ones. */
import { pure } from '../../machine/primitive.ts';
import type { Primitive, PrimitiveTable } from '../../machine/primitive.ts';
import { fromBigInt, tuple } from '../../machine/values.ts';
import type { Value } from '../../machine/values.ts';
import { decode, DOUBLE, encode, FLOAT, nearest } from './float-format.ts';
import type { FloatFormat } from './float-format.ts';
import { LARGEST_EXACT } from './whole.ts';
import type { Whole } from './whole.ts';

function fromRatio(format: FloatFormat, numerator: Whole, denominator: Whole): number {
  if (denominator === 0) return Number(numerator) / 0;
  // The host's division is correctly rounded, as long as it is given the exact operands.
  if (format === DOUBLE && typeof numerator === 'number' && typeof denominator === 'number') {
    return numerator / denominator;
  }
  return nearest(format, BigInt(numerator), BigInt(denominator), 0);
}

/** The numerator and denominator, in lowest terms. */
function toFraction(format: FloatFormat, value: number): [Whole, Whole] {
  let { mantissa, exponent } = decode(format, value);
  for (; exponent < 0 && mantissa % 2 === 0; exponent++) mantissa /= 2;
  return exponent < 0
    ? [mantissa, fromBigInt(1n << BigInt(-exponent))]
    : [fromBigInt(BigInt(mantissa) << BigInt(exponent)), 1];
}

function roundHalfToEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

function rounding(format: FloatFormat, round: (value: number) => number): Primitive {
  function run(value: number): Whole {
    return Math.abs(value) <= LARGEST_EXACT ? round(value) + 0 : toFraction(format, value)[0];
  }
  return pure(run, { cheap: true });
}

function decodeToPair(format: FloatFormat, value: number): Value {
  const { mantissa, exponent } = decode(format, value);
  return tuple(mantissa, exponent);
}

function conversions(name: string, format: FloatFormat): PrimitiveTable {
  return {
    [`${name}FromRatio`]: pure((a: Whole, b: Whole) => fromRatio(format, a, b)),
    [`${name}ToRatio`]: pure((value: number) => tuple(...toFraction(format, value))),
    [`${name}Decode`]: pure((value: number) => decodeToPair(format, value)),
    [`${name}Encode`]: pure((mantissa: Whole, exponent: Whole) =>
      encode(format, mantissa, Number(exponent)),
    ),
    [`${name}Truncate`]: rounding(format, Math.trunc),
    [`${name}Round`]: rounding(format, roundHalfToEven),
    [`${name}Ceiling`]: rounding(format, Math.ceil),
    [`${name}Floor`]: rounding(format, Math.floor),
  };
}

function floatFromInteger(value: Whole): number {
  return typeof value === 'number' ? Math.fround(value) : nearest(FLOAT, value, 1n, 0);
}

export const FLOAT_CONVERSION_PRIMITIVES: PrimitiveTable = {
  ...conversions('double', DOUBLE),
  ...conversions('float', FLOAT),
  doubleFromInteger: pure(Number, { cheap: true, inline: ([a]) => `Number(${a})` }),
  floatFromInteger: pure(floatFromInteger, { cheap: true }),
};
