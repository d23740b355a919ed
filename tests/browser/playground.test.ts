import { deflateSync } from 'node:zlib';
import { expect } from 'vitest';
import { clipboard, example, playground } from './support/example.ts';
import { test } from './support/fixtures.ts';
import { LOOP, SHADOWING } from './support/pages.ts';

/** A link made from the documented format, without the site's own encoder. */
const linkTo = (data: unknown) =>
  `playground/#v1.${deflateSync(JSON.stringify(data)).toString('base64url')}`;

test('the prompt has the code loaded, as it is at that moment', async ({ visit }) => {
  const program = playground(await visit('playground/'));
  await program.send('median [9, 1, 4]');
  await program.expectOutput('4\n');
  await program.write('median = maximum :: [Int] -> Int');
  await program.send('median [9, 1, 4]');
  await program.expectOutput('9\n');
});

test('a share link carries code and input to another browser', async ({ visit, site }) => {
  const page = await visit('playground/');
  const source = 'main = getLine >>= putStrLn . ("λ ✓ #%&" ++)';
  await playground(page).write(source);
  await page.getByLabel('Input', { exact: true }).fill('día');
  await playground(page).button('Share').click();
  await page.getByText('Link copied').waitFor();
  const link = await clipboard(page);
  expect(link).toMatch(/playground\/#v1\.[\w-]+$/);

  const other = playground(await visit(link.slice(site.url.length)));
  await expect.poll(() => other.code()).toBe(source);
  await other.run();
  expect(await other.output()).toBe('λ ✓ #%&día\n');
});

test('shared code never runs before a click', async ({ visit }) => {
  const page = await visit(linkTo({ source: 'main = putStrLn "ran"', prompt: 'main' }));
  const program = playground(page);
  // The inferred signature shows that the worker has come, and has seen the code.
  await program.editor.getByText('main :: IO ()').waitFor();
  expect([await program.state(), await program.output()]).toEqual(['idle', '']);
  await program.button('Send').click();
  await program.expectOutput('ran\n');
});

test("a link does not replace the reader's own draft", async ({ visit }) => {
  const page = await visit('playground/');
  const program = playground(page);
  await program.write('mine = 1');
  await page.goto(linkTo({ source: 'theirs = 2' }));
  await expect.poll(() => program.code()).toBe('theirs = 2');
  await program.write('theirs = 3');
  await page.reload();
  await expect.poll(() => program.code()).toBe('theirs = 3');
  await page.goto('playground/');
  await expect.poll(() => program.code()).toBe('mine = 1');
});

test('"Open in playground" brings the set-up and the input along', async ({ visit }) => {
  const page = await visit(LOOP);
  await example(page, 'direct').root.getByRole('link', { name: 'Open in playground' }).click();
  const program = playground(page);
  await expect.poll(() => program.code()).toMatch(/^import Data.List.Split \(splitOn\)\n\nseconds/);
  await program.run();
  expect(await program.output()).toBe('[92,88]\n');
});

test("a transcript's inputs wait at the playground's prompt", async ({ visit }) => {
  const page = await visit(SHADOWING);
  await example(page, 'attempt').root.getByRole('link', { name: 'Open in playground' }).click();
  await playground(page).button('Send').click();
  await playground(page).expectOutput('ghci> let fare = 5\nghci> fare\n5\n');
});

test.for([
  ['cut short', linkTo({ source: 'main = print 1' }).slice(0, -6), 'damaged'],
  ['of the wrong shape', linkTo({ source: ['main'] }), 'damaged'],
  ['not base64', 'playground/#v1.%%%', 'damaged'],
  ['from a later version', 'playground/#v2.abc', 'newer version'],
  ['huge when unpacked', linkTo({ source: ' '.repeat(20_000_000) }), 'more code than'],
])('a link that is %s is refused in words', async ([, link, words], { visit }) => {
  const page = await visit(link);
  expect(await page.getByRole('note').textContent()).toContain(words);
  await expect.poll(() => playground(page).code()).toContain('median');
});

test('source, output, file names and links are text, never markup', async ({ visit }) => {
  const markup = '<img src=x onerror=alert(1)>';
  const source = `main = putStrLn "${markup}" >> writeFile "${markup}" "${markup}" >> error "${markup}"`;
  const page = await visit(
    linkTo({ source, files: { [`${markup}.txt`]: '' }, prompt: `"${markup}" + True` }),
  );
  const program = playground(page);
  await program.run();
  await program.expectOutput(`${markup}\n`);
  expect(await program.root.locator('.console-file summary code').textContent()).toBe(markup);
  await program.button('Send').click();
  await program.expectOutput('error: [GHC-83865]');
  expect(await page.getByRole('note').last().textContent()).toContain(markup);
  expect(await page.locator('main img[src=x]').count()).toBe(0);
});
