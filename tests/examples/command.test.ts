import { spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProgress } from '../../src/cli/check-progress.ts';
import { fence, page, scratchFolder } from './support/pages.ts';

const { root, write } = scratchFolder();
const main = join(import.meta.dirname, '../../src/cli/main.ts');

function check(...args: string[]) {
  const command = [main, 'check', '--cache-dir', 'cache', ...args];
  return spawnSync(process.execPath, command, { cwd: root, encoding: 'utf8' });
}

const printsOne = (expected: string) =>
  page(fence('haskell', 'main = print 1'), fence('output', expected));
write('content/good.mdx', printsOne('1'));
write('content/node_modules/ignored.md', printsOne('2'));
write('bad/a page.md', printsOne('1 '));
write('bad/deeper/b.md', page(fence('haskell', 'x = y')));
write('prose/only.md', 'No code here.\n');
write('legacy.md', Buffer.from('café', 'latin1'));

test('checks `content` by default, and exits with 0', () => {
  expect(check()).toMatchObject({
    status: 0,
    stderr: 'ok      content/good.mdx (1 example)\n',
    stdout: '1 example in 1 page: 1 passed\n',
  });
});

test('reports every failure of every page, and exits with 1', async () => {
  const { status, stdout } = check('bad', 'content', 'bad/deeper');
  expect(status).toBe(1);
  await expect(stdout).toMatchFileSnapshot('snapshots/report.txt');
});

test('--json gives the same report as data, and nothing else', () => {
  const { status, stdout, stderr } = check('--json', 'bad');
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    examples: 2,
    failures: [
      {
        file: 'bad/a page.md',
        line: 6,
        kind: 'text',
        expected: '1 ',
        actual: '1',
        updatable: true,
      },
      { file: 'bad/deeper/b.md', line: 2, kind: 'rejected', updatable: false },
    ],
  });
});

test('says so when a path holds no examples', () => {
  expect(check('prose', 'content').stdout).toContain('prose: No examples found here.');
});

test.each([
  [['nowhere'], 'nowhere: No such file or folder.'],
  [['--fix'], "Unknown option '--fix'."],
  [['--time-limit', 'soon'], '--time-limit takes a number above 0'],
  [['legacy.md', 'bad'], 'legacy.md:1: The byte 0xE9'],
])('%j exits with 2', (args, words) => {
  const { status, stdout, stderr } = check(...args);
  expect(stdout + stderr).toContain(words);
  expect(status).toBe(2);
});

test('a limit can be set', () => {
  expect(check('--source-limit', '5').stdout).toContain('over the source limit of 5 characters');
});

test('--update writes through a link, keeps the mode, and leaves nothing behind', () => {
  const target = write('linked/target.txt', printsOne('2'));
  chmodSync(target, 0o640);
  symlinkSync(target, join(root, 'linked/link.md'));
  expect(check('--update', 'linked').stdout).toBe('1 example in 1 page: 1 passed, 1 updated\n');
  expect(readFileSync(target, 'utf8')).toBe(printsOne('1'));
  expect(statSync(target).mode & 0o777).toBe(0o640);
  expect(lstatSync(join(root, 'linked/link.md')).isSymbolicLink()).toBe(true);
  expect(readdirSync(join(root, 'linked'))).toEqual(['link.md', 'target.txt']);
});

test('on a terminal, progress is one bar that is erased at the end', () => {
  const written: string[] = [];
  const show = createProgress({ isTTY: true, write: (text) => written.push(text) });
  const report = { file: 'a.md', examples: 1, failed: 0, unchecked: 0, updated: 0, failures: [] };
  show(report, 1, 2);
  show(report, 2, 2);
  expect(written).toEqual([
    `\r\u001B[2K${'█'.repeat(12)}${'░'.repeat(12)} 1/2 pages`,
    '\r\u001B[2K',
  ]);
});
