import { expect, test } from 'vitest';
import { casesOf } from '../conformance/cases.ts';
import { compileOnly, messagesFor } from './support.ts';

const warned = casesOf('run').filter(({ name }) => name.startsWith('names/run/warn-'));

test.each(warned)('$name is warned of in GHC’s words', async ({ text, recorded }) => {
  expect(await messagesFor(text)).toBe(recorded.stderr);
});

test.each([
  ['', true, []],
  ['-Wall', true, ['warning']],
  ['-Wall -Wno-name-shadowing', true, []],
  ['-Wname-shadowing -Werror', false, ['error']],
])('shadowing under "%s"', async (flags, ok, severities) => {
  const compilation = await compileOnly(`{-# OPTIONS_GHC ${flags} #-}\nf :: a -> a\nf id = id\n`);
  expect(compilation.diagnostics.map(({ severity }) => severity)).toEqual(severities);
  expect(compilation.ok).toBe(ok);
});
