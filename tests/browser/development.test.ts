import { afterAll, expect, test } from 'vitest';
import { createSite } from '../remark/astro-site.ts';
import { answerPage } from '../remark/site-files.ts';
import { launchChromium } from './support/chromium.ts';

const site = createSite('content');
const address = await site.serve();
const browser = await launchChromium();
afterAll(() => browser.close());

async function open(name: string) {
  const page = await browser.newPage();
  await page.goto(`${address}/${name}`);
  return page;
}

test.each([
  ['rich', 'content/rich.mdx'],
  ['plain', 'content/plain.md'],
])('drift in the %s page shows in the overlay, and clears when mended', async (name, file) => {
  const page = await open(name);
  const overlay = page.locator('vite-error-overlay');
  await page.getByRole('button', { name: 'Run', exact: true }).waitFor();
  await page.waitForLoadState('networkidle');

  site.write(file, answerPage('41'));
  await overlay.locator('#message-content', { hasText: `${file}:10:` }).waitFor();

  site.write(file, answerPage('42'));
  await overlay.waitFor({ state: 'detached' });
  expect(await page.locator('[data-companion=output] samp').textContent()).toBe('42');
  await page.close();
});

test('the development server serves the libraries, so that an example reruns', async () => {
  const page = await open('rich');
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await expect
    .poll(() => page.locator('[data-example]').getAttribute('data-state'))
    .toBe('matches');
});
