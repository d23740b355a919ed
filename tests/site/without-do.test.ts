import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { findPages } from '../../src/examples/check/find-pages.ts';
import { Runner } from '../../src/examples/check/runner.ts';
import { extractExamples } from '../../src/examples/pages/extract.ts';
import { formatOf } from '../../src/examples/pages/page.ts';
import { parseFences } from '../../src/examples/pages/parse-page.ts';
import { maskSource } from '../../src/examples/source/mask.ts';
import { withoutDo } from '../../src/haskell/index.ts';

const runner = new Runner({ jobs: 1, limits: { time: 60 } }, { types: false });
afterAll(() => runner.close());

const hasDo = (source: string) => /(?<![\w'])do(?![\w'])/.test(maskSource(source));

const programs = findPages('content').flatMap((file) =>
  extractExamples(parseFences(readFileSync(file, 'utf8'), formatOf(file)))
    .examples.filter(({ example }) => example.kind === 'module' && !example.expected.error)
    .filter(({ example }) => hasDo(example.source))
    .map(({ example, anchor }) => [`${file}#${anchor}`, example] as const),
);

test.for(programs)('%s does the same without do', async ([, example]) => {
  const joined = example.joined.map((block) => block.source);
  const source = (await withoutDo(example.source, 'Main.hs', joined))!;
  expect(hasDo(source)).toBe(false);
  const before = await runner.outcomeOf(example);
  const after = await runner.outcomeOf({ ...example, source });
  expect(after.ending).toEqual(before.ending);
  // An endless program is cut short after some steps, and the two forms need not take the same.
  const length = example.endless ? Math.min(before.stdout.length, after.stdout.length) : Infinity;
  expect(after.stdout.slice(0, length)).toBe(before.stdout.slice(0, length));
});
