import { expect, test } from 'vitest';
import { createExample } from '../../src/examples/example.ts';
import { findPins } from '../../src/examples/source/pins.ts';
import { programOf } from '../../src/examples/source/program.ts';

const earlier = [
  '{-# LANGUAGE LambdaCase #-}',
  'module Earlier (f) where',
  'import Data.List',
  '  (sort)',
  'main :: IO ()',
  'main = do',
  '{-',
  'commented = 1',
  '-}',
  '  print (f "{-")',
  "main' = 1",
  'f = sort',
].join('\n');
const source = ['import Data.Char', '', 'main = print (f "ba")'].join('\n');
const program = programOf(
  createExample({ source, joined: [{ name: 'earlier', source: earlier }] }),
);

test('joining takes pragmas, imports and declarations, but no header and no main', () => {
  expect(program?.text.split('\n')).toEqual([
    '{-# LINE 1 "Main.hs" #-}',
    '{-# LANGUAGE LambdaCase #-}',
    '{-# LINE 3 "Main.hs" #-}',
    'import Data.List',
    '  (sort)',
    '{-# LINE 1 "Main.hs" #-}',
    'import Data.Char',
    '',
    '{-# LINE 11 "Main.hs" #-}',
    "main' = 1",
    'f = sort',
    '{-# LINE 3 "Main.hs" #-}',
    'main = print (f "ba")',
  ]);
});

test('an offset in the joined text leads back to its block', () => {
  const locate = (text: string) => program?.locate(program.text.indexOf(text));
  expect(locate('f = sort')).toMatchObject({
    part: { name: 'earlier' },
    offset: earlier.indexOf('f = sort'),
  });
  expect(locate('"ba"')).toMatchObject({ part: { name: null }, offset: source.indexOf('"ba"') });
});

test('pins point into the line of code above them, by the column that a reader sees', () => {
  const pinned = ['f x =\tshow x', '--      ^?', '--           ^?', '--                  ^?'].join(
    '\n',
  );
  expect(findPins(pinned)).toEqual([
    { line: 2, target: 6 },
    { line: 3, target: 11 },
    { line: 4, target: null },
  ]);
});
