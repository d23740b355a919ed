import { describe, expect, test } from 'vitest';
import { withBraces } from './support.ts';

describe('the layout rule', () => {
  test.each([
    ['items line up', 'f = do\n  a\n   b\n  c', 'f = do { a b; c }'],
    [
      'a parse error ends a block',
      'f = (do a; b, let x = 1 in x)',
      'f = (do { a; b }, let { x = 1 } in x)',
    ],
    [
      'where may be level with statements',
      'f = do\n  a\n  where a = 1',
      'f = do { a } where { a = 1 }',
    ],
    ['so may an operator', 'f = do\n  a\n  <|> b', 'f = do { a } <|> b'],
    ['so may in', 'f = let\n  a = 1\n  in a', 'f = let { a = 1 } in a'],
    ['so may then and else', 'f = do\n  if a\n  then b\n  else c', 'f = do { if a then b else c }'],
    ['a block that is not indented is empty', 'f = a where\ng = b', 'f = a where {}; g = b'],
    ['braces switch layout off', 'f = do {\na\n; b }', 'f = do { a; b }'],
    ['and so do a record’s', 'f = do\n  g R {\n a = 1 }\n  h', 'f = do { g R {a = 1}; h }'],
    ['a brace may start the next line', 'f = case a of\n{ _ -> b }', 'f = case a of { _ -> b }'],
    [
      'a let among guards ends at a comma',
      'f | let a = 1, a > 0 = a',
      'f | let { a = 1 }, a > 0 = a',
    ],
    ['a tab is eight columns', 'f = do\n\ta\n        b', 'f = do { a; b }'],
    ['the top level may be indented', '  f = 1\n  g = 2', 'f = 1; g = 2'],
    ['stray semicolons are nothing', 'f = do ; a ;; b ;', 'f = do { a; b }'],
    [
      'guards belong to the multi-way if that they line up with',
      'f = if | a -> if | b -> 1\n                 | c -> 2\n       | d -> 3',
      'f = if { | a -> if { | b -> 1 | c -> 2 } | d -> 3 }',
    ],
  ])('%s', (_rule, source, expected) => {
    expect(withBraces(source)).toBe(expected);
  });

  test('only Haskell 98 lets a nested do be level with the outer one', () => {
    const source = 'f = do\n  a $ do\n  b\n  c';
    expect(withBraces(source, ['Haskell98'])).toBe('f = do { a $ do { b; c } }');
    expect(withBraces(source)).toBe('f = do { a $ do {}; b; c }');
  });
});
