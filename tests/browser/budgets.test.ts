import { gzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { example } from './support/example.ts';
import { test } from './support/fixtures.ts';
import { builtFile, PRINTING } from './support/pages.ts';

const gzipped = (contents: (Buffer | string)[]) =>
  contents.reduce((total, content) => total + gzipSync(content).length, 0);

const isScript = (path: string) => path.endsWith('.js');

test.for(['', PRINTING])(
  '/%s has at most 15 kB of script before any interaction',
  async (path, { visit, site, annotate }) => {
    const page = await visit(path);
    await page.waitForLoadState('networkidle');
    const inline = await page.locator('script:not([src])').allTextContents();
    const size = gzipped([...site.requests.filter(isScript).map(builtFile), inline.join('\n')]);
    await annotate(`${size} bytes`);
    expect(await page.getByRole('button', { name: 'Run' }).count()).toBeGreaterThan(0);
    expect(size).toBeLessThanOrEqual(15_000);
  },
);

test("the first Run of a Prelude-only example takes at most 400 kB, the page's script included", async ({
  visit,
  site,
  annotate,
}) => {
  const page = await visit(PRINTING);
  expect(await example(page, 'answer').run()).toBe('matches');
  const fetched = site.requests.filter((path) => isScript(path) || path.startsWith('_thunkbook/'));
  const size = gzipped(fetched.map(builtFile));
  await annotate(`${size} bytes`);
  expect(fetched).toContainEqual(expect.stringContaining('Prelude'));
  expect(size).toBeLessThanOrEqual(400_000);
});
