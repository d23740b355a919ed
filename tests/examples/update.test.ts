import { expect, test } from 'vitest';
import { fence, page, pageChecker } from './support/pages.ts';

const { check, update } = pageChecker();

const printing = (...lines: string[]) =>
  fence('haskell', `main = mapM_ putStrLn ${JSON.stringify(lines)}`);
const indent = (prefix: string, text: string) =>
  text.replace(/^.*/gm, (line) => (line === '' ? prefix.trimEnd() : prefix + line));

const hello = printing('hello', '', 'world');
const helloOutput = fence('output', 'hello', '', 'world');
const transcript = (...responses: string[][]) =>
  fence('ghci', ...responses.flatMap((response, index) => [`ghci> ${index}`, ...response]));

test.each([
  [
    'a wrong output',
    page('Text  ', hello, fence('output', 'bye'), '*More*'),
    page('Text  ', hello, helloOutput, '*More*'),
  ],
  [
    'a missing output',
    page(hello, fence('stdin', 'x'), 'More'),
    page(hello, fence('stdin', 'x'), helloOutput, 'More'),
  ],
  ['a page with no final newline', hello, `${hello}\n\n${helloOutput}`],
  ['output that has gone', page(printing(), helloOutput), page(printing(), fence('output'))],
  ['a quote', page(indent('> ', hello)), page(indent('> ', `${hello}\n\n${helloOutput}`))],
  [
    'a list item',
    page(`1.${indent('   ', hello).slice(2)}`, '2. Next'),
    page(`1.${indent('   ', hello).slice(2)}`, indent('   ', helloOutput), '2. Next'),
  ],
  [
    'output that holds a fence',
    page(printing('```', '````haskell'), fence('output', 'old')),
    page(printing('```', '````haskell'), '`````output\n```\n````haskell\n`````'),
  ],
  [
    'output that holds dots',
    page(printing('wait...', '...'), fence('output', 'old')),
    page(printing('wait...', '...'), fence('output exact', 'wait...', '...')),
  ],
  [
    'wildcards that still match',
    page(
      printing('took 3 ms', 'a', 'b', 'total', 'new'),
      fence('output', 'took ... ms', '...', 'total', 'old'),
    ),
    page(
      printing('took 3 ms', 'a', 'b', 'total', 'new'),
      fence('output', 'took ... ms', '...', 'total', 'new'),
    ),
  ],
  [
    'the beginning of an endless output',
    page(fence('haskell endless', 'main = mapM_ print [1 ..]'), fence('output', '0', '1')),
    page(fence('haskell endless', 'main = mapM_ print [1 ..]'), fence('output', '1', '2')),
  ],
  [
    'responses',
    page(transcript(['x', 'y', ''], ['1'], [])),
    page(transcript(['0', ''], ['1'], ['2'])),
  ],
  [
    'a response that looks like a prompt',
    page(fence('ghci', 'ghci> putStrLn "ghci> 1"')),
    page(fence('ghci', 'ghci> putStrLn "ghci> 1"', '...> 1')),
  ],
  [
    'an error message',
    page(fence('haskell', 'x = y'), fence('error')),
    page(
      fence('haskell', 'x = y'),
      fence(
        'error',
        'Main.hs:1:5: error: [GHC-88464] Variable not in scope: y',
        '  |',
        '1 | x = y',
        '  |     ^',
      ),
    ),
  ],
])('updates %s, after which it passes and stays as it is', async (_name, before, after) => {
  const { text, report, recheck, isSettled } = await update(before);
  expect(text).toBe(after);
  expect(report).toMatchObject({ ok: true, updated: 1 });
  expect(recheck.failures).toEqual([]);
  expect(isSettled).toBe(true);
});

test('dots that a program printed do not become a wildcard', async () => {
  const { text } = await update(page(printing('...')));
  const changed = text.replace('["..."]', '["something else"]');
  expect((await check(changed)).failures).toMatchObject([{ kind: 'text' }]);
});

test.each([
  ['has stopped compiling', page(fence('haskell', 'main = print y'), fence('output', '1'))],
  ['has started compiling', page(fence('haskell', 'main = print 1'), fence('error', 'old'))],
  ['has stopped compiling at the prompt', page(fence('ghci', 'ghci> y', '1'))],
  ['is malformed', page(fence('haskell colour=red', 'main = print 1'))],
])('a block that %s stays as it is, and a failure', async (_name, before) => {
  const { text, report } = await update(before);
  expect(text).toBe(before);
  expect(report).toMatchObject({ ok: false, updated: 0 });
});

test('what still fails is reported at its line in the updated page', async () => {
  const { text, report } = await update(page(hello, fence('haskell', 'x = y')));
  expect(text.split('\n')[(report.failures[0]?.line ?? 0) - 1]).toBe('x = y');
});

test('a wildcard line is kept when the lines beside it change', async () => {
  const withEnds = (first: string, last: string) =>
    page(fence('haskell', 'main = mapM_ print [1 .. 9]'), fence('output', first, '...', last));
  expect((await update(withEnds('0', '10'))).text).toBe(withEnds('1', '9'));
});
