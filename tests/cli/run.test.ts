import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };

const COMMAND = join(import.meta.dirname, '../../src/cli/main.ts');

function thunkbook(words: string[], files: Record<string, string | Uint8Array> = {}, input = '') {
  const cwd = mkdtempSync(join(tmpdir(), 'command-'));
  try {
    for (const [path, contents] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), contents);
    }
    const { stdout, stderr, status } = spawnSync(process.execPath, [COMMAND, ...words], {
      cwd,
      input,
      encoding: 'utf8',
    });
    return { stdout, stderr, status };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

describe('run', () => {
  test('gives the program its arguments, its input, its neighbours and its exit code', () => {
    const files = {
      'app/Main.hs':
        'import Code\nimport System.Environment\nimport System.Exit\n' +
        'main = getArgs >>= print >> getLine >>= putStrLn >> exitWith (ExitFailure code)',
      'app/Code.lhs': 'The answer.\n\n> module Code where\n> code = 3 :: Int\n',
    };
    expect(thunkbook(['run', 'app/Main.hs', '--help', 'b'], files, 'line\n')).toEqual({
      stdout: '["--help","b"]\nline\n',
      stderr: '',
      status: 3,
    });
  });

  const source = 'main = do\n  putStrLn "é" -- note\n  putStrLn "a\\\n  \\b"\n';
  const windows = `\uFEFF${source.replaceAll('\n', '\r\n')}`;

  test.each([
    ['UTF-8 with a mark and CRLF', Buffer.from(windows)],
    ['UTF-16', Buffer.from(windows, 'utf16le')],
    ['a script', Buffer.from(`#!/usr/bin/env runghc\n${source}`)],
  ])('reads %s', (_form, bytes) => {
    expect(thunkbook(['run', 'Main.hs'], { 'Main.hs': bytes })).toEqual({
      stdout: 'é\nab\n',
      stderr: '',
      status: 0,
    });
  });

  test('names a legacy encoding, and the line', () => {
    const { stderr, status } = thunkbook(['run', 'Main.hs'], {
      'Main.hs': Buffer.from(source, 'latin1'),
    });
    expect(status).toBe(1);
    expect(stderr).toMatch(/^Main.hs:2:1: error:\n.*legacy encoding/);
  });

  test('writes an error as GHC does, with no hint when that is not to a terminal', () => {
    expect(thunkbook(['run', 'Main.hs'], { 'Main.hs': 'main = (if a then b)\n' })).toEqual({
      stdout: '',
      stderr:
        '\nMain.hs:1:20: error: [GHC-58481] parse error on input ‘)’\n' +
        '  |\n1 | main = (if a then b)\n  |                    ^\n',
      status: 1,
    });
  });

  test('says when there is no such file', () => {
    expect(thunkbook(['run', 'Nope.hs'])).toMatchObject({
      stderr: expect.stringContaining("Can't find Nope.hs"),
      status: 1,
    });
  });
});

test('repl shares its input with the program, and survives a file that it cannot read', () => {
  const files = { 'A.hs': 'greet = ("Hi " ++)', 'B.hs': Buffer.from('b = "é"', 'latin1') };
  const input = 'name <- getLine\nAda\ngreet name\n:l B.hs\n1 + 1\n:q\n3\n';
  expect(thunkbook(['repl', 'A.hs'], files, input)).toEqual({
    stdout: '"Hi Ada"\n2\n',
    stderr: expect.stringMatching(/^B.hs:1:1: error:\n.*legacy encoding/),
    status: 0,
  });
});

test.each([[[]], [['frob']], [['run']], [['run', '--frob']]])('%j is a wrong call', (words) => {
  expect(thunkbook(words)).toEqual({
    stdout: '',
    stderr: expect.stringContaining('Usage: thunkbook'),
    status: 2,
  });
});

test('--version and --help', () => {
  expect(thunkbook(['--version']).stdout).toBe(`${manifest.version}\n`);
  expect(thunkbook(['--help'])).toMatchObject({
    stdout: expect.stringContaining('repl'),
    status: 0,
  });
});
