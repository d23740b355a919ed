import { expect } from 'vitest';
import { example, playground } from './support/example.ts';
import { test } from './support/fixtures.ts';
import { PRINTING, SHADOWING } from './support/pages.ts';

test("the reader can type in place of the page's input, after each prompt", async ({ visit }) => {
  const greeting = example(await visit('about/'), 'greeting');
  expect(await greeting.run()).toBe('matches');
  await greeting.root.getByLabel('Type it myself').check();
  expect(await greeting.run()).toBe('waiting');
  expect(await greeting.output()).toBe('Who is there?\n');
  await greeting.root.page().keyboard.type('Grace\n');
  await expect.poll(() => greeting.state()).toBe('finished');
  expect(await greeting.output()).toBe('Who is there?\nGrace\nHello, Grace!\n');
});

test.for(['button', 'Ctrl-D'])('input is ended by %s', async (way, { visit }) => {
  const page = await visit('playground/');
  const program = playground(page);
  await program.write('main = getContents >>= print . reverse . lines');
  await program.run();
  await program.send('one\ntwo');
  await program.expectOutput('two\n');
  await expect.poll(() => program.state()).toBe('waiting');
  if (way === 'button') await program.button('End input').click();
  else await page.keyboard.press('Control+d');
  await program.expectOutput('["two","one"]\n');
});

test('output streams while threadDelay really waits, with stderr told apart', async ({ visit }) => {
  const program = playground(await visit('playground/'));
  await program.write(`import Control.Concurrent
import System.IO
main = do
  putStr "out"
  hPutStr stderr "err"
  threadDelay 3600000000
  putStr "an hour later"`);
  await program.button('Run').click();
  await program.expectOutput('outerr');
  expect(await program.log.locator('[data-stream=stderr]').textContent()).toBe('err');
  expect(await program.state()).toBe('running');
  await program.button('Stop').click();
  expect(await program.settled()).toBe('stopped');
  expect(await program.output()).toBe('outerr');
});

test('a file that an example writes can be opened', async ({ visit }) => {
  const statements = example(await visit(SHADOWING), 'statements');
  await statements.run();
  const file = statements.root.locator('.console-file');
  await file.getByText('zone.txt').click();
  expect(await file.locator('pre').innerText()).toBe('outer');
});

test('a ghci block goes on as a live prompt', async ({ visit }) => {
  const page = await visit(SHADOWING);
  const session = example(page, 'answer');
  expect(await session.run()).toBe('matches');
  await session.send('cost fare');
  await session.expectOutput('ghci> cost fare\n15\n');
  await session.send(':{\ndouble :: Int -> Int\ndouble n = 2 * n\n:}\ndouble 21');
  await session.expectOutput('ghci| :}\nghci> double 21\n42\n');
  await session.send('reverse <$> getLine');
  await expect.poll(() => session.state()).toBe('waiting');
  await session.send('drawer');
  await session.expectOutput('"reward"\n');
  await page.keyboard.press('ArrowUp');
  expect(await session.root.getByLabel('GHCi prompt').inputValue()).toBe('drawer');
});

test('the prompt carries on after Stop, end of input and :quit', async ({ visit }) => {
  const session = example(await visit(SHADOWING), 'answer');
  await session.run();
  await session.send('getLine');
  await session.button('End input').click();
  await session.expectOutput('end of file');
  await session.send('getLine');
  await expect.poll(() => session.state()).toBe('waiting');
  await session.button('Stop').click();
  await expect.poll(() => session.state()).toBe('stopped');
  await session.send('length <$> getLine');
  await expect.poll(() => session.state()).toBe('waiting');
  await session.send('four');
  await session.expectOutput('four\n4\n');
  await session.send(':quit');
  await session.expectOutput('This session has ended.');
  await session.send('6 * 7');
  await session.expectOutput('ghci> 6 * 7\n42\n');
});

test('code with no main gets a prompt at which it is loaded', async ({ visit }) => {
  const answer = example(await visit(PRINTING), 'answer');
  await answer.write('shout = (++ "!") . describe');
  await answer.run();
  await answer.send('shout 2000');
  await answer.expectOutput('"2000: leap!"');
});

test("deep recursion and long chains of tail calls fit in the worker's stack", async ({
  visit,
}) => {
  const program = playground(await visit('playground/'));
  await program.write(`isEven, isOdd :: Int -> Bool
isEven n = n == 0 || isOdd (n - 1)
isOdd n = n /= 0 && isEven (n - 1)

main = do
  print (foldr (+) 0 [1..1000000])
  print (isEven 10000000)`);
  expect(await program.run()).toBe('finished');
  expect(await program.output()).toBe('500000500000\nTrue\n');
});
