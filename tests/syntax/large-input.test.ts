import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { NESTING_LIMIT } from '../../src/haskell/syntax/parser/parser.ts';

const PARSER = new URL('../../src/haskell/syntax/parse.ts', import.meta.url).href;

/** Parses on a stack no larger than that of a browser's worker, and gives the kinds of problem. */
async function problemsOnSmallStack(source: string): Promise<string[]> {
  const script = `
    const { parentPort, workerData } = require('node:worker_threads');
    import(${JSON.stringify(PARSER)}).then(({ parseModule }) =>
      parentPort.postMessage(parseModule(workerData).problems.map(({ kind }) => kind)));`;
  const worker = new Worker(script, {
    eval: true,
    workerData: source,
    resourceLimits: { stackSizeMb: 0.7 },
  });
  const [kinds] = await once(worker, 'message');
  return kinds;
}

const NESTINGS = {
  parentheses: (depth: number) => `${'('.repeat(depth)}1${')'.repeat(depth)}`,
  lists: (depth: number) => `${'['.repeat(depth)}1${']'.repeat(depth)}`,
  blocks: (depth: number) => `${'do x <- '.repeat(depth)}1`,
  cases: (depth: number) => `${'case a of b | c -> '.repeat(depth)}1`,
  wheres: (depth: number) => `${'1 where g = '.repeat(depth)}1`,
  types: (depth: number) => `1 :: ${'Maybe ('.repeat(depth)}a${')'.repeat(depth)}`,
  marks: (depth: number) => `\\ ${'~('.repeat(depth / 2)}a${')'.repeat(depth / 2)} -> 1`,
};

test('long input needs no stack', async () => {
  const source = [
    `list = [${'1, '.repeat(20_000)}1]`,
    `chain = ${'1 + '.repeat(20_000)}1`,
    `applied = f${' x'.repeat(20_000)}`,
    `block = do\n${'  x <- a\n  let y = x\n'.repeat(10_000)}  b`,
    `f (${'x : '.repeat(20_000)}_) = 1`,
    `${'{-'.repeat(20_000)} ${'-}'.repeat(20_000)}`,
  ];
  expect(await problemsOnSmallStack(source.join('\n'))).toEqual([]);
});

test.each(Object.entries(NESTINGS))(
  '%s may nest up to the limit, and no further',
  async (_name, nest) => {
    expect(await problemsOnSmallStack(`f = ${nest(NESTING_LIMIT - 4)}`)).toEqual([]);
    expect(await problemsOnSmallStack(`f = ${nest(10_000)}`)).toEqual(['tooDeep']);
  },
);
