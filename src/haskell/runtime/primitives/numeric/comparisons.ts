/** Comparisons of characters and numbers. JavaScript compares a number with a BigInt exactly. */
import { predicate } from '../../machine/primitive.ts';
import type { Primitive, PrimitiveTable } from '../../machine/primitive.ts';

type Scalar = number | bigint;

function comparison(operator: string, run: (a: Scalar, b: Scalar) => boolean): Primitive {
  return predicate(run, { cheap: true, inline: ([a, b]) => `${a} ${operator} ${b}` });
}

export const COMPARISON_PRIMITIVES: PrimitiveTable = {
  scalarEqual: comparison('===', (a, b) => a === b),
  scalarUnequal: comparison('!==', (a, b) => a !== b),
  scalarLess: comparison('<', (a, b) => a < b),
  scalarAtMost: comparison('<=', (a, b) => a <= b),
  scalarGreater: comparison('>', (a, b) => a > b),
  scalarAtLeast: comparison('>=', (a, b) => a >= b),
};
