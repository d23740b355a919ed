import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bigQuotient } from '../../src/haskell/runtime/primitives/numeric/big-quotient.ts';

test('huge quotients are exact, also just beside a multiple of the divisor', () => {
  const divisors = fc.bigInt({ min: 1n << 4000n, max: 1n << 9000n });
  const quotients = fc.bigInt({ min: -5n, max: 1n << 300n });
  const property = fc.property(
    divisors,
    quotients,
    fc.bigInt(-2n, 2n),
    (divisor, quotient, near) => {
      for (const rest of [near, divisor / 3n]) {
        const dividend = divisor * quotient + rest;
        expect(bigQuotient(dividend, divisor)).toBe(dividend / divisor);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});
