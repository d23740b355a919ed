/** Arithmetic and elementary functions on `Double`. */
import { pure } from '../../machine/primitive.ts';
import type { Primitive, PrimitiveTable } from '../../machine/primitive.ts';

function operator(symbol: string, run: (a: number, b: number) => number): Primitive {
  return pure(run, { cheap: true, inline: ([a, b]) => `${a} ${symbol} ${b}` });
}

/** C's `pow`, which unlike JavaScript's gives 1 for any power of 1, and for endless powers of -1. */
function power(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}

const QUICK_FUNCTIONS = ['abs', 'sign', 'sqrt', 'fround'] as const;
const EXPONENTIALS = ['exp', 'expm1', 'log', 'log1p'] as const;
const CIRCULAR = ['sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const;
const HYPERBOLIC = ['sinh', 'cosh', 'tanh', 'asinh', 'acosh', 'atanh'] as const;

function mathFunctions<Name extends string>(
  math: Record<Name, (a: number) => number>,
  names: readonly Name[],
  cheap: boolean,
): PrimitiveTable {
  return Object.fromEntries(
    names.map((name) => [name, pure(math[name], { cheap, inline: ([a]) => `Math.${name}(${a})` })]),
  );
}

export const FLOATING_PRIMITIVES: PrimitiveTable = {
  doubleAdd: operator('+', (a, b) => a + b),
  doubleSubtract: operator('-', (a, b) => a - b),
  doubleMultiply: operator('*', (a, b) => a * b),
  doubleDivide: operator('/', (a, b) => a / b),
  doubleNegate: pure((a: number) => -a, { cheap: true, inline: ([a]) => `-(${a})` }),
  doublePower: pure(power),
  ...mathFunctions(Math, QUICK_FUNCTIONS, true),
  ...mathFunctions(Math, [...EXPONENTIALS, ...CIRCULAR, ...HYPERBOLIC], false),
};
