import { expect, test } from 'vitest';
import { indexOperators } from '../../src/site/build/operator-index.ts';

const listing = (id: string, line: string) =>
  `<div class="example" id="${id}"><pre class="example-code"><span class="line">${line}</span></pre></div>`;

const pageOf = (path: string, body: string) => ({
  path,
  html: `<article data-pagefind-body><h1>About ${path}</h1>${body}</article>`,
});

test('operators are found in code, without spaces too, but not in strings, comments or names', () => {
  const line = 'f&lt;?&gt;x = Map.size 1.5 "!!" -- ++<span data-pagefind-ignore> :: Int</span>';
  const index = indexOperators([pageOf('a/', `<p>Really?</p>${listing('one', line)}`)]);
  expect(Object.keys(index)).toEqual(['<?>', '=']);
  expect(index['<?>']).toEqual([
    { path: 'a/#one', title: 'About a/', code: 'f<?>x = Map.size 1.5 "!!" -- ++' },
  ]);
});

test('a page that discusses an operator comes first, and one that is not searchable never', () => {
  const index = indexOperators([
    pageOf('uses/', listing('one', 'f . g . h')),
    pageOf('explains/', '<p>Compose with <code>.</code></p>'),
    { path: 'hidden/', html: listing('one', 'f . g') },
  ]);
  expect(index['.']?.map(({ path }) => path)).toEqual(['explains/', 'uses/#one']);
});
