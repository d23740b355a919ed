import { describe, expect, test } from 'vitest';
import { extensionsOf } from '../../src/haskell/syntax/extensions.ts';
import { lex } from '../../src/haskell/syntax/lexer/lexer.ts';
import { unliterate } from '../../src/haskell/syntax/literate.ts';

const tokensOf = (text: string, ...settings: string[]) =>
  lex(text, extensionsOf(settings)).tokens.slice(0, -1);
const spellings = (text: string, ...settings: string[]) =>
  tokensOf(text, ...settings).map(({ span }) => text.slice(span.start, span.end));

describe('maximal munch', () => {
  test.each([
    ['f.g F.g f.. F.. F.', ['f', '.', 'g', 'F.g', 'f', '..', 'F..', 'F', '.']],
    ['[1..2] [A..]', ['[', '1', '..', '2', ']', '[', 'A..', ']']],
    ["x' 'x' foldl'", ["x'", "'x'", "foldl'"]],
    ['a --> b --| c -- gone', ['a', '-->', 'b', '--|', 'c']],
    ['a {- x {- y -} "z -} b', ['a', 'b']],
    ['1e 1.e3 0x 0b12', ['1', 'e', '1', '.', 'e3', '0', 'x', '0b1', '2']],
    ['größe ∘ π', ['größe', '∘', 'π']],
  ])('%s', (text, expected) => {
    expect(spellings(text)).toEqual(expected);
  });
});

describe('literals', () => {
  test.each([
    ['0xFF', { value: 255n }],
    ['0o17', { value: 15n }],
    ['0b1_01', { value: 5n }],
    ['9_007_199_254_740_993', { value: 9007199254740993n }],
    ['6.022e-23', { mantissa: 6022n, exponent: -26 }],
    ['0x1.8p-1', { mantissa: 75000n, exponent: -5 }],
    [String.raw`'\^A'`, { value: 1 }],
    ["'😀'", { value: 0x1f600 }],
    [String.raw`"\SOH\SO\&H\1234\&5\x41\o101\DEL"`, { value: '\x01\x0eH\u04d25AA\x7f' }],
    ['"a\\  \n  \\b"', { value: 'ab' }],
  ])('%s', (text, expected) => {
    expect(tokensOf(text)).toMatchObject([{ literal: expected }]);
  });

  test('a minus joins a number only under NegativeLiterals, and not after an operand', () => {
    expect(spellings('f -1')).toEqual(['f', '-', '1']);
    expect(spellings('f -1 x-1', 'NegativeLiterals')).toEqual(['f', '-1', 'x', '-', '1']);
  });
});

test.each([
  ['a ! b', 'operator'],
  ['a!b', 'operator'],
  ['a !b', 'prefix!'],
  ['a ~(b)', 'prefix~'],
  ['a @b', 'prefix@'],
  ['a@b', 'tight@'],
])('in %s the symbol is %s', (text, type) => {
  expect(tokensOf(text)[1].type).toBe(type);
});

test('a tab goes to the next multiple of eight, and a code point is one column', () => {
  const places = tokensOf('a\tb "😀" c\r\n d').map(({ span }) => [span.line, span.column]);
  expect(places).toEqual([
    [1, 1],
    [1, 9],
    [1, 11],
    [1, 15],
    [2, 2],
  ]);
});

test('a LINE pragma numbers the line after it', () => {
  expect(tokensOf('a\n{-# LINE 40 "Main.hs" #-}\nb')[1].span.line).toBe(40);
});

test('a literate file keeps its lines and columns', () => {
  const tokens = tokensOf(unliterate('Words.\n\n> a\n\n\\begin{code}\nb\n\\end{code}\nMore.'));
  expect(tokens.map(({ text, span }) => [text, span.line, span.column])).toEqual([
    ['a', 3, 3],
    ['b', 6, 1],
  ]);
});

describe('extensions', () => {
  test('one implies others, and a later word overrides an earlier one', () => {
    expect(extensionsOf(['GADTs']).has('MonoLocalBinds')).toBe(true);
    expect(extensionsOf(['GADTs', 'NoMonoLocalBinds']).has('MonoLocalBinds')).toBe(false);
    expect(extensionsOf(['RebindableSyntax']).has('ImplicitPrelude')).toBe(false);
    expect(extensionsOf(['NondecreasingIndentation']).has('NondecreasingIndentation')).toBe(true);
  });

  test('an edition is the base, wherever it stands', () => {
    const extensions = extensionsOf(['TupleSections', 'Haskell2010']);
    expect([extensions.has('TupleSections'), extensions.has('RankNTypes')]).toEqual([true, false]);
  });
});
