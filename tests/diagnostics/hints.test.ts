/** Each snapshot holds a program and all that its author is told, our own hint included. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileOnly, messagesFor } from './support.ts';

function sourceOf(name: string): string {
  return readFileSync(new URL(`../cases/errors/reject/${name}.hs`, import.meta.url), 'utf8');
}

test.each([
  'map-instead-of-mapm',
  'forgot-return',
  'bind-of-pure-value',
  'let-for-bind',
  'fmap-for-bind',
  'mapm-result-in-main',
  'io-in-state-without-lift',
  'print-in-pure-function',
  'return-in-pure-function',
  'main-with-argument',
  'statement-indented-too-far',
  'missing-parentheses-round-call',
  'call-with-tuple',
  'dot-for-dollar',
  'dot-as-field-access',
  'index-with-brackets',
  'brackets-round-cons-pattern',
  'cons-for-append',
  'maybe-used-as-value',
  'lines-printed-as-list',
  'int-division-with-slash',
  'lower-case-type',
  'local-signature-variable',
  'missing-deriving-show',
  'missing-import-of-several',
  'not-equal-from-c',
  'qualified-import-used-plain',
  'own-function-clashes-with-prelude',
  'type-name-as-constructor',
  'variable-bound-in-branch',
  'chained-comparison',
])('%s', async (name) => {
  const source = sourceOf(name);
  const messages = await messagesFor(source, { hint: true });
  expect(messages).toContain('Hint: ');
  await expect(`${source}\n---\n${messages}`).toMatchFileSnapshot(`snapshots/${name}.txt`);
});

test.each([
  'applicative-missing-star',
  'where-variable-typo',
  'tuple-of-wrong-size',
  'import-list-too-short',
])('%s gets no hint, where one would mislead or repeat GHC', async (name) => {
  const { diagnostics } = await compileOnly(sourceOf(name));
  expect(diagnostics.length).toBeGreaterThan(0);
  expect(diagnostics.flatMap(({ hint }) => hint ?? [])).toEqual([]);
});
