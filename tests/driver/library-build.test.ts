import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LibraryBuilder } from '../../scripts/libraries/builder.ts';
import { ModuleCache } from '../../scripts/libraries/cache.ts';
import { writeLibraries } from '../../scripts/libraries/output.ts';

const MODULES = { A: 'data A = A', B: 'import A\nb = A', C: 'import B\nc = b', D: 'data D = D' };
let folder: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'libraries-'));
});

afterEach(() => {
  rmSync(folder, { recursive: true });
  vi.restoreAllMocks();
});

function build(changes: Record<string, string> = {}) {
  const sources = new Map(
    Object.entries({ ...MODULES, ...changes }).map(([name, body]) => {
      const text = `{-# LANGUAGE NoImplicitPrelude #-}\nmodule ${name} where\n${body}\n`;
      return [name, { name, package: 'test', path: `${name}.hs`, file: `${name}.hs`, text }];
    }),
  );
  const options = { until: 'core', optimise: true, keep: false, verbose: false } as const;
  const builder = new LibraryBuilder(sources, new ModuleCache(join(folder, 'cache')), options);
  for (const name of sources.keys()) builder.build(name);
  return builder;
}

test('a change is followed only as far as it changes the output', () => {
  expect(build().compiled).toEqual(['A', 'B', 'C', 'D']);
  expect(build().compiled).toEqual([]);
  expect(build({ A: 'data A = A -- a comment' }).compiled).toEqual(['A']);
  expect(build({ A: 'data A = Z | A' }).compiled).toEqual(['A', 'B', 'C']);
});

test('a failure stops only the modules that import it', () => {
  const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
  const builder = build({ B: 'b = nope' });
  expect([builder.failed, builder.skipped, [...builder.built.keys()]]).toEqual([
    ['B'],
    ['C'],
    ['A', 'D'],
  ]);
  expect(errors.mock.calls.flat().join()).toContain('B.hs:3:5: error: [GHC-88464]');
});

test('a damaged entry of the cache is compiled again', () => {
  build();
  writeFileSync(join(folder, 'cache', 'D'), 'rubbish');
  expect(build().compiled).toEqual(['D']);
});

test('output that no longer belongs is removed', () => {
  const output = join(folder, 'output');
  writeLibraries(output, build({ E: '' }).built);
  expect(readdirSync(output)).toContain('E.txt');
  writeLibraries(output, build().built);
  expect(readdirSync(output)).not.toContain('E.txt');
});
