import { describe, expect, test } from 'vitest';
import { withoutDo } from '../../src/haskell/index.ts';
import { casesOf, expectAsRecorded } from '../conformance/cases.ts';
import { playProgram } from '../conformance/play.ts';

const lines = (...parts: string[]) => `${parts.join('\n')}\n`;

test('each statement keeps its line and its comments', async () => {
  const source = lines(
    'main = do',
    '  putStrLn "Name?" -- ask',
    '  name <- getLine',
    '  -- then greet',
    '  let greeting = "Hello, " ++ name',
    '  putStrLn $ greeting',
    '',
    'other   =   1',
  );
  expect(await withoutDo(source)).toBe(
    lines(
      'main =',
      '  putStrLn "Name?" >> -- ask',
      '  getLine >>= \\name ->',
      '  -- then greet',
      '  let greeting = "Hello, " ++ name in',
      '  putStrLn $ greeting',
      '',
      'other   =   1',
    ),
  );
});

test('a block inside a statement moves with it', async () => {
  const source = lines(
    'f = do n <- case a of 1 -> b',
    '                      _ -> c',
    '       g n',
  );
  expect(await withoutDo(source)).toBe(
    lines('f = (case a of 1 -> b', '               _ -> c) >>= \\n ->', '    g n'),
  );
});

test('joined texts decide what can fail, and what the operators mean', async () => {
  const source = lines('f = do', '  P a <- g', '  k');
  expect(await withoutDo(source, 'Main.hs', ['data P = P Int'])).toBe(
    lines('f =', '  g >>= \\(P a) ->', '  k'),
  );
  expect(await withoutDo(source, 'Main.hs', ['a >>= b = a'])).toContain('g Standard.>>= ');
});

test('only a pattern that can fail calls fail', async () => {
  const source = lines('data P = P Int', 'f = do', '  P a <- g', '  [b] <- h', '  k');
  expect(await withoutDo(source)).toBe(
    lines(
      'data P = P Int',
      'f =',
      '  g >>= \\(P a) ->',
      '  h >>= \\result -> case result of',
      '    [b] ->',
      '      k',
      `    _ -> fail "Pattern match failure in 'do' block at Main.hs:4:3-5"`,
    ),
  );
});

test('a program that has its own >> still gets the standard one', async () => {
  const source = lines(
    'import Prelude hiding ((>>))',
    'a >> b = b',
    'main = do { print 1; print (1 >> 2) }',
  );
  expect((await playProgram(await withoutDo(source))).stdout).toBe('1\n2\n');
});

test.each(['f = 1', 'f = do (', 'f = "do"'])('%s has nothing to rewrite', async (source) => {
  expect(await withoutDo(source)).toBeNull();
});

describe('a recorded program does the same without do', () => {
  // A message that gives a position would change with the text.
  const repeatable = casesOf('run').filter(
    ({ name, text, recorded }) =>
      name.startsWith('qa/') &&
      /\bdo\b/.test(text) &&
      !/Main\.hs:\d/.test(recorded.stdout + recorded.stderr),
  );
  for (const each of repeatable) {
    test(each.name, async () => {
      await expectAsRecorded({ ...each, text: await withoutDo(each.text) }, true);
    });
  }
});
