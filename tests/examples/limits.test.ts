import { expect, test } from 'vitest';
import { Runner } from '../../src/examples/check/runner.ts';
import { fence, page, pageChecker } from './support/pages.ts';

const tight = pageChecker({
  limits: { time: 100, memory: 128, output: 1000, source: 5000, nesting: 20 },
});
const hurried = pageChecker({ limits: { time: 5 } });
const roomy = pageChecker({ limits: { time: 100 } });

const afterwards = [fence('haskell', 'main = print 1'), fence('output', '1')];
const nested = (depth: number) => `x = ${'('.repeat(depth)}1${')'.repeat(depth)}`;

test.each([
  ['time', hurried, 'main = print (length [1 ..])'],
  ['time', hurried, 'main = print (length (show (3 ^ 10 ^ 8)))'],
  ['memory', tight, 'main = let xs = [1 .. 10 ^ 9] in print (sum xs, length xs)'],
  ['memory', tight, 'f n = 1 + f (n + 1)\nmain = print (f 0 :: Integer)'],
  [
    'memory',
    tight,
    'import qualified Data.ByteString as B\nmain = let bs = map (B.replicate 1000000) (cycle [0 ..]) in print (sum (map B.length bs), length bs)',
  ],
  ['memory', tight, 'import Data.Array\nmain = print (listArray (0, 3 * 10 ^ 7) (repeat 1) ! 5)'],
  ['memory', tight, 'import Data.Array\nmain = print (listArray (0, 10 ^ 10) (repeat 1) ! 5)'],
  ['output', tight, 'main = mapM_ print [1 ..]'],
  ['source', tight, `-- ${'x'.repeat(5000)}`],
  ['nesting', tight, nested(21)],
  ['nesting', roomy, nested(100_000)],
])(
  'past the %s limit an example fails by that name, and the next one runs',
  async (limit, { check }, code) => {
    const { failures } = await check(page(fence('haskell', code), ...afterwards));
    expect(failures).toMatchObject([
      { line: 1, limit, message: expect.stringContaining(`${limit} limit`) },
    ]);
  },
);

test.each([
  [{ memory: 1 }, 'at least 64 MB'],
  [{ time: 0 }, 'above 0'],
  [{ steps: 5 }, 'Unknown limit `steps`'],
])('the limits %j are refused', (limits, words) => {
  expect(() => new Runner({ limits }, { types: false })).toThrow(words);
});

test('brackets in comments and strings are not nesting', async () => {
  const brackets = '('.repeat(50);
  expect(
    (await tight.check(page(fence('haskell', `x = "${brackets}" -- ${brackets}`)))).failures,
  ).toEqual([]);
});

test('garbage is not counted as memory', async () => {
  const code = 'main = print (sum [length (reverse [1 .. 300000 + n]) | n <- [1 .. 30]])';
  expect(
    (await tight.check(page(fence('haskell', code), fence('output', '9000465')))).failures,
  ).toEqual([]);
});

test('waiting takes no time', async () => {
  const code = 'import Control.Concurrent\nmain = threadDelay 3600000000';
  expect((await roomy.check(page(fence('haskell', code)))).failures).toEqual([]);
});

const numbers = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

test.each([
  ['a list of 5,000 items', `main = print (sum [${numbers(5000).join(', ')}])`, ['12502500']],
  [
    'a do block of 2,000 statements',
    `main = do\n${numbers(2000)
      .map((n) => `  print ${n}`)
      .join('\n')}`,
    numbers(2000).map(String),
  ],
  ['brackets 200 deep', `${nested(200)}\nmain = print x`, ['1']],
])('%s works', async (_name, code, output) => {
  expect(
    (await roomy.check(page(fence('haskell', code), fence('output', ...output)))).failures,
  ).toEqual([]);
});
