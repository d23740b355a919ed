import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { runWithGhc } from '../../scripts/crosscheck/examples/run-with-ghc.ts';
import { createExample } from '../../src/examples/example.ts';

const hasGhc = spawnSync('ghc', ['--version']).status === 0;

describe.skipIf(!hasGhc)('the cross-check, with GHC on PATH', () => {
  const joined = [{ name: 'base', source: 'import Data.List\n\nsize :: Int\nsize = 3' }];

  test('an error in a joined example quotes the line of its own block', async () => {
    const source = 'flag :: Bool\nflag = size';
    const { compiles, messages } = await runWithGhc(createExample({ source, joined }), false);
    expect(compiles).toBe(false);
    expect(messages).toMatch(/^Main\.hs:2:8: error: \[GHC-83865\]$/m);
    expect(messages).toContain('2 | flag = size\n');
  });

  test('a joined example runs, and gives its types', async () => {
    const source = 'twice = 2 * size\n\nmain = print twice';
    const { stdout, types } = await runWithGhc(createExample({ source, joined }), true);
    expect(stdout).toBe('6\n');
    expect(types).toContain('twice :: Int');
  });

  test('a command fails on line 1, and a statement on the line where it was typed', async () => {
    const source = ['x = 1', ':type nope', ':kind Nope', 'nope']
      .map((input) => `ghci> ${input}`)
      .join('\n');
    const { responses } = await runWithGhc(createExample({ kind: 'transcript', source }), false);
    const places = responses.slice(1).map((text) => /<interactive>:\d+:\d+/.exec(text)?.[0]);
    expect(places).toEqual(['<interactive>:1:1', '<interactive>:1:1', '<interactive>:4:1']);
  });
});
