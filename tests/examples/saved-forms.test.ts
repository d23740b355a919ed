import { describe, expect, test } from 'vitest';
import { fence, lineOf, page, pageChecker } from './support/pages.ts';

const { check, update } = pageChecker();

const cleanPage = (expected: string) =>
  page(
    '---\ntitle: Café\n---',
    fence('haskell', 'main = do', '        name <- getLine', '        putStrLn ("Olá, " ++ name)'),
    fence('stdin', 'Zoë'),
    fence('output', expected),
    fence('ghci', 'ghci> :{', 'ghci| x = 1', 'ghci| :}', 'ghci> x', '1'),
  );
const right = cleanPage('Olá, Zoë');
const wrong = cleanPage('WRONG');

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const body = (change: (text: string) => string) => (text: string) =>
  text.replace(/```[^]*```/, change);
const prefixed = (prefix: string) => (text: string) =>
  text.replace(/^.*/gm, (line) => (line === '' ? prefix.trimEnd() : prefix + line));

const FORMS: [string, (text: string) => string | Buffer][] = [
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['UTF-16 LE', (text) => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16 BE', (text) => utf16(`\uFEFF${text}`).swap16()],
  ['UTF-16 without a mark', utf16],
  ['tabs', (text) => text.replaceAll('        ', '\t')],
  ['tildes', (text) => text.replaceAll('```', '~~~')],
  ['capitals', (text) => text.replace('haskell', 'Haskell').replace('```ghci', '```GHCi')],
  ['hs', (text) => text.replace('haskell', 'hs')],
  ["Pandoc's braces", (text) => text.replace(/```(\w+)/g, '``` {.$1}')],
  ['a list', body((text) => `-${prefixed('  ')(text).slice(1)}`)],
  ['a quote', body(prefixed('> '))],
  ['Prelude prompts', (text) => text.replace(/^ghci/gm, 'Prelude')],
  ['prompts that list modules', (text) => text.replace(/^ghci/gm, '*Main Data.List')],
  ['lambda prompts', (text) => text.replace(/^ghci/gm, 'λ')],
];

describe.each(['md', 'mdx'])('in a .%s page', (extension) => {
  test.each(FORMS)('%s gives the results of a clean page', async (_name, save) => {
    expect(await check(save(right), extension)).toMatchObject({ failures: [], examples: 2 });
    const { failures } = await check(save(wrong), extension);
    expect(failures).toMatchObject([{ line: lineOf(wrong, 'WRONG'), actual: 'Olá, Zoë' }]);
    expect((await update(save(wrong), extension)).bytes).toEqual(Buffer.from(save(right)));
  });
});

test('fences indented inside a component are checked and updated', async () => {
  const save = body((text) => `<Answer title="One">\n${prefixed('    ')(text)}\n</Answer>`);
  expect((await update(save(wrong), 'mdx')).text).toBe(save(right));
});

test.each([
  ['a legacy encoding', Buffer.from(right, 'latin1'), 'md', 2, '0xE9 is not UTF-8'],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), 'md', 1, 'UTF-32'],
  ['broken MDX', page('Text', 'if a <3 then'), 'mdx', 3, 'not valid MDX'],
  ['an open component', page('Text', '<Answer>', 'More'), 'mdx', 3, 'not valid MDX'],
])('%s is named, and the file is left alone', async (_name, contents, extension, line, words) => {
  const { report, bytes } = await update(contents, extension);
  expect(report.failures).toMatchObject([
    { kind: 'unreadable', line, message: expect.stringContaining(words) },
  ]);
  expect(bytes).toEqual(Buffer.from(contents));
});

test.each([
  ['main = putStrLn “hi”', 'curly quote'],
  ['x = 1 — one', 'typographic dash'],
  ['x =\u200B 1', 'invisible character'],
])('pasted punctuation in %j is named', async (code, words) => {
  const { failures } = await check(page(fence('haskell', code)));
  expect(failures[0]).toMatchObject({ line: 2, detail: expect.stringContaining(words) });
});
