import { describe, expect, test } from 'vitest';
import { createInterpreter, createMemoryWorld } from '../../src/haskell/index.ts';
import { readLibrary } from '../../src/node/libraries.ts';
import { interpreter, playProgram } from '../conformance/play.ts';

const HELLO = { name: 'Main.hs', text: 'main = putStrLn "hello"' };

describe('modules of the user’s own', () => {
  test('are compiled once, and carry their instances along', async () => {
    const files = {
      'Shape.hs': 'module Shape where\ndata Shape = Dot',
      'Shape/Show.hs':
        'module Shape.Show () where\nimport Shape\ninstance Show Shape where show _ = "."',
      'Both.hs': 'module Both (module Shape) where\nimport Shape\nimport Shape.Show',
    };
    const result = await playProgram('import Both\nimport Shape\nmain = print Dot', { files });
    expect(result).toEqual({ stdout: '.\n', stderr: '', exit: 0 });
  });

  test('come before a library of the same name', async () => {
    const files = { 'Data/Ratio.hs': 'module Data.Ratio where\nmine = 7' };
    expect((await playProgram('import Data.Ratio\nmain = print mine', { files })).stdout).toBe(
      '7\n',
    );
  });

  test('cannot take the name of a library that the program needs', async () => {
    const { stderr } = await playProgram('module GHC.Base where');
    expect(stderr).toContain('does not support a module of your own named ‘GHC.Base’');
  });

  test('have their errors reported in their own file, and no others follow', async () => {
    const { stderr } = await playProgram('import A\nmain = f', {
      files: { 'A.hs': 'module A where\nf = g' },
    });
    expect(stderr.match(/^\S+: error.*/gm)).toEqual([
      'A.hs:2:5: error: [GHC-88464] Variable not in scope: g',
    ]);
    expect(stderr).toContain('2 | f = g');
  });

  test('must have the name of their file', async () => {
    const { stderr } = await playProgram('import C', { files: { 'C.hs': 'module X where' } });
    expect(stderr).toContain(
      'C.hs:1:8: error: [GHC-28623]\n    File name does not match module name:',
    );
  });

  test('may not import each other', async () => {
    const files = { 'A.hs': 'module A where\nimport B', 'B.hs': 'module B where\nimport A' };
    const { stderr, exit } = await playProgram('import A', { files });
    expect(exit).toBe(1);
    expect(stderr).toMatch(/contains a cycle:\s+module ‘A’ \(A.hs\)\s+imports module ‘B’/);
  });
});

describe('a module that is not there', () => {
  test('gets a suggestion, and each one is reported', async () => {
    const { stderr } = await playProgram('import Data.Lst\nimport Foo');
    expect(stderr).toMatch(
      /Main.hs:1:1: error:\n +Could not find module ‘Data.Lst’[^]*Data.List \(from base/,
    );
    expect(stderr).toContain('Main.hs:2:1: error:\n    Could not find module ‘Foo’');
  });

  test('is not blamed on the reader when a package may have it', async () => {
    expect((await playProgram('import Network.Socket')).stderr).toContain(
      'GHC may accept this import',
    );
  });

  test('may be one of the libraries’ helpers', async () => {
    const { modules } = JSON.parse(await readLibrary('manifest.json'));
    const helper = Object.keys(modules).find((name) => name.startsWith('Thunkbook.'));
    expect((await playProgram(`import ${helper}`)).stderr).toContain(
      'Could not find module ‘Thunkbook.',
    );
  });
});

describe('the libraries', () => {
  test('cost a Prelude-only program two files, read once', async () => {
    const names: string[] = [];
    const counting = createInterpreter((name) => {
      names.push(name);
      return readLibrary(name);
    });
    await counting.run(await counting.compile(HELLO), createMemoryWorld());
    await counting.compile(HELLO);
    expect(names.sort()).toEqual(['Prelude.txt', 'manifest.json']);
  });

  test.each([
    ['fails', () => Promise.reject(new Error('offline')), 'offline'],
    ['is cut short', async (name: string) => (await readLibrary(name)).slice(0, -9), 'damaged'],
  ])('are read again after a download %s', async (_how, faulty, message) => {
    let broken = true;
    const flaky = createInterpreter((name) =>
      broken && name === 'Prelude.txt' ? faulty(name) : readLibrary(name),
    );
    await expect(flaky.compile(HELLO)).rejects.toThrow(message);
    broken = false;
    expect((await flaky.compile(HELLO)).ok).toBe(true);
  });
});

describe('a compilation', () => {
  test('needs no main, until it is run', async () => {
    const compilation = await interpreter.compile({ name: 'Main.hs', text: 'x = 1' });
    expect(compilation).toMatchObject({ ok: true, hasMain: false });
    expect(await playProgram('x = 1')).toMatchObject({
      exit: 1,
      stderr: expect.stringContaining('[GHC-88464]'),
    });
  });

  test('has types even where there is an error', async () => {
    const text = "twice f = f . f\nbad = not 'c'";
    const { ok, names, signatures } = await interpreter.compile(
      { name: 'Main.hs', text },
      { types: true },
    );
    expect(ok).toBe(false);
    expect(signatures[0]).toMatchObject({
      name: 'twice',
      type: expect.stringMatching(/^\((\w+) -> \1\) -> \1 -> \1$/),
    });
    expect(names.find(({ name }) => name === 'not')).toMatchObject({
      general: 'Bool -> Bool',
      atUse: null,
    });
  });

  test('fails on a warning under -Werror', async () => {
    expect(await playProgram('main =\tprint 1')).toMatchObject({ exit: 0, stdout: '1\n' });
    expect(await playProgram('{-# OPTIONS_GHC -Werror #-}\nmain =\tprint 1')).toMatchObject({
      exit: 1,
      stdout: '',
    });
  });

  test('turns an overflow of the compiler’s stack into an error', async () => {
    const { stderr } = await playProgram(`main = print (${'1 + '.repeat(100_000)}1)`);
    expect(stderr).toMatch(/^\nMain.hs:1:1: error:\n.*nesting limit/);
  });
});
