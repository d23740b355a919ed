import { expect } from 'vitest';
import { BASE_PATH } from './support/build-site.ts';
import { clipboard, example } from './support/example.ts';
import { test } from './support/fixtures.ts';
import { LOOP, PRINTING, SHADOWING } from './support/pages.ts';

test('a block that fails on purpose can be mended, and run with Ctrl-Enter', async ({ visit }) => {
  const attempt = example(await visit(PRINTING), 'attempt');
  expect(await attempt.run()).toBe('matches');
  await attempt.expectOutput('Main.hs:2:8: error: [GHC-83865]');
  await attempt.write('main = mapM_ putStrLn ["mended", "now"]');
  await attempt.editor.press('Control+Enter');
  expect(await attempt.settled()).toBe('finished');
  expect(await attempt.output()).toBe('mended\nnow\n');
});

test('a rerun that gives another result than the page does not match', async ({ visit }) => {
  const page = await visit('');
  await page.route(`**/${PRINTING}`, async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      body: (await response.text()).replaceAll('2024: leap', '2024: odd'),
    });
  });
  await page.goto(PRINTING);
  const answer = example(page, 'answer');
  expect(await answer.run()).toBe('differs');
  await answer.expectOutput('2024: leap');
  expect(await answer.root.locator('[data-companion=output]').isVisible()).toBe(true);
});

test('errors are underlined as the reader types, and go when mended', async ({ visit }) => {
  const answer = example(await visit(PRINTING), 'answer');
  const underlined = answer.root.locator('.cm-lintRange-error');
  await answer.write('main = print (length yeers)');
  await expect.poll(() => underlined.allTextContents()).toEqual(['yeers']);
  await underlined.hover();
  expect(await answer.root.locator('.cm-diagnostic').textContent()).toContain('not in scope');
  await answer.write('main = print (length years)');
  await answer.editor.getByText('main :: IO ()').waitFor();
  expect(await underlined.count()).toBe(0);
});

test('an edit runs with hidden set-up, and its errors point at its own lines', async ({
  visit,
}) => {
  const answer = example(await visit(LOOP), 'answer');
  await answer.write('main = print (seconds "2:05")');
  await answer.run();
  expect(await answer.output()).toBe('125\n');
  await answer.write('-- one\n-- two\nmain = print (seconds True)');
  expect(await answer.run()).toBe('rejected');
  await answer.expectOutput('Main.hs:3:23: error: [GHC-83865]');
});

test('a block runs with the edits of those that it builds on', async ({ visit }) => {
  const page = await visit(PRINTING);
  const [years, answer] = [example(page, 'years'), example(page, 'answer')];
  await years.write('describe = show\nyears = [1066]');
  expect(await answer.run()).toBe('finished');
  expect(await answer.output()).toBe('1066\n');
  await years.write('describe = show\nyears = [missing]');
  expect(await answer.run()).toBe('rejected');
  await answer.expectOutput('This is at line 2 of years.');
});

test('an edit survives a reload, until Reset, which can itself be undone', async ({ visit }) => {
  const page = await visit(PRINTING);
  const answer = example(page, 'answer');
  await answer.write('main = print 42');
  await page.reload();
  await expect.poll(() => answer.code()).toBe('main = print 42');
  await answer.run();
  expect(await answer.output()).toBe('42\n');

  await answer.button('Reset').click();
  expect(await answer.root.locator('.example-code').textContent()).toContain('mapM_ putStrLn');
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  await answer.button('Edit').click();
  await answer.editor.press('ControlOrMeta+z');
  expect(await answer.code()).toBe('main = print 42');
});

test.for(['{not json', 'null', '{"version":2,"text":"main = print 2"}'])(
  'the saved entry %s is passed over, and left as it is',
  async (entry, { visit }) => {
    const page = await visit(PRINTING);
    const key = `thunkbook:edit:${BASE_PATH}${PRINTING}#answer`;
    await page.evaluate(([key, entry]) => localStorage.setItem(key, entry), [key, entry]);
    await page.reload();
    expect(await example(page, 'answer').run()).toBe('matches');
    expect(await page.evaluate((key) => localStorage.getItem(key), key)).toBe(entry);
  },
);

test('the reader is told when an edit cannot be saved', async ({ visit }) => {
  const page = await visit(PRINTING);
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  const answer = example(page, 'answer');
  await answer.write('main = print 42');
  expect(await answer.status.textContent()).toContain('will not keep your edit');
});

test('a transcript is edited as its inputs alone', async ({ visit }) => {
  const attempt = example(await visit(SHADOWING), 'attempt');
  await attempt.button('Edit').click();
  await expect.poll(() => attempt.code()).toBe('let fare = 3\nfare\nlet fare = 5\nfare');
  await attempt.write('fare = 7\nfare * 2\nfair');
  await expect
    .poll(() => attempt.root.locator('.cm-lintRange-error').allTextContents())
    .toEqual(['fair']);
  await attempt.run();
  await attempt.expectOutput('ghci> fare = 7\nghci> fare * 2\n14\n');
});

test('copying gives the source alone, by button and by selection', async ({ visit }) => {
  const page = await visit(PRINTING);
  const pinned = example(page, 'sequence');
  const source = 'main = sequence_ (map putStrLn (map describe years))\n--     ^?';
  expect(await pinned.root.locator('[data-injected]').count()).toBe(2);
  await pinned.button('Copy').click();
  await expect.poll(() => clipboard(page)).toBe(source);

  await page.evaluate(() => navigator.clipboard.writeText(''));
  await pinned.root.locator('.example-code').selectText();
  await page.keyboard.press('ControlOrMeta+c');
  await expect.poll(async () => (await clipboard(page)).trimEnd()).toBe(source);
});

test('"Show without do" gives the same program with binds, which runs', async ({ visit }) => {
  const page = await visit(SHADOWING);
  const statements = example(page, 'statements');
  await statements.button('Show without do').click();
  await expect.poll(() => statements.code()).toContain('>>= \\zone ->');
  expect(await statements.code()).not.toMatch(/\bdo\b|<-/);
  expect(await statements.run()).toBe('matches');
  await statements.button('Show without do').click();
  expect(await statements.root.locator('.example-code').textContent()).toContain('main = do');
  expect(await example(page, 'nested').button('Show without do').count()).toBe(0);
});

test("an error in the reader's code links to the pages that explain its code", async ({
  visit,
}) => {
  const page = await visit(SHADOWING);
  const nested = example(page, 'nested');
  await nested.write('main = putStrLn True');
  await nested.run();
  const index = nested.log.getByRole('link', { name: 'What GHC-83865 means' });
  expect(await index.getAttribute('href')).toBe(`${BASE_PATH}errors/#GHC-83865`);
  await nested.log.getByRole('listitem').getByRole('link').first().click();
  expect(await page.locator('.example:target').textContent()).toContain('[GHC-83865]');
});

test('a long error stays at its start when its links arrive, the most alike first', async ({
  visit,
}) => {
  const page = await visit(SHADOWING, { viewport: { width: 360, height: 500 } });
  const nested = example(page, 'nested');
  await nested.write('main :: IO ()\nmain = map print "ab"');
  await nested.run();
  const first = nested.log.getByRole('listitem').getByRole('link').first();
  expect(await first.getAttribute('href')).toBe(`${BASE_PATH}${PRINTING}#attempt`);
  const scroll = await nested.log.evaluate((log) => ({
    top: log.scrollTop,
    overflows: log.scrollHeight > log.clientHeight,
  }));
  expect(scroll).toEqual({ top: 0, overflows: true });
});

test('a code that no page shows still links to its meaning', async ({ visit }) => {
  const page = await visit(SHADOWING);
  const nested = example(page, 'nested');
  await nested.write('main = do\n  line <- getLine');
  await nested.run();
  await nested.log.getByRole('link', { name: 'What GHC-55814 means' }).click();
  expect(await page.locator(':is(h2, h3):target').textContent()).toContain('ends in a binding');
});

test('a failing block without do is not blamed for its new wording', async ({ visit }) => {
  const attempt = example(await visit('questions/return-tuple-from-io/'), 'attempt');
  await attempt.button('Show without do').click();
  await attempt.editor.waitFor();
  expect(await attempt.run()).toBe('rejected');
});
