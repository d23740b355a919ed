import { describe, test } from 'vitest';
import { casesOf, expectAsRecorded } from './cases.ts';

describe.each(['run', 'repl'] as const)('%s, with the optimiser off', (kind) => {
  for (const each of casesOf(kind)) test(each.name, () => expectAsRecorded(each, false));
});
