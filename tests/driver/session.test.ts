import { describe, expect, test } from 'vitest';
import { createMemoryWorld } from '../../src/haskell/index.ts';
import { interpreter, playSession } from '../conformance/play.ts';

const files = {
  'A.hs':
    'module A (f, T(..)) where\nimport B\nf :: Int -> Int\nf = (+ b)\ndata T = T Int\nsecret = f 1 + 1\n',
  'B.hs': 'module B where\nb :: Int\nb = 1\n',
  'Args.hs': 'import System.Environment\nmain = getArgs >>= print\n',
  'Bad.hs': 'x = y\n',
};

const play = (...lines: string[]) => playSession(`${lines.join('\n')}\n`, { files });

describe(':load', () => {
  test('brings in the whole top level, and what it imports', async () => {
    expect((await play(':load A', 'f secret', 'b')).stdout).toBe('4\n1\n');
  });

  test('forgets definitions and keeps library imports', async () => {
    const { stdout, stderr } = await play('import Data.List', 'x = 1', ':l A.hs', 'sort "ba"', 'x');
    expect(stdout).toBe('"ab"\n');
    expect(stderr).toContain('Variable not in scope: x');
  });

  test('shows a file’s errors with their excerpts, and leaves the Prelude', async () => {
    const { stdout, stderr } = await play(':l A', ':l Bad', ':l Nope', '1 + 1', 'secret');
    expect(stdout).toBe('2\n');
    expect(stderr).toMatch(/Bad.hs:1:5[^]*1 \| x = y[^]*GHC-82272[^]*not in scope: secret/);
  });

  test(':reload sees a file’s new text', async () => {
    let [text, output] = ['v = 1', ''];
    const world = createMemoryWorld({ onOutput: (_stream, part) => (output += part) });
    const session = await interpreter.openSession(world, { findFile: (name) => ({ name, text }) });
    for (const input of [':load V.hs', 'v']) await session.evaluate(input);
    text = 'v = 2';
    for (const input of ['v', ':r', 'v']) await session.evaluate(input);
    expect(output).toBe('1\n1\n2\n');
  });

  test(':main passes its arguments, for that run alone', async () => {
    expect((await play(':l Args', ':main a "b c"', 'main')).stdout).toBe('["a","b c"]\n[]\n');
  });

  test(':info and :browse know its file and its order', async () => {
    expect((await play(':l A', ':i f', ':browse')).stdout).toBe(
      'f :: Int -> Int \t-- Defined at A.hs:4:1\nf :: Int -> Int\ntype T :: *\ndata T = T Int\n',
    );
  });
});

test('spans in a reply are offsets into the input', async () => {
  const session = await interpreter.openSession(createMemoryWorld(), { types: true });
  for (const input of [':type  not nope', ':{\nnot\n  nope\n:}']) {
    const { diagnostics, names } = await session.evaluate(input);
    expect(input.slice(diagnostics[0].span.start, diagnostics[0].span.end)).toBe('nope');
    expect(input.slice(names[0].span.start, names[0].span.end)).toBe('not');
  }
});

test('a session goes on after an evaluation is cut short', async () => {
  let output = '';
  const session = await interpreter.openSession(
    createMemoryWorld({ onOutput: (_stream, part) => (output += part) }),
  );
  await session.evaluate('x = 41');
  expect((await session.evaluate('length [1..]', { maxSteps: 10_000 })).outcome).toBe('outOfSteps');
  expect(
    (await session.evaluate('length [1..]', { signal: AbortSignal.timeout(50) })).outcome,
  ).toBe('stopped');
  await session.evaluate('x + 1');
  expect(output).toBe('42\n');
});

test('names in scope are offered as completions', async () => {
  const session = await interpreter.openSession(createMemoryWorld());
  for (const input of ['import qualified Data.List as L', 'zipper = 1'])
    await session.evaluate(input);
  expect(session.complete('zipW')).toEqual(['zipWith', 'zipWith3']);
  expect(session.complete('zipp')).toEqual(['zipper']);
  expect(session.complete('L.sortO')).toEqual(['L.sortOn']);
});

test('what Thunkbook lacks is told apart from what GHCi lacks', async () => {
  const { stderr } = await play(':break f', ':set -XCPP', ':frob');
  expect(stderr.split('\n')).toEqual([
    "Thunkbook does not support the command ':break'.",
    'Thunkbook does not support the CPP extension.',
    "unknown command ':frob'",
    'use :? for help.',
    '',
  ]);
});
