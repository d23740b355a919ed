/**
 * Hyperbolic functions. The C library does not round these to the nearest double: it builds them from
 * `exp` and `log`, as the hosts do, so in those ranges they must be built from ours to agree with it.
 */
import { exp, log } from './elementary.ts';

/** Beyond it, `exp (-x)` is too small to count beside `exp x`. */
const ONE_SIDED = 22;
const LARGEST_EXPONENT = 709;
const LARGEST_SQUARED = 2 ** 28;

function isBetween(low: number, x: number, high: number): boolean {
  return low < x && x < high;
}

export function sinh(x: number): number {
  const size = Math.abs(x);
  if (size >= ONE_SIDED && size < LARGEST_EXPONENT) return (Math.sign(x) * exp(size)) / 2;
  return Math.sinh(x);
}

export function cosh(x: number): number {
  if (!isBetween(Math.LN2 / 2, Math.abs(x), LARGEST_EXPONENT)) return Math.cosh(x);
  const power = exp(Math.abs(x));
  return power / 2 + 0.5 / power;
}

export function asinh(x: number): number {
  const size = Math.abs(x);
  if (!isBetween(2, size, LARGEST_SQUARED)) return Math.asinh(x);
  return Math.sign(x) * log(2 * size + 1 / (Math.sqrt(x * x + 1) + size));
}

export function acosh(x: number): number {
  if (!isBetween(2, x, LARGEST_SQUARED)) return Math.acosh(x);
  return log(2 * x - 1 / (x + Math.sqrt(x * x - 1)));
}
