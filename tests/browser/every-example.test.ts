import { expect } from 'vitest';
import { ExampleHandle } from './support/example.ts';
import { test } from './support/fixtures.ts';
import { allPages, builtFile } from './support/pages.ts';

const pages = allPages().filter((path) => builtFile(path).includes('data-example='));

test('every question has examples to rerun', () => {
  const questions = allPages().filter((path) => path.startsWith('questions/'));
  expect(questions.length).toBeGreaterThan(0);
  expect(pages).toEqual(expect.arrayContaining(questions));
});

test.for(pages)(
  'every example of /%s reruns and matches',
  { timeout: 600_000 },
  async (path, { visit }) => {
    const page = await visit(path);
    for (const summary of await page.locator('.example-setup > summary').all())
      await summary.click();
    const mismatches = [];
    for (const root of await page.locator('.example').all()) {
      const example = new ExampleHandle(root);
      const state = await example.run();
      if (state === 'matches') continue;
      mismatches.push({ id: await root.getAttribute('id'), state, output: await example.output() });
    }
    expect(mismatches).toEqual([]);
  },
);
