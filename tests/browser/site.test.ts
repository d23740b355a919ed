import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { BASE_PATH } from './support/build-site.ts';
import { test } from './support/fixtures.ts';
import { allPages, builtFile, LOOP, PRINTING, SHADOWING } from './support/pages.ts';

const hrefs = (page: Page, selector: string) =>
  page.locator(selector).evaluateAll((links) => links.map((link) => link.getAttribute('href')!));

test('the home page lists every question once, starting with the first to read', async ({
  visit,
}) => {
  const listed = await hrefs(await visit(''), '.reading-order li a');
  const questions = allPages().filter((path) => path.startsWith('questions/'));
  expect(listed.toSorted()).toEqual(questions.map((path) => BASE_PATH + path).toSorted());
  expect(listed[0]).toBe(BASE_PATH + PRINTING);
});

test('a question marks its parts, lists its contents, and links on under the base path', async ({
  visit,
}) => {
  const page = await visit(SHADOWING);
  const parts = page.locator('section[data-part] > h2');
  expect(await parts.allTextContents()).toEqual([
    'The question',
    'The attempt',
    'Short answer',
    'Pitfalls',
    'Try it',
  ]);
  expect(await hrefs(page, '.contents a')).toContain('#a-name-has-a-scope');
  expect(await hrefs(page, '.sidebar [aria-current=page]:visible')).toEqual([
    BASE_PATH + SHADOWING,
  ]);
  await page.getByRole('link', { name: 'what the <<loop>> exception means' }).click();
  await page.waitForURL(`**${BASE_PATH}${LOOP}`);
});

test('the error index leads to the examples that show each code', async ({ visit }) => {
  const links = await hrefs(await visit('errors/'), 'section:has(#GHC-83865) a');
  expect(links).toContain(`${BASE_PATH}${PRINTING}#attempt`);
  expect(links.join()).not.toContain(LOOP);
});

test('the choice of theme lasts from page to page', async ({ visit }) => {
  const page = await visit('', { colorScheme: 'light' });
  const scheme = () => page.evaluate(() => getComputedStyle(document.documentElement).colorScheme);
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  await page.goto('about/');
  expect(await scheme()).toBe('dark');
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  expect(await scheme()).toBe('light dark');
});

test('the 404 page works at any depth', async ({ visit }) => {
  const page = await visit('questions/no/such/page/');
  expect(await page.getByRole('heading', { level: 1 }).textContent()).toBe('Page not in scope');
  await page.getByRole('link', { name: 'index of error codes' }).click();
  await page.waitForURL(`**${BASE_PATH}errors/`);
});

test('the sitemap has every page but the 404 page, at its public address', () => {
  const listed = Array.from(
    builtFile('sitemap-0.xml')
      .toString()
      .matchAll(/<loc>(.*?)</g),
    ([, url]) => url,
  );
  const pages = allPages().filter((path) => path !== '404.html');
  expect(listed.toSorted()).toEqual(
    pages.map((path) => `https://example.org${BASE_PATH}${path}`).toSorted(),
  );
});
