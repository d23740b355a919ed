import { describe, expect, test } from 'vitest';
import { peek } from '../../src/haskell/runtime/machine/values.ts';
import { load } from './support.ts';

const ENDLESS = [
  ['a loop that allocates nothing', 'run = return $! go 0 where go n = go (n :: Int) :: Int'],
  ['a cyclic list', 'run = return $! length (cycle "a")'],
  ['an action that does nothing', 'run = return () >> run :: IO ()'],
  [
    'a function applied to itself',
    'newtype S = S (S -> Int)\nw s@(S f) = f s\nrun = return $! w (S w)',
  ],
  ['a string that a primitive reads', 'run = return $! (read (repeat (toEnum 49)) :: Int)'],
];

describe.for([true, false])('with optimise: %s', (optimise) => {
  test.for(ENDLESS)('%s ends its turn', async ([, source]) => {
    const { machine, value } = await load(
      `{-# NOINLINE run #-}\nrun' = run >> return () :: IO ()\n${source}`,
      { optimise },
    );
    expect(machine.run(machine.spawn(value("run'")), 50_000).kind).toBe('preempted');
    expect(machine.steps).toBeLessThan(60_000);
  });
});

test('two runs of one program share nothing, and take the same steps', async () => {
  const source =
    'total = sum (map (`mod` 7) [1 .. 100000 :: Int])\nrun = return $! total :: IO Int';
  const runs = await Promise.all([load(source), load(source)]);
  const threads = runs.map(({ machine, value }) => machine.spawn(value('run')));
  const turn = () => runs.map(({ machine }, index) => machine.run(threads[index], 3000));
  let outcomes = turn();
  while (outcomes[0].kind === 'preempted') outcomes = turn();
  expect(outcomes.map((each) => each.kind === 'finished' && peek(each.value))).toEqual([
    300_000, 300_000,
  ]);
  expect(runs[0].machine.steps).toBe(runs[1].machine.steps);
  expect(runs[0].machine.steps).toBeGreaterThan(100_000);
});

test('a thunk that another thread is evaluating is waited for, not taken for a loop', async () => {
  const { machine, value } = await load(
    'total = sum [1 .. 100000 :: Int]\nrun = return $! total :: IO Int',
  );
  const [first, second] = [machine.spawn(value('run')), machine.spawn(value('run'))];
  expect(machine.run(first, 1000).kind).toBe('preempted');
  const blocked = machine.run(second, 1000);
  let woken = false;
  if (blocked.kind === 'blocked') blocked.onReady(() => (woken = true));
  expect([blocked.kind, woken]).toEqual(['blocked', false]);
  const finished = { kind: 'finished', value: 5_000_050_000 };
  expect([machine.run(first, Infinity), woken]).toEqual([finished, true]);
  expect(machine.run(second, 1000)).toEqual(finished);
});

test('an interrupted thunk goes on from where it was', async () => {
  const { machine, value } = await load(
    'total = sum [1 .. 100000 :: Int]\nrun = return $! total :: IO Int',
  );
  const victim = machine.spawn(value('run'));
  machine.run(victim, 90_000);
  victim.interrupt(42);
  expect(machine.run(victim, 1000)).toEqual({ kind: 'uncaught', raised: 42 });
  const heir = machine.spawn(value('run'));
  expect(machine.run(heir, 20_000)).toEqual({ kind: 'finished', value: 5_000_050_000 });
});
