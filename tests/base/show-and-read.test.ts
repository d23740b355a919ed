import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answers, samples } from './support.ts';

const finite = { noNaN: true, noDefaultInfinity: true };

function written(value: number): string {
  return Object.is(value, -0) ? '-0' : value.toExponential();
}

const ROUND_TRIP = `
roundTrip x = show x ++ " " ++ show (read (show x) == x && fromRational (toRational x) == x && uncurry encodeFloat (decodeFloat x) == x)`;

test('a shown Double names the same number, and reads back', async () => {
  const values = samples(fc.oneof(fc.double(finite), fc.float(finite)), 2000);
  const source = `${ROUND_TRIP}\nanswer line = roundTrip (read line :: Double)`;
  const lines = (await answers(source, values.map(written))).map((line) => line.split(' '));
  expect(lines.map(([shown, same]) => [Number(shown), same])).toEqual(
    values.map((x) => [x, 'True']),
  );
});

test('a shown Float names the same number, and reads back', async () => {
  const values = samples(fc.float(finite), 2000);
  const source = `${ROUND_TRIP}\nanswer line = roundTrip (read line :: Float)`;
  const lines = (await answers(source, values.map(written))).map((line) => line.split(' '));
  expect(lines.map(([shown, same]) => [Math.fround(Number(shown)), same])).toEqual(
    values.map((x) => [x, 'True']),
  );
});

test('a shown String reads back, whatever follows an escape', async () => {
  const tricky = fc.constantFrom(...Array.from('\u000EH1&"\\\'\u00C8 ', (c) => c.charCodeAt(0)));
  const code = fc.oneof(tricky, fc.nat(0x7f), fc.nat(0x10ffff));
  const inputs = samples(fc.array(code), 1000).map((codes) => JSON.stringify(codes));
  const source =
    'answer line = show (map fromEnum (read (show (map toEnum (read line) :: String)) :: String))';
  expect(await answers(source, inputs)).toEqual(inputs);
});

test('derived instances read and show nested values in the same way', async () => {
  const number = fc.integer().map((value) => (value < 0 ? `(${value})` : `${value}`));
  const { tree } = fc.letrec<{ tree: string }>((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      number.map((value) => `Leaf ${value}`),
      fc.array(tie('tree'), { maxLength: 3 }).map((trees) => `Many [${trees.join(',')}]`),
      fc
        .tuple(fc.integer(), tie('tree'))
        .map(([value, rest]) => `${value} :> Some (Just (${rest}))`),
      fc.tuple(fc.integer(), tie('tree')).map(([key, rest]) => `Named {pair = (${key},${rest})}`),
    ),
  }));
  const inputs = samples(tree, 300);
  const source = `
infixr 5 :>
data Tree = Leaf Int | Many [Tree] | Some (Maybe Tree) | Int :> Tree | Named {pair :: (Int, Tree)}
  deriving (Show, Read)
answer line = show (read line :: Tree)`;
  expect(await answers(source, inputs)).toEqual(inputs);
});
