import { expect, test } from 'vitest';
import { reachableBytes } from '../../src/haskell/runtime/heap-census.ts';
import { fromArray } from '../../src/haskell/runtime/machine/lists.ts';

const listOf = (length: number) => fromArray(Array.from({ length }, (_, index) => index));

const size = (...roots: unknown[]) => reachableBytes(roots, Infinity);

test('a list is counted in proportion to its length, however long', () => {
  expect(size(listOf(200_000))).toBe(200_000 * size(listOf(1)));
});

test('what is shared, or cyclic, is counted once', () => {
  const list = listOf(100);
  expect(size(list, list)).toBe(size(list));
  const ring = { tag: 1, a: 0, b: {} };
  ring.b = ring;
  expect(size(ring)).toBe(size(listOf(1)));
});

test.for([
  ['bytes', new Uint8Array(1_000_000)],
  ['a string', 'x'.repeat(1_000_000)],
  ['an integer', 1n << 8_000_000n],
  ['an array', Array.from({ length: 125_000 }, () => 0)],
  ['the values of a map', new Map([[1, new Uint8Array(1_000_000)]])],
])('a megabyte of %s counts as one', ([, value]) => {
  expect(size({ tag: 0, a: value }) / 1_000_000).toBeCloseTo(1);
});

test('the count ends soon after it is past the limit', () => {
  const counted = reachableBytes([listOf(100_000)], 1000);
  expect([counted > 1000, counted < 2000]).toEqual([true, true]);
});
