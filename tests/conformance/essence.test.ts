import { expect, test } from 'vitest';
import { essenceOf } from './essence.ts';

const session = (stdout: string) => essenceOf('repl', { stdout, stderr: '', exit: 0 });
const refusal = (stderr: string) => essenceOf('reject', { stdout: '', stderr, exit: 1 });

test('types are the same up to variable names, the order of constraints and line breaks', () => {
  expect(session('f\n  :: (Show b, Eq a) =>\n     a -> b -> [Char]\n')).toEqual(
    session('f :: (Eq x, Show y) => x -> y -> String\n'),
  );
});

test.each(['f :: Eq b => a -> b', 'f :: Eq a => a -> a', 'f :: a -> b', 'g :: Eq a => a -> b'])(
  '%s is another answer than f :: Eq a => a -> b',
  (other) => {
    expect(session(other)).not.toEqual(session('f :: Eq a => a -> b'));
  },
);

test('a refusal is told by its first line and code', () => {
  const recorded = refusal('\nMain.hs:3:7: error: [GHC-83865]\n    one wording');
  expect(refusal('\nMain.hs:3:1: error: [GHC-83865] another')).toEqual(recorded);
  expect(refusal('\nMain.hs:4:7: error: [GHC-83865]')).not.toEqual(recorded);
  expect(refusal('\nMain.hs:3:7: error:')).not.toEqual(recorded);
  expect(refusal('')).not.toEqual(recorded);
});
