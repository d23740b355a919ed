import { parse } from 'node-html-parser';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { BASE_PATH } from './support/build-site.ts';
import { example } from './support/example.ts';
import { test } from './support/fixtures.ts';
import { allPages, builtFile, LOOP, PRINTING } from './support/pages.ts';

async function search(page: Page, query: string) {
  const dialog = page.getByRole('dialog', { name: 'Search' });
  if (!(await dialog.isVisible())) await page.keyboard.press('/');
  await dialog.getByRole('searchbox').fill(query);
  await dialog
    .getByRole('status')
    .filter({ hasText: `for “${query}”` })
    .waitFor();
  const links = await dialog.getByRole('link').all();
  const urls = await Promise.all(links.map((link) => link.getAttribute('href')));
  return urls.map((url) => url!.slice(BASE_PATH.length).replace(/#.*/, ''));
}

/** The searchable pages whose own content holds `text`. */
function pagesWith(text: string) {
  return allPages().filter((path) => {
    const html = parse(builtFile(path).toString(), { blockTextElements: {} });
    const body = html.querySelector('[data-pagefind-body]');
    for (const ignored of body?.querySelectorAll('[data-pagefind-ignore]') ?? []) ignored.remove();
    return body?.textContent.includes(text);
  });
}

test('search is fetched only when it is opened, finds a page, and its examples rerun', async ({
  visit,
  site,
}) => {
  const page = await visit('');
  expect(site.requests.filter((path) => path.includes('pagefind'))).toEqual([]);
  await page.keyboard.press('Control+k');
  expect((await search(page, 'print each element on its own line'))[0]).toBe(PRINTING);
  await page.keyboard.press('Enter');
  await page.waitForURL(`**/${PRINTING}`);
  expect(await example(page, 'answer').run()).toBe('matches');
});

test.for(['>>=', '<$>', '<=<', '<-', '!!', 'mapM_', 'GHC-83865', '<<loop>>'])(
  'a search for %s finds the pages that have it, and no other',
  async (query, { visit }) => {
    const page = await visit('');
    const found = await search(page, query);
    const expected = pagesWith(query);
    expect(expected).not.toEqual([]);
    expect(expected).toEqual(expect.arrayContaining(found));
    expect(found.length).toBeGreaterThanOrEqual(Math.min(expected.length, 10));
  },
);

test('an operator is found exactly, and its hit leads to an example that has it', async ({
  visit,
}) => {
  const page = await visit('');
  expect(await search(page, '<=<?')).toEqual([]);
  const found = await search(page, '(.|)');
  expect(found).toContain('questions/take-while-in-a-conduit/');
  expect(pagesWith('.|')).toEqual(expect.arrayContaining(found));
  expect(await page.locator('.search-results mark').first().textContent()).toBe('.|');
  await page.keyboard.press('Enter');
  expect(await page.locator('.example:target').textContent()).toContain('.|');
});

test('a word that no page has finds nothing, though its first letter is a name', async ({
  visit,
}) => {
  expect(await search(await visit(''), 'xylophone')).toEqual([]);
});

test('plain questions find their pages', async ({ visit }) => {
  const page = await visit('404.html');
  expect((await search(page, '<<loop>>'))[0]).toBe(LOOP);
  expect((await search(page, 'print list without brackets'))[0]).toBe(
    'questions/print-list-space-separated/',
  );
  expect(await search(page, 'why does my let throw a loop exception?')).toContain(LOOP);
});

test('labels, buttons and injected types are not indexed', async ({ visit }) => {
  const page = await visit(PRINTING);
  for (const text of ['Builds on years', 'Open in playground', 'report :: String']) {
    expect(await page.locator('article').textContent()).toContain(text);
    expect(await search(page, `"${text}"`)).not.toContain(PRINTING);
  }
  expect(await search(page, '"Format and print in one pass"')).toEqual([PRINTING]);
});

test('a slash typed in the editor does not open search', async ({ visit }) => {
  const page = await visit(PRINTING);
  const answer = example(page, 'answer');
  await answer.write('half = 1');
  await page.keyboard.type('/2');
  expect(await answer.code()).toBe('half = 1/2');
  expect(await page.getByRole('dialog').count()).toBe(0);
});

test('a failed download of search says so, and can be retried', async ({ visit, site }) => {
  const page = await visit('');
  site.unreachable = /pagefind/;
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByText('Search could not be downloaded').waitFor();
  site.unreachable = null;
  expect(await search(page, 'mapM_')).toContain(PRINTING);
});
