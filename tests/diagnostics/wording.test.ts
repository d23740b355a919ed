/** Whole messages, character for character, against those that GHC gave for the rejected cases. */
import { expect, test } from 'vitest';
import { casesOf } from '../conformance/cases.ts';
import { messagesFor } from './support.ts';

/** The suites that are about names and types. Other phases' messages have their own tests. */
const SUITES = /^(errors|names|qa)\//;

/** The cases whose text differs, each for a reason that docs/errors.md gives. */
const KNOWN_DIFFERENCES = new Set([
  'errors/reject/bytestring-lazy-and-strict.hs',
  'errors/reject/equation-indented-under-signature.hs',
  'errors/reject/state-get-used-as-value.hs',
  'errors/reject/two-imports-one-name.hs',
]);

/** Without the sample of instances, which depends on the libraries, and the hole fits that we omit. */
function comparable(messages: string): string {
  return messages
    .replace(/^( +)Potentially matching instances?:\n(\1 +.*\n)+/gm, '$1Potentially matching\n')
    .replace(/^( +)Valid hole fits include\n(\1 +.*\n)+/gm, '');
}

const cases = casesOf('reject').filter(({ name }) => SUITES.test(name));

test.each(cases.filter(({ name }) => !KNOWN_DIFFERENCES.has(name)))(
  '$name',
  async ({ text, recorded }) => {
    expect(comparable(await messagesFor(text))).toBe(comparable(recorded.stderr));
  },
);

test.each(cases.filter(({ name }) => KNOWN_DIFFERENCES.has(name)))(
  '$name still differs',
  async ({ text, recorded }) => {
    expect(comparable(await messagesFor(text))).not.toBe(comparable(recorded.stderr));
  },
);
