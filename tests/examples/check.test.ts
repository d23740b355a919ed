import { describe, expect, test } from 'vitest';
import { fence, lineOf, page, pageChecker } from './support/pages.ts';

const { check } = pageChecker();
const haskell = (...lines: string[]) => fence('haskell', ...lines);

const NOT_IN_SCOPE = [
  'Main.hs:1:5: error: [GHC-88464] Variable not in scope: y',
  '  |',
  '1 | x = y',
  '  |     ^',
];

describe('a page that is right passes', () => {
  test.each([
    ['definitions alone', [haskell('x = 1')]],
    ['an error', [haskell('x = y'), fence('error', '', ...NOT_IN_SCOPE, '')]],
    [
      'input, files and arguments',
      [
        fence(
          'haskell args="a b"',
          'import System.Environment',
          'main = getArgs >>= print >> getLine >>= readFile >>= putStr',
        ),
        fence('file name=data/x.txt', 'from a file'),
        fence('output', '["a","b"]', 'from a file'),
        fence('stdin', 'data/x.txt'),
      ],
    ],
    [
      'an exception',
      [fence('haskell exit=1', 'main = error "boom"'), fence('stderr', 'Main.hs: boom')],
    ],
    [
      'endless output',
      [fence('haskell endless', 'main = mapM_ print [1 ..]'), fence('output', '1', '2')],
    ],
    ['endless silence', [fence('haskell endless', 'main = print (length [1 ..])')]],
    [
      'a warning',
      [
        haskell('{-# OPTIONS_GHC -Wname-shadowing #-}', 'f id = id'),
        fence('warning', 'Main.hs:2:3: warning: [GHC-63397] [-Wname-shadowing]', '...'),
      ],
    ],
    [
      'joined blocks, whose lines count from their own start',
      [
        fence('haskell id=a', 'import Data.List', 'f = sort "ba"', 'main = pure ()'),
        fence('haskell with=a exit=1', 'main = putStrLn f >> g 2', 'g 1 = pure ()'),
        fence('output', 'ab'),
        fence('stderr', 'Main.hs: Main.hs:2:1-13: Non-exhaustive patterns in function g', ''),
      ],
    ],
    [
      'an imported module that is itself joined',
      [
        fence('haskell id=base', 'base = 2'),
        fence('haskell with=base', 'module My.Numbers where', 'double = base * 2'),
        haskell('import My.Numbers', 'main = print double'),
        fence('output', '4'),
      ],
    ],
    [
      'a transcript',
      [
        haskell('greet name = "Hello, " ++ name'),
        fence(
          'ghci',
          'ghci> :t greet',
          'greet :: [Char] -> [Char]',
          '',
          'ghci> :{',
          'ghci| twice f =',
          'ghci|   f . f',
          'ghci| :}',
          'ghci> twice greet <$> getLine',
          '"Hello, Hello, Ada"',
          'ghci> nowhere',
          '<interactive>:7:1: error: [GHC-88464]',
          '    Variable not in scope: nowhere',
          'ghci> putStr "a" >> error "b"',
          'a*** Exception: b',
        ),
        fence('stdin', 'Ada'),
      ],
    ],
  ])('%s', async (_name, blocks) => {
    expect(await check(page(...blocks))).toMatchObject({ failures: [], ok: true });
  });
});

describe('drift fails, at the line that holds the marker', () => {
  test.each([
    [
      'text',
      'WRONG',
      [haskell('main = mapM_ print [1, 2, 3]'), fence('output', '1', 'WRONG', '3')],
    ],
    ['text', '```haskell', [haskell('main = print 1')]],
    ['text', '```haskell', [haskell('import System.IO', 'main = hPutStrLn stderr "x"')]],
    [
      'text',
      'GHC-83865',
      [haskell('x = y'), fence('error', 'Main.hs:1:5: error: [GHC-83865]', '...')],
    ],
    ['text', '...', [haskell('x = 1'), fence('warning', '...')]],
    ['response', 'WRONG', [fence('ghci', 'ghci> 1', '1', 'ghci> 2', 'WRONG')]],
    ['response', 'ghci> 2', [fence('ghci', 'ghci> 1', '1', 'ghci> 2')]],
    ['rejected', 'z = y', [haskell('x = 1', 'z = y')]],
    [
      'rejected',
      'z = x',
      [fence('haskell id=a', 'x = 1'), fence('haskell with=a', 'w = 1', 'z = x y')],
    ],
    [
      'rejected',
      'z = sort',
      [
        fence('haskell id=a', 'import Data.List', 'z = sort "a"'),
        fence('haskell with=a', 'sort = id'),
      ],
    ],
    ['accepted', '```haskell', [haskell('x = 1'), fence('error', '...')]],
    ['exitCode', '```haskell', [fence('haskell exit=2', 'main = pure ()')]],
    ['noMain', '```haskell', [haskell('mian = print 1'), fence('output', '...')]],
    ['finished', '```haskell', [fence('haskell endless', 'main = print 1'), fence('output', '1')]],
    ['unanswered', 'ghci> x', [fence('ghci', 'ghci> :quit', '...', 'ghci> x = 1')]],
    ['emptyPin', '^?', [haskell('value = 1', '--    ^?')]],
  ])('%s at %s', async (kind, marker, blocks) => {
    const text = page('---\ntitle: A page\n---', ...blocks);
    expect((await check(text)).failures).toMatchObject([{ kind, line: lineOf(text, marker) }]);
  });
});

test('every failure of a page is reported, and unchecked blocks are counted apart', async () => {
  const text = page(
    haskell('main = print 1'),
    fence('haskell unchecked="later"', '???'),
    haskell('x = y'),
    haskell('x = 1'),
  );
  expect(await check(text)).toMatchObject({ examples: 4, failed: 2, unchecked: 1, ok: false });
});

test('examples share no files, and see neither the machine nor its environment', async () => {
  const probe = haskell(
    'import Control.Exception',
    'import System.Environment',
    'exists path = either (\\e -> const False (e :: IOException)) (const True) <$> try (readFile path)',
    'main = do',
    `  mapM exists ["left.txt", ${JSON.stringify(import.meta.filename)}] >>= print`,
    '  lookupEnv "PATH" >>= print',
    '  writeFile "left.txt" "behind"',
  );
  const output = fence('output', '[False,False]', 'Nothing');
  expect((await check(page(probe, output, probe, output))).failures).toEqual([]);
});

test.each([
  ['Mark its fence `ghci`', [haskell('ghci> 1 + 1', '2')]],
  ['Without it, this holds', [haskell('main = print 12'), fence('output exact', '1...')]],
])('a slip gets the advice "%s"', async (advice, blocks) => {
  const { failures } = await check(page(...blocks));
  expect(failures).toMatchObject([{ detail: expect.stringContaining(advice) }]);
});

test("a broken block's error is printed once, however many examples build on it", async () => {
  const user = fence('haskell with=a', 'z = x');
  const { failures } = await check(page(fence('haskell id=a', 'x = y'), user, user));
  expect(failures.map(({ line, detail }) => [line, detail?.includes('GHC-88464')])).toEqual([
    [2, true],
    [2, undefined],
    [2, undefined],
  ]);
});
