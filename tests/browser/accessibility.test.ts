import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { describe, expect } from 'vitest';
import { example, playground } from './support/example.ts';
import { test } from './support/fixtures.ts';
import { allPages, PRINTING, SHADOWING, WRITER } from './support/pages.ts';

const NARROW = { viewport: { width: 360, height: 740 } };

async function violations(page: Page, options: axe.RunOptions = {}) {
  await page.evaluate(axe.source);
  const results = await page.evaluate(
    (given) => (window as unknown as { axe: typeof axe }).axe.run(given),
    { ...options, resultTypes: ['violations' as const] },
  );
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target.join(' ')}: ${failureSummary}`),
  );
}

/** The elements that scroll sideways, other than code. */
function sidewaysScrollers(page: Page) {
  return page.evaluate(() =>
    [...document.querySelectorAll('*')]
      .filter((found) => found.scrollWidth > found.clientWidth)
      .filter(
        (found) =>
          found === document.documentElement ||
          /auto|scroll/.test(getComputedStyle(found).overflowX),
      )
      .filter((found) => !found.matches('pre, .cm-scroller, .console-log'))
      .map((found) => `${location.pathname} ${found.tagName}.${found.className}`),
  );
}

describe.for(['light', 'dark'] as const)('axe finds nothing in the %s theme', (colorScheme) => {
  const kindsOfPage = ['', 'errors/', 'topics/io-basics/', WRITER];

  test.for(kindsOfPage)('on /%s, on a wide screen', async (path, { visit }) => {
    expect(await violations(await visit(path, { colorScheme }))).toEqual([]);
  });

  test('with an editor, a console, a prompt, files and a type on show', async ({ visit }) => {
    const page = await visit(SHADOWING, { colorScheme });
    await example(page, 'answer').run();
    await example(page, 'statements').run();
    const nested = example(page, 'nested');
    await nested.write('main = putStrLn True');
    await nested.run();
    await nested.log.getByRole('link').first().waitFor();
    await page.locator('#lambdas [data-use]').first().hover();
    expect(await violations(page)).toEqual([]);
  });

  test('in the playground and in search, on a narrow screen', async ({ visit }) => {
    const page = await visit('playground/', { colorScheme, ...NARROW });
    await playground(page).editor.getByText('main :: IO ()').waitFor();
    await playground(page).run();
    expect(await violations(page)).toEqual([]);
    expect(await sidewaysScrollers(page)).toEqual([]);
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('mapM_');
    await page.getByRole('dialog').getByRole('link').first().waitFor();
    expect(await violations(page)).toEqual([]);
  });
});

test.for(allPages())(
  'at 360 px, axe finds nothing on /%s in either theme, and only code scrolls sideways',
  async (path, { visit }) => {
    const page = await visit(path, { colorScheme: 'light', ...NARROW });
    await page.evaluate(() => document.fonts.ready);
    expect(await sidewaysScrollers(page)).toEqual([]);
    expect(await violations(page)).toEqual([]);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await violations(page, { runOnly: ['color-contrast', 'link-in-text-block'] })).toEqual(
      [],
    );
  },
);

test('a page reads fully without JavaScript, and its menu works', async ({ visit }) => {
  const page = await visit(PRINTING, { javaScriptEnabled: false, ...NARROW });
  expect(await page.locator('#unlines').innerText()).toMatch(
    /report :: String\nreport = [^]*2024: leap/,
  );
  expect(await page.locator('#sequence').innerText()).toContain('sequence_ :: [IO ()] -> IO ()');
  expect(await page.locator('#attempt').innerText()).toContain('[GHC-83865]');
  expect(await page.getByRole('button').count()).toBe(1);
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('link', { name: 'Error codes' }).click();
  await page.waitForURL('**/errors/');
});
