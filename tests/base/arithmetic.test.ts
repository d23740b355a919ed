import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answers, samples, wholeNumbers } from './support.ts';

type Narrow = (value: bigint) => bigint;

const TYPES: Record<string, Narrow> = {
  Integer: (value) => value,
  Int: (value) => BigInt.asIntN(64, value),
  Word: (value) => BigInt.asUintN(64, value),
  Int64: (value) => BigInt.asIntN(64, value),
  Word64: (value) => BigInt.asUintN(64, value),
  Int32: (value) => BigInt.asIntN(32, value),
  Word32: (value) => BigInt.asUintN(32, value),
  Int8: (value) => BigInt.asIntN(8, value),
  Word16: (value) => BigInt.asUintN(16, value),
};

/** Each result is also compared with itself read back, which fails if a number has two representations. */
function program(type: string): string {
  return `
import Data.Bits
import Data.Int
import Data.Word
answer line = show (results, all (\\x -> x == read (show x)) results, compare a b)
  where
    [a, b] = map read (words line) :: [${type}]
    places = fromIntegral (b .&. 63)
    results = [a + b, a - b, a * b, negate a, a .&. b, a .|. b, xor a b, shiftL a places, shiftR a places]
      ++ concat [[quot a b, rem a b, div a b, mod a b] | b /= 0, toInteger b /= -1]`;
}

function divisions(a: bigint, b: bigint): bigint[] {
  if (b === 0n || b === -1n) return [];
  const modulus = ((a % b) + b) % b;
  return [a / b, a % b, (a - modulus) / b, modulus];
}

function expected(narrow: Narrow, pair: bigint[]): string {
  const [a, b] = pair.map(narrow);
  const places = b & 63n;
  const results = [a + b, a - b, a * b, -a, a & b, a | b, a ^ b, a << places, a >> places];
  const order = ['LT', 'EQ', 'GT'][Math.sign(Number(a - b)) + 1];
  return `([${[...results, ...divisions(a, b)].map(narrow).join(',')}],True,${order})`;
}

describe('arithmetic agrees with BigInt around 2^53 and 2^63', () => {
  const pairs = samples(fc.tuple(wholeNumbers, wholeNumbers), 1000);
  const inputs = pairs.map((pair) => pair.join(' '));

  test.each(Object.entries(TYPES))('%s', async (type, narrow) => {
    expect(await answers(program(type), inputs)).toEqual(
      pairs.map((pair) => expected(narrow, pair)),
    );
  });
});

test('a whole number becomes the nearest Double, and truncating that is exact', async () => {
  const values = samples(wholeNumbers, 1000);
  const source = 'answer line = show (truncate (fromInteger (read line) :: Double) :: Integer)';
  expect(await answers(source, values.map(String))).toEqual(
    values.map((value) => String(BigInt(Number(value)))),
  );
});
