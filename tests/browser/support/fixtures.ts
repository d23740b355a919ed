import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { test as base, expect } from 'vitest';
import { launchChromium } from './chromium.ts';
import { serveSite, type Site } from './server.ts';

interface Fixtures {
  browser: Browser;
  site: Site;
  /** Opens a path of the site in a fresh browser profile. */
  visit: (path: string, options?: BrowserContextOptions) => Promise<Page>;
}

/** Whatever else it checks, a test fails on an uncaught error or a request to another origin. */
export const test = base.extend<Fixtures>({
  browser: [
    // oxlint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const browser = await launchChromium();
      await use(browser);
      await browser.close();
    },
    { scope: 'file' },
  ],
  // oxlint-disable-next-line no-empty-pattern -- As above.
  site: async ({}, use) => {
    const site = await serveSite();
    await use(site);
    site.close();
  },
  visit: async ({ browser, site }, use) => {
    const faults: string[] = [];
    await use(async (path, options) => {
      const permissions = ['clipboard-read', 'clipboard-write'];
      const context = await browser.newContext({ baseURL: site.url, permissions, ...options });
      context.setDefaultTimeout(60_000);
      context.on('weberror', (found) => faults.push(String(found.error())));
      context.on('request', (request) => {
        if (!request.url().startsWith(site.url)) faults.push(`request to ${request.url()}`);
      });
      const page = await context.newPage();
      await page.goto(`./${path}`);
      return page;
    });
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults).toEqual([]);
  },
});
