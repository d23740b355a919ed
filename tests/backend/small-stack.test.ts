import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';

/** In kilobytes: a little less than a browser gives a worker. */
const STACK_SIZE = 450;

const folder = mkdtempSync(join(tmpdir(), 'thunkbook-stack-'));
afterAll(() => rmSync(folder, { recursive: true }));

const each = (count: number, piece: (index: number) => string, separator = '\n') =>
  Array.from({ length: count }, (_, index) => piece(index)).join(separator);

const PROGRAMS = [
  ['a deep fold', 'main = print (foldr (+) 0 [1 .. 1000000])', '500000500000'],
  [
    'deep recursion with large frames',
    `f :: Int -> Int
f 0 = 0
f n = let ${each(150, (i) => `!x${i} = n * ${i} \`mod\` 7`, '; ')}; !r = f (n - 1)
  in (r + ${each(150, (i) => `x${i}`, ' + ')}) \`mod\` 1000
main = print (f 7000)`,
    '0',
  ],
  ['a long list', `main = print (sum [${each(5000, (i) => `succ ${i}`, ', ')}])`, '12502500'],
  [
    'a long do block',
    `main = do\n  let x0 = 0\n${each(2000, (i) => `  x${i + 1} <- return (x${i} + 1)`)}\n  print x2000`,
    '2000',
  ],
  [
    'a long chain of local bindings',
    `f x0 = x2000 where\n${each(2000, (i) => `  x${i + 1} = negate x${i} + (1 :: Int)`)}\nmain = print (f 5)`,
    '5',
  ],
  [
    'a long chain of functions',
    `f0 x = x :: Int\n${each(1000, (i) => `f${i + 1} x = f${i} (x + 1)`)}\nmain = print (f1000 0)`,
    '1000',
  ],
  [
    'many guards',
    `f :: Int -> Int\nf x\n${each(1000, (i) => `  | x == ${i} = ${i * 2}`)}\nmain = print (map f [0, 999])`,
    '[0,1998]',
  ],
];

test.for(PROGRAMS)('%s fits in a worker’s stack', ([, source, expected]) => {
  const file = join(folder, 'Main.hs');
  writeFileSync(file, source);
  const words = [`--stack-size=${STACK_SIZE}`, 'src/cli/main.ts', 'run', file];
  expect(execFileSync(process.execPath, words, { encoding: 'utf8' })).toBe(`${expected}\n`);
});
