/** The built site in Chromium: the time from a click on Run to the end of the run. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { deflateSync } from 'node:zlib';
import type { Browser, Locator } from 'playwright-core';
import { setup as buildSite } from '../../tests/browser/support/build-site.ts';
import { launchChromium } from '../../tests/browser/support/chromium.ts';
import { serveSite } from '../../tests/browser/support/server.ts';
import { haskellFilesIn, timeProcess } from './processes.ts';
import { REFERENCE_PROGRAMS } from './speed.ts';
import { geometricMean, median, printTable } from './table.ts';

const PAGE = 'questions/print-each-list-element-on-its-own-line/';
const VISITS = 5;

/** Timed inside the page, from the click until the element leaves the state `running`. */
async function clickRun(root: Locator): Promise<number> {
  const button = root.getByRole('button', { name: 'Run', exact: true });
  await button.waitFor();
  return button.evaluate(
    (element: HTMLElement) =>
      new Promise<number>((resolve) => {
        const holder = element.closest('[data-state]') as HTMLElement;
        const start = performance.now();
        new MutationObserver((changes, observer) => {
          const ran = changes.some(({ oldValue }) => oldValue === 'running');
          if (!ran || holder.dataset.state === 'running') return;
          observer.disconnect();
          resolve(performance.now() - start);
        }).observe(holder, { attributeFilter: ['data-state'], attributeOldValue: true });
        element.click();
      }),
  );
}

/** Opens an address in a new profile, with nothing cached. */
async function visit<Result>(
  browser: Browser,
  address: string,
  selector: string,
  use: (root: Locator) => Promise<Result>,
): Promise<Result> {
  const page = await browser.newPage();
  try {
    await page.goto(address);
    return await use(page.locator(selector).first());
  } finally {
    await page.close();
  }
}

async function timeClicks(browser: Browser, site: string): Promise<void> {
  const visits: { cold: number; warm: number }[] = [];
  const timeTwice = async (root: Locator) => {
    const times = { cold: await clickRun(root), warm: await clickRun(root) };
    if ((await root.getAttribute('data-state')) !== 'matches')
      throw new Error('The rerun differs.');
    return times;
  };
  while (visits.length < VISITS) {
    visits.push(await visit(browser, site + PAGE, '[data-example]', timeTwice));
  }
  printTable('From a click to the output', [
    { Run: 'First, with the download', Milliseconds: median(visits.map(({ cold }) => cold)) },
    { Run: 'Second', Milliseconds: median(visits.map(({ warm }) => warm)) },
  ]);
}

async function timeProgram(browser: Browser, site: string, file: string) {
  const ghc = timeProcess('runghc', [file]);
  const shared = deflateSync(JSON.stringify({ source: readFileSync(file, 'utf8') }));
  const address = `${site}playground/#v1.${shared.toString('base64url')}`;
  const seconds = await visit(browser, address, '.playground', async (root) => {
    await root
      .locator('.cm-content')
      .getByText('import')
      .or(root.getByText('::'))
      .first()
      .waitFor();
    const milliseconds = await clickRun(root);
    const output = await root.locator('.console-log').textContent();
    if (output !== ghc.stdout.toString()) throw new Error(`${file} printed ${output}`);
    return milliseconds / 1000;
  });
  return {
    Program: basename(file, '.hs'),
    'runghc, s': ghc.seconds,
    'Chromium, s': seconds,
    Speed: ghc.seconds / seconds,
  };
}

async function timePrograms(browser: Browser, site: string): Promise<void> {
  const rows = [];
  for (const file of haskellFilesIn(REFERENCE_PROGRAMS)) {
    rows.push(await timeProgram(browser, site, file));
  }
  const mean = geometricMean(rows.map((row) => row.Speed));
  printTable("In Chromium's worker", [...rows, { Program: '**Geometric mean**', Speed: mean }]);
}

export async function benchmarkBrowser(): Promise<void> {
  await buildSite();
  const [site, browser] = await Promise.all([serveSite(), launchChromium()]);
  try {
    await timeClicks(browser, site.url);
    await timePrograms(browser, site.url);
  } finally {
    await browser.close();
    site.close();
  }
}
