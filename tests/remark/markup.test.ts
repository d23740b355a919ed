import { createMarkdownProcessor } from '@astrojs/markdown-remark';
import { expect, test } from 'vitest';
import remarkThunkbook from '../../src/remark/plugin.ts';
import { fence, page } from '../examples/support/pages.ts';

const processor = await createMarkdownProcessor({
  remarkPlugins: [[remarkThunkbook, { cache: false, jobs: 1 }]],
});
const render = async (...blocks: string[]) => (await processor.render(page(...blocks))).code;

test('a program gets its inferred signatures, types, pins and companions', async () => {
  const html = await render(
    fence(
      'haskell id=greet',
      'import qualified Data.Char as Char',
      'shout name = map Char.toUpper name',
      '--           ^?',
      'main :: IO ()',
      'main = getLine >>= putStrLn . shout',
    ),
    fence('output', 'ADA'),
    fence('stdin', 'Ada'),
  );
  await expect(html).toMatchFileSnapshot('snapshots/program.html');
});

test('a transcript gets prompts, types and responses', async () => {
  const html = await render(
    fence('ghci', 'ghci> not True', 'False', 'ghci> :t id', 'id :: a -> a'),
  );
  await expect(html).toMatchFileSnapshot('snapshots/transcript.html');
});

test('a block that fails has its error underlined, its types, and a hint apart from the message', async () => {
  const html = await render(
    fence('haskell', 'main :: IO ()', 'main = map print "ab"'),
    fence('error', '...'),
  );
  expect(html).toContain('data-kind="error"');
  expect(html).toMatch(
    /<span class="has-error" data-type="\(a -> b\) -> \[a\] -> \[b\]"[^<]*>map</,
  );
  expect(html).toMatch(/data-note="hint"[^<]*<b>Hint<\/b> .*mapM_/);
});

test('a hidden block is collapsed, and an unchecked one gives its reason and cannot be run', async () => {
  expect(await render(fence('haskell hidden id=setup', 'x = ()'))).toMatch(
    /^<details class="example-setup"><summary[^>]*>Set-up code: setup<\/summary><div class="example" id="setup"/,
  );
  const unchecked = await render(fence('haskell unchecked="needs a network"', '???'));
  expect(unchecked).toContain('Not verified: needs a network');
  expect(unchecked).not.toContain('data-example');
});

test('code, output, file names and options stay text', async () => {
  const html = await render(
    fence(`haskell id='"><img>' args="<img>"`, 'main = putStrLn "</pre><img>"'),
    fence('file name=<img>', '<img>'),
    fence('output', '</pre><img>'),
  );
  expect(html.replace(/="[^"]*"/g, '')).not.toContain('<img');
});

test('other fences are left to the site', async () => {
  expect(await render(fence('js', 'let x'))).toContain('class="astro-code');
});
