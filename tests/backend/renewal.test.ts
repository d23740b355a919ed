import { describe, expect, test } from 'vitest';
import { renewHeap } from '../../src/haskell/runtime/machine/renewal.ts';
import { construct, peek, Thunk } from '../../src/haskell/runtime/machine/values.ts';
import { load } from './support.ts';

/** Runs `run 0 :: IO Int` in very short turns, and renews the heap after each. */
async function runRenewing(source: string, optimise: boolean) {
  const { machine, linker, value } = await load(`${source}\nrun :: Int -> IO Int`, { optimise });
  const thread = machine.spawn(machine.applyLazily(value('run'), 0));
  for (let renewals = 0; renewals < 5000; renewals++) {
    const outcome = machine.run(thread, 25);
    if (outcome.kind === 'finished') return { result: peek(outcome.value), renewals };
    expect(outcome.kind).toBe('preempted');
    const before = thread.top;
    expect(renewHeap([thread, ...linker.values()], 100_000)).not.toBeNull();
    expect(before === null || thread.top !== before).toBe(true);
  }
  throw new Error('It took too long, so work was repeated.');
}

const PROGRAMS: [name: string, source: string, result: number][] = [
  [
    'a stream that feeds itself',
    `run z = let fibs = z : 1 : zipWith (\\a b -> (a + b) \`mod\` 1000003) fibs (tail fibs)
  in return $! fibs !! 70`,
    Number(190_392_490_709_135n % 1_000_003n),
  ],
  [
    'a top-level table',
    `table :: [Int]
table = map paths [0 ..] where paths n = if n < 2 then 1 else table !! (n - 1) + table !! (n - 2)
run z = return $! table !! (z + 40)`,
    165_580_141,
  ],
  [
    'a thunk that counts its evaluations',
    `import Data.IORef
import System.IO.Unsafe
run z = do
  count <- newIORef z
  xs <- mapM (\\n -> unsafeInterleaveIO (modifyIORef count (+ 1) >> return n)) [1 .. 100 :: Int]
  (sum xs + sum (reverse xs)) \`seq\` readIORef count >>= (return $!)`,
    100,
  ],
  [
    'an array of thunks',
    `import Data.Array
run z = let a = listArray (0, 300) [if n < 2 then n else 2 * a ! (n - 1) - a ! (n - 2) | n <- [z ..]]
  in return $! a ! (300 :: Int)`,
    300,
  ],
  [
    'a handler',
    `import Control.Exception
run z = evaluate (sum [if n > 500 then throw (ErrorCall (show n)) else n | n <- [z ..]])
  \`catch\` \\(ErrorCall text) -> return $! read text`,
    501,
  ],
];

describe.for([true, false])('with optimise: %s', (optimise) => {
  test.for(PROGRAMS)('%s survives renewal', async ([, source, expected]) => {
    const { result, renewals } = await runRenewing(source, optimise);
    expect(result).toBe(expected);
    expect(renewals).toBeGreaterThan(1);
  });
});

test('a copy shares as its original does, and no original points at it', () => {
  const tail = new Thunk(() => 0, 0, 0, 0);
  const consumed = construct(1, 5, tail) as { b: unknown };
  const root = { first: tail, both: [construct(0, tail, tail)] as { a: unknown; b: unknown }[] };
  expect(renewHeap([root], 100)).not.toBeNull();
  expect(root.first).not.toBe(tail);
  expect(root.both[0].a).toBe(root.first);
  expect(root.both[0].b).toBe(root.first);
  expect(consumed.b).toBe(tail);
});

test('a large heap is left as it is', () => {
  const cells = Array.from({ length: 100 }, (_, index) => construct(1, index, 0));
  const before = [...cells];
  expect(renewHeap([cells], 300)).toBeNull();
  expect(cells.every((cell, index) => cell === before[index])).toBe(true);
});
