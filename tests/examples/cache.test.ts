import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { openCache } from '../../src/examples/check/cache.ts';
import { checkPaths } from '../../src/examples/check/check-paths.ts';
import { Pool } from '../../src/examples/check/pool.ts';
import { Runner } from '../../src/examples/check/runner.ts';
import { fence, page, scratchFolder } from './support/pages.ts';

const { root, write } = scratchFolder();
const cache = join(root, 'cache');
const runner = new Runner({ cache, jobs: 1 }, { types: false });
const runs = vi.spyOn(Pool.prototype, 'run');
afterAll(() => runner.close());

const good = page(
  fence('haskell', 'module Tens where', 'tens = 10'),
  fence('haskell id=units', 'units = 1'),
  fence(
    'haskell with=units args="2"',
    'import System.Environment',
    'import Tens',
    'main = do',
    '  texts <- sequence [getLine, readFile "n", head <$> getArgs]',
    '  print (tens + units + sum (map read texts))',
  ),
  fence('stdin', '300'),
  fence('file name=n', '4000'),
  fence('output', '4313'),
);

async function check(text: string, name = 'page.md') {
  runs.mockClear();
  const { ok } = await checkPaths(runner, [write(name, text)]);
  return { ok, runs: runs.mock.calls.length };
}

const entries = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));

test('an example is run once, wherever it moves', async () => {
  await check(good);
  expect(await check(`A new first paragraph.\n\n${good}`, 'moved.mdx')).toEqual({
    ok: true,
    runs: 0,
  });
});

test.each([
  ['its source', 'tens + units', 'tens - units'],
  ['a module that it imports', 'tens = 10', 'tens = 20'],
  ['a block that it joins', 'units = 1', 'units = 2'],
  ['its input', '300', '301'],
  ['a file', '4000', '4001'],
  ['its arguments', 'args="2"', 'args="3"'],
  ['its expected output', '4313', '4314'],
  ['its exit code', 'args="2"', 'args="2" exit=1'],
])('a change to %s is drift, with the cache warm', async (_name, before, after) => {
  for (const name of ['page.md', 'page.mdx']) {
    expect((await check(good, name)).ok).toBe(true);
    expect((await check(good.replace(before, after), name)).ok).toBe(false);
  }
});

test.each([
  ['emptied', () => ''],
  ['cut short', (text: string) => text.slice(0, -9)],
  [
    'altered',
    (text: string) => text.replace('"compiled"', '"rejected"').replaceAll('4313', '9999'),
  ],
])('entries that were %s are recomputed', async (_name, damage) => {
  await check(good);
  for (const path of entries(cache)) writeFileSync(path, damage(readFileSync(path, 'utf8')));
  expect(await check(good)).toEqual({ ok: true, runs: 3 });
  expect(await check(good)).toEqual({ ok: true, runs: 0 });
});

test('an entry is good only for its own key, and its own interpreter and libraries', () => {
  const folder = join(root, 'generations');
  const old = openCache(folder, 'a'.repeat(32));
  old.write('first', 1);
  old.write('second', 2);
  const [one = '', other = ''] = entries(folder);
  copyFileSync(one, other);
  expect([old.read('first'), old.read('second')].filter(Boolean)).toHaveLength(1);

  const current = openCache(folder, 'b'.repeat(32));
  expect([current.read('first'), current.read('second')]).toEqual([undefined, undefined]);
  current.write('first', 3);
  expect(entries(folder)).toHaveLength(1);
});

test('a cache that cannot be written is only a miss', () => {
  const blocked = openCache(write('a-file', ''), 'a'.repeat(32));
  blocked.write('key', 1);
  expect(blocked.read('key')).toBeUndefined();
});
