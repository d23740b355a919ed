import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { example } from './support/example.ts';
import { test } from './support/fixtures.ts';
import { PRINTING, WRITER } from './support/pages.ts';

const FILTER_M = [
  'filterM :: Applicative m => (a -> m Bool) -> [a] -> m [a]',
  'filterM :: (Int -> Writer [String] Bool) -> [Int] -> Writer [String] [Int]',
];

const shownTypes = (page: Page) => page.locator('.type-tip:visible code').allTextContents();

const name = (page: Page, id: string, text: string) =>
  page.locator(`#${id} [data-type]`).getByText(text, { exact: true }).last();

test('the mouse shows the general type and the type at this use', async ({ visit }) => {
  const page = await visit(WRITER);
  await name(page, 'parcels', 'filterM').hover();
  expect(await shownTypes(page)).toEqual(FILTER_M);
  await page.getByRole('heading', { level: 1 }).hover();
  await expect.poll(() => shownTypes(page)).toEqual([]);
});

test('a tap shows them, within a narrow screen', async ({ visit }) => {
  const page = await visit(WRITER, { hasTouch: true, viewport: { width: 360, height: 700 } });
  await name(page, 'parcels', 'filterM').tap();
  expect(await shownTypes(page)).toEqual(FILTER_M);
  const { x, width } = (await page.locator('.type-tip').boundingBox())!;
  expect([x >= 0, x + width <= 360]).toEqual([true, true]);
  await page.getByRole('heading', { level: 1 }).tap();
  await expect.poll(() => shownTypes(page)).toEqual([]);
});

test('the arrow keys go from name to name, and Escape closes the tip', async ({ visit }) => {
  const page = await visit('about/');
  const greet = ['greet :: [Char] -> [Char]'];
  await page.locator('#greeting .example-code').focus();
  await page.keyboard.press('ArrowRight');
  expect(await shownTypes(page)).toEqual(greet);
  await page.keyboard.press('ArrowRight');
  expect(await shownTypes(page)).toEqual(['name :: [Char]']);
  await page.keyboard.press('ArrowLeft');
  expect(await shownTypes(page)).toEqual(greet);
  await page.keyboard.press('Escape');
  expect(await shownTypes(page)).toEqual([]);
});

test('a block that does not compile has types too', async ({ visit }) => {
  const page = await visit(PRINTING);
  await name(page, 'attempt', 'putStrLn').hover();
  expect(await shownTypes(page)).toEqual(['putStrLn :: String -> IO ()']);
});

test('types follow edited code, under the mouse, at the cursor and in pins', async ({ visit }) => {
  const page = await visit(PRINTING);
  const answer = example(page, 'answer');
  const { root, editor } = answer;
  await answer.write('pair = (not, length years)\n--      ^?\nsize = snd pair');
  await editor.getByText('pair :: (Bool -> Bool, Int)').waitFor();
  expect(await editor.locator('.pin').textContent()).toBe(' not :: Bool -> Bool');
  expect(await root.locator('.editor-panel').textContent()).toBe('pair :: (Bool -> Bool, Int)');
  await editor
    .locator('.cm-line')
    .last()
    .hover({ position: { x: 20, y: 10 } });
  expect(await root.locator('.cm-tooltip .type-card').textContent()).toBe('size :: Int');
});
