import { expect } from 'vitest';
import { example, type ExampleHandle, playground } from './support/example.ts';
import { test } from './support/fixtures.ts';
import { PRINTING } from './support/pages.ts';

async function expectNextRunToWork(program: ExampleHandle) {
  await program.write('main = print (6 * 7)');
  expect(await program.run()).toBe('finished');
  expect(await program.output()).toBe('42\n');
}

test.for([
  ['an endless loop', 'spin :: Int -> Int\nspin n = spin (n + 1)', 'spin 0'],
  [
    'arithmetic that never gives way',
    'huge n = gcd (3 ^ n + 1) (7 ^ n + 2)',
    'huge 9000000 `mod` 10',
  ],
])('%s can be stopped', async ([, definitions, result], { visit }) => {
  const program = playground(await visit('playground/'));
  await program.write(`${definitions}\nmain = putStrLn "go" >> getLine >> print (${result})`);
  expect(await program.run()).toBe('waiting');
  await program.send('');
  expect(await program.state()).toBe('running');
  await program.button('Stop').click();
  expect(await program.settled()).toBe('stopped');
  await expectNextRunToWork(program);
});

test.for([
  ['lines', 'main = mapM_ print [1 ..]'],
  ['one line', 'main = putStr (cycle "x")'],
  ['both streams', 'import System.IO\nmain = putStr "o" >> hPutStr stderr "e" >> main'],
])('endless output, as %s, is capped with a notice', async ([, source], { visit }) => {
  const program = playground(await visit('playground/'));
  await program.write(source);
  expect(await program.run()).toBe('stopped');
  const output = await program.output();
  expect(output).toContain('reached its limit of 100,000 characters');
  expect(output.length).toBeLessThan(101_000);
  await expectNextRunToWork(program);
});

test.for([
  [
    'a list that is kept',
    'numbers = [1 ..] :: [Int]\nmain = print (length numbers) >> print (sum numbers)',
  ],
  [
    'a growing accumulator',
    'grow n kept = if n < 0 then kept else grow (n + 1) (n : kept)\nmain = print (grow 0 [])',
  ],
])('runaway memory, from %s, is stopped', { timeout: 300_000 }, async ([, source], { visit }) => {
  const page = await visit('playground/');
  page.setDefaultTimeout(240_000);
  const program = playground(page);
  await program.write(source);
  expect(await program.run()).toBe('stopped');
  await program.expectOutput('too much memory');
  await expectNextRunToWork(program);
});

test('Run replaces a run that never gives way, without Stop', async ({ visit }) => {
  const program = playground(await visit('playground/'));
  await program.write('main = getLine >>= \\n -> print (gcd (3 ^ read n + 1) (7 ^ read n + 2))');
  expect(await program.run()).toBe('waiting');
  await program.send('9000000');
  await expectNextRunToWork(program);
});

test('recursion with no base case ends in words', { timeout: 300_000 }, async ({ visit }) => {
  const page = await visit('playground/');
  page.setDefaultTimeout(240_000);
  const program = playground(page);
  await program.write('depth :: Int -> Int\ndepth n = 1 + depth (n + 1)\nmain = print (depth 0)');
  await program.run();
  // The stack has a limit of its own. Which is met first depends on when memory is next counted.
  expect(await program.output()).toMatch(/too much memory|stack overflow/);
  await expectNextRunToWork(program);
});

test('a syntax error gets a located message', async ({ visit }) => {
  const program = playground(await visit('playground/'));
  await program.write('main = print (1 +]');
  expect(await program.run()).toBe('rejected');
  await program.expectOutput('Main.hs:1:18: error: [GHC-58481]');
});

test.for([
  ['the worker', /worker/],
  ['the libraries', /^_thunkbook/],
] as const)(
  'a failed download of %s says so, and can be retried',
  async ([, files], { visit, site }) => {
    const answer = example(await visit(PRINTING), 'answer');
    site.unreachable = files;
    expect(await answer.run()).toBe('failed');
    await answer.expectOutput('could not be downloaded');
    site.unreachable = null;
    expect(await answer.run()).toBe('matches');
  },
);

test('so does a part of the interpreter that is fetched later', async ({ visit, site }) => {
  const page = await visit(PRINTING);
  expect(await example(page, 'answer').run()).toBe('matches');
  site.unreachable = /\.js$/;
  const attempt = example(page, 'attempt');
  expect(await attempt.run()).toBe('failed');
  await attempt.expectOutput('could not be downloaded');
  site.unreachable = null;
  expect(await attempt.run()).toBe('matches');
});

test('so does the editor', async ({ visit, site }) => {
  const answer = example(await visit(PRINTING), 'answer');
  site.unreachable = /editor/;
  await answer.button('Edit').click();
  await answer.root.getByText('The editor could not be downloaded').waitFor();
  site.unreachable = null;
  await expectNextRunToWork(answer);
});
