import { describe, test } from 'vitest';
import { casesOf, expectAsRecorded } from './cases.ts';

describe.each(['run', 'reject', 'repl'] as const)('%s, as GHC does', (kind) => {
  for (const each of casesOf(kind)) test(each.name, () => expectAsRecorded(each, true));
});
