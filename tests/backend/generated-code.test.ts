import { expect, test } from 'vitest';
import { STACK_WORDS } from '../../src/haskell/runtime/machine/machine.ts';
import type { Closure, Value } from '../../src/haskell/runtime/machine/values.ts';
import { playProgram } from '../conformance/play.ts';
import { load } from './support.ts';

const SAMPLES: [name: string, source: string, values: Value[]][] = [
  [
    'recursion',
    `subject :: Int -> Int
subject n = if n < 2 then n else subject (n - 1) + subject (n - 2)`,
    [1],
  ],
  [
    'lazy-list',
    `subject :: [Maybe a] -> [a]
subject [] = []
subject (Nothing : rest) = subject rest
subject (Just x : rest) = x : subject rest`,
    [0],
  ],
  [
    'fused-pipeline',
    `subject :: Int -> Int
subject n = sum (map (* 3) (filter (> 5) [1 .. n]))`,
    [1],
  ],
  [
    'io-loop',
    `import Control.Monad
import Data.IORef
subject :: Int -> IO Int
subject n = do
  total <- newIORef 0
  forM_ [1 .. n] $ \\k -> when (k > 5) (modifyIORef' total (+ k))
  readIORef total`,
    [1, 0],
  ],
  [
    'state-monad',
    `import Control.Monad.State.Strict
countdown :: MonadState Int m => Int -> m ()
countdown 0 = return ()
countdown n = modify' (+ n) >> countdown (n - 1)
subject :: Int -> Int
subject n = execState (countdown n) 0`,
    [1],
  ],
  [
    'speculation',
    `subject :: (Int, Int) -> (Int, Int)
subject (count, total) = (count + 1, total)`,
    [{ tag: 0, a: 1, b: 2 }],
  ],
];

test.for(SAMPLES)('the JavaScript for %s', async ([name, source, values]) => {
  const { code, value } = await load(source);
  (value('subject') as Closure).code(STACK_WORDS, ...values);
  const comment = source.replace(/^/gm, '// ');
  await expect(`${comment}\n${code[0]}\n`).toMatchFileSnapshot(`snapshots/${name}.txt`);
});

test('names and strings that look like JavaScript stay data', async () => {
  const text = 'v1 $0_x "); throw 1; // \u2028 </script> `${v2}` \\';
  const escaped = JSON.stringify(text).replace('\u2028', '\\8232\\&');
  const { stdout } = await playProgram(`
this, arguments, v1' :: String -> String
this ${escaped} = "matched"
this other = other
arguments = this . reverse . reverse
v1' = arguments
a \`function\` b = a ++ b
(*/) = function
main = putStrLn (v1' ${escaped} */ ${escaped})`);
  expect(stdout).toBe(`matched${text}\n`);
});
