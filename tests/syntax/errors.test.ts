import { describe, expect, test } from 'vitest';
import { renderDiagnostic } from '../../src/haskell/diagnostics/render.ts';
import refusals from './ghc-refusals.json' with { type: 'json' };
import { diagnose } from './support.ts';

describe('the first message is GHC 9.6.6’s, to the letter', () => {
  test.each(refusals)('$source', ({ source, message }) => {
    const diagnostics = diagnose(source);
    const first = diagnostics.find(({ severity }) => severity === 'error') ?? diagnostics[0];
    expect(renderDiagnostic(first, null)).toBe(message);
  });
});

describe('the excerpt', () => {
  const rendered = (source: string) =>
    renderDiagnostic(diagnose(source).at(-1), source).split('\n').slice(-3);

  test('has tabs expanded, and no carriage return', () => {
    expect(rendered('f =\t1 )\r\n')).toEqual(['  |', '1 | f =     1 )', '  |           ^']);
  });

  test('shows the first line of a longer span', () => {
    expect(rendered('f = g do\n  a\n')).toEqual(['  |', '1 | f = g do', '  |       ^^...']);
  });
});

test.each([
  ['main = do\n  let a = 1\n      b <- c\n', 'indented under the ‘let’'],
  ['f x = case x of\n  1 -> a\n   2 -> b\n', 'Start it in column 3'],
  ['f x = case x of\n  1 = a\n', 'use ‘->’'],
  ['f x = if x then 1\ng = 2\n', 'needs an ‘else’'],
  ['f = “a”\n', 'Curly quotes'],
  ["f = 'ab'\n", 'double quotes'],
  ['f x:xs = 1\n', 'in parentheses'],
])('%j has a hint, which is shown only on request', (source, hint) => {
  const diagnostic = diagnose(source).at(-1);
  expect(renderDiagnostic(diagnostic, source, { hint: true })).toContain(hint);
  expect(renderDiagnostic(diagnostic, source)).not.toContain(hint);
});

test.each([
  ['{-# LANGUAGE TemplateHaskell #-}', 'the TemplateHaskell extension'],
  ['{-# LANGUAGE CPP #-}\n#if 1', 'the CPP extension'],
  ['{-# OPTIONS_GHC -XMagicHash #-}', 'the MagicHash extension'],
  ['foreign import ccall "sin" s :: Double', 'the foreign function interface'],
  ['foreign import prim "seq" s :: a', 'the foreign function interface'],
])('%s is refused without blame', (source, what) => {
  expect(diagnose(source)[0].message[0]).toBe(`Thunkbook does not support ${what}.`);
});

test.each([
  ['', ['warning']],
  ['-Wno-tabs', []],
  ['-fno-warn-tabs', []],
  ['-w', []],
  ['-w -Wall', ['warning']],
  ['-Werror', ['error']],
  ['-Werror -Wwarn=tabs', ['warning']],
])('a tab under the flags "%s"', (flags, severities) => {
  const diagnostics = diagnose(`{-# OPTIONS_GHC ${flags} #-}\nf =\t1`);
  expect(diagnostics.map(({ severity }) => severity)).toEqual(severities);
});
