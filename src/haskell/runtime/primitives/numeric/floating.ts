/** Arithmetic and elementary functions on `Double`. */
import { pure } from '../../machine/primitive.ts';
import type { Primitive, PrimitiveTable } from '../../machine/primitive.ts';
import * as elementary from './elementary.ts';
import * as hyperbolic from './hyperbolic.ts';

function operator(symbol: string, run: (a: number, b: number) => number): Primitive {
  return pure(run, { cheap: true, inline: ([a, b]) => `${a} ${symbol} ${b}` });
}

/** C's `pow`, which unlike JavaScript's gives 1 for any power of 1, and for endless powers of -1. */
function power(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}

function quick(name: 'abs' | 'sign' | 'sqrt' | 'fround'): Primitive {
  return pure(Math[name], { cheap: true, inline: ([a]) => `Math.${name}(${a})` });
}

const { expm1, log1p, tanh, atanh } = Math;
const FUNCTIONS = { ...elementary, ...hyperbolic, expm1, log1p, tanh, atanh };

export const FLOATING_PRIMITIVES: PrimitiveTable = {
  doubleAdd: operator('+', (a, b) => a + b),
  doubleSubtract: operator('-', (a, b) => a - b),
  doubleMultiply: operator('*', (a, b) => a * b),
  doubleDivide: operator('/', (a, b) => a / b),
  doubleNegate: pure((a: number) => -a, { cheap: true, inline: ([a]) => `-(${a})` }),
  doublePower: pure(power),
  abs: quick('abs'),
  sign: quick('sign'),
  sqrt: quick('sqrt'),
  fround: quick('fround'),
  ...Object.fromEntries(Object.entries(FUNCTIONS).map(([name, run]) => [name, pure(run)])),
};
