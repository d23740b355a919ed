import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { findBrokenLinks, linkCheck } from '../../src/site/build/link-check.ts';

async function siteWith(home: string) {
  const folder = await mkdtemp(join(tmpdir(), 'thunkbook-links-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const files = { 'index.html': home, 'other/index.html': '<h2 id="café">', 'logo.svg': '' };
  for (const [path, text] of Object.entries(files)) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), text);
  }
  return folder;
}

test.for([
  '/docs/',
  'other/',
  '/docs/other/?q=1#caf%C3%A9',
  'logo.svg',
  '#here',
  'https://example.org/x',
  'mailto:a@example.org',
])('%s is a sound link', async (link) => {
  const folder = await siteWith(`<a id="here" href="${link}">x</a>`);
  expect(await findBrokenLinks(folder, '/docs/')).toEqual([]);
});

test.for([
  ['/docs/missing/', 'which does not exist'],
  ['/other/', 'which does not exist'],
  ['other/#tea', 'which has no such anchor'],
  ['#there', 'which has no such anchor'],
  ['#100%', 'which is not a valid address'],
])('%s is a broken link', async ([link, fault]) => {
  const folder = await siteWith(`<a href="${link}">x</a>`);
  expect(await findBrokenLinks(folder, '/docs/')).toEqual([`/docs/ links to ${link}, ${fault}`]);
});

test('the build fails, and names every broken link', async () => {
  const dir = pathToFileURL(await siteWith('<a href="/one/">x</a><img src="two.png">'));
  const finishBuild = linkCheck().hooks['astro:build:done']!;
  await expect(finishBuild({ dir } as never)).rejects.toThrow(/\/one\/[^]*two\.png/);
});
