import { describe, expect, test } from 'vitest';
import { reachableBytes } from '../../src/haskell/runtime/heap-census.ts';
import { peek } from '../../src/haskell/runtime/machine/values.ts';
import { load } from './support.ts';

/** Runs `run 0 :: IO Int` in short turns, and measures all that it holds between them. */
async function watch(source: string, optimise: boolean) {
  const { machine, linker, value } = await load(`${source}\nrun :: Int -> IO Int`, { optimise });
  const thread = machine.spawn(machine.applyLazily(value('run'), 0));
  let [frames, bytes, turns] = [0, 0, 0];
  for (;;) {
    const outcome = machine.run(thread, 200_000);
    if (outcome.kind === 'finished') return { result: peek(outcome.value), frames, bytes, turns };
    expect(outcome.kind).toBe('preempted');
    frames = Math.max(frames, thread.frameCount);
    bytes = Math.max(bytes, reachableBytes([thread, ...linker.values()], 1_000_000));
    turns++;
  }
}

const IN_CONSTANT_SPACE: [name: string, source: string, result: number][] = [
  [
    'mutual tail calls',
    `isEven, isOdd :: Int -> Bool
isEven n = n == 0 || isOdd (n - 1)
isOdd n = n /= 0 && isEven (n - 1)
{-# NOINLINE isEven #-}
{-# NOINLINE isOdd #-}
run z = return $! fromEnum (isEven (z + 10000000))`,
    1,
  ],
  [
    'a loop through thunks',
    `unless' :: Bool -> Int -> Int
unless' done x = if done then 7 else x
{-# NOINLINE unless' #-}
loop :: Int -> Int
loop n = unless' (n == 0) (loop (n - 1))
run z = return $! loop (z + 1000000)`,
    7,
  ],
  [
    'a list that a waiting caller was given',
    `size :: [Int] -> Int
size xs = 1 + length xs
{-# NOINLINE size #-}
run z = return $! size [z .. 999999]`,
    1_000_001,
  ],
  [
    'a loop of actions',
    `import Data.IORef
run z = do
  total <- newIORef (z :: Int)
  mapM_ (\\n -> modifyIORef' total (+ n)) [z .. 1000000]
  readIORef total`,
    500_000_500_000,
  ],
  [
    'the first half of a lazy pair',
    `run z = let (front, back) = span (< 1000000) [z :: Int ..] in return $! length front + head back`,
    2_000_000,
  ],
  [
    'one long line',
    `run z = return $! sum (map length (lines (replicate (z + 1000000) 'x' ++ "\\nab")))`,
    1_000_002,
  ],
  [
    'one long line in a loop of actions',
    `import Data.IORef
run z = do
  total <- newIORef z
  mapM_ (\\line -> modifyIORef' total (+ length line)) (lines (replicate (z + 1000000) 'x' ++ "\\nab"))
  readIORef total`,
    1_000_002,
  ],
  [
    'the first half of a lazy pair, before an effect on the second',
    `import Control.Exception
run z = do
  let (front, back) = break (> 1000000) [z :: Int ..]
  size <- evaluate (length front)
  case back of
    next : _ -> return $! size + next`,
    2_000_002,
  ],
];

describe.for([true, false])('with optimise: %s', (optimise) => {
  test.for(IN_CONSTANT_SPACE)('%s runs in constant space', async ([, source, expected]) => {
    const { result, frames, bytes, turns } = await watch(source, optimise);
    expect(result).toBe(expected);
    expect(turns).toBeGreaterThan(3);
    expect(frames).toBeLessThan(30);
    expect(bytes).toBeLessThan(200_000);
  });

  test('deep recursion moves to the heap', async () => {
    const source = 'run z = return $! foldr (+) z [1 .. 1000000 :: Int]';
    const { result, frames } = await watch(source, optimise);
    expect(result).toBe(500_000_500_000);
    expect(frames).toBeGreaterThan(500_000);
  });
});
