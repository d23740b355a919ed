import fc from 'fast-check';
import { expect, test } from 'vitest';
import { align } from '../../src/examples/compare/align.ts';
import { holds, messageLines, printedLines } from '../../src/examples/compare/expected-text.ts';
import { formatDiff } from '../../src/examples/report/format-diff.ts';
import { plain } from '../../src/examples/report/format-report.ts';

const compare = (expected: string, actual: string, rules = {}) => ({
  expected: printedLines(expected),
  actual: printedLines(actual),
  exact: false,
  isPrefix: false,
  ...rules,
});

test.each([
  ['a\nb\n', 'a\r\nb', true],
  ['a\n', 'a\n\n', false],
  ['a\n', 'a \n', false],
  ['', '\n', false],
  [
    'boom\n',
    'boom\nCallStack (from HasCallStack):\n  error, called at Main.hs:1:8 in main:Main\n',
    true,
  ],
  ['took ... ms', 'took 12 ms', true],
  ['took ... ms', 'took 1\n2 ms', false],
  ['ab...ba', 'aba', false],
  ['[1..3]', '[1,,3]', false],
  ['a\n...\nz', 'a\nz', true],
  ['a\n...\nz', 'a\nz\nm\nz', true],
  ['a\n...\nz', 'a\nz\nm', false],
])('%j against %j holds: %s', (expected, actual, verdict) => {
  expect(holds(compare(expected, actual))).toBe(verdict);
});

test('`exact` turns wildcards off', () => {
  expect(holds(compare('a...', 'abc', { exact: true }))).toBe(false);
  expect(holds(compare('a...', 'a...', { exact: true }))).toBe(true);
});

test('an endless output must begin as expected, and be empty if nothing is', () => {
  const begins = (expected: string, actual: string) =>
    holds(compare(expected, actual, { isPrefix: true }));
  expect(begins('1\n2\n', '1\n2\n3\n4')).toBe(true);
  expect(begins('[1,2,', '[1,2,3,4')).toBe(true);
  expect(begins('1\n3\n', '1\n2\n3\n')).toBe(false);
  expect(begins('1\n2\n', '1\n')).toBe(false);
  expect(begins('', '1\n')).toBe(false);
});

test('blank lines count in a response, except round a compiler message', () => {
  const text = 'a\n\nb\n\n<interactive>:1:1: error:\n    wrong\n\nc\n\nd';
  expect(messageLines(text)).toEqual([
    'a',
    '',
    'b',
    '<interactive>:1:1: error:',
    '    wrong',
    'c',
    '',
    'd',
  ]);
});

test('matching agrees with the regular expression that defines it', () => {
  const line = (pieces: string[]) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map((parts) => parts.join(''));
  const lines = (pieces: string[]) => fc.array(line(pieces), { maxLength: 4 });
  const property = fc.property(lines(['a', 'b', '...']), lines(['a', 'b']), (expected, actual) => {
    const pattern = expected.map((text) =>
      text === '...' ? '(?:.*\n)*' : `${text.replaceAll('...', '.*')}\n`,
    );
    const matches = new RegExp(`^${pattern.join('')}$`).test(
      actual.map((text) => `${text}\n`).join(''),
    );
    expect(holds({ expected, actual, exact: false, isPrefix: false })).toBe(matches);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('a diff makes invisible differences visible, and skips wildcards that match', () => {
  const diff = align(compare('took ... ms\na b\nend', 'took 3 ms\na\u00A0b\t \n\n\u001B[0mend'));
  expect(formatDiff(diff, plain)).toEqual([
    '- expected  + actual',
    '  took ... ms',
    '- a b',
    '- end',
    '+ a\\u{A0}b→·',
    '+ ⏎',
    '+ \\u{1B}[0mend',
  ]);
});

test('a diff of long text shows the place that differs, and little else', () => {
  const text = (middle: string) =>
    `${'same\n'.repeat(500)}${'x'.repeat(900)}${middle}${'x'.repeat(900)}`;
  const lines = formatDiff(align(compare(text('OLD'), text('NEW'))), plain);
  expect(lines).toHaveLength(6);
  expect(lines[1]).toBe('  (498 more lines)');
  expect(lines.at(-1)).toMatch(/^\+ …x{80}NEWx{77}…$/);
});
