import type { Link, Root } from 'mdast';
import { VFile } from 'vfile';
import { expect, test } from 'vitest';
import { remarkLinks } from '../../src/site/build/remark-links.ts';
import { normaliseBase } from '../../src/site/paths.ts';

test.for([
  ['./other.mdx', '/docs/questions/other/'],
  ['other.md#answer', '/docs/questions/other/#answer'],
  ['../about.mdx', '/docs/about/'],
  ['/playground/', '/docs/playground/'],
  ['#answer', '#answer'],
  ['https://example.org/README.md', 'https://example.org/README.md'],
  ['//example.org/notes.md', '//example.org/notes.md'],
])('a link to %s is published as %s', ([url, published]) => {
  const link: Link = { type: 'link', url, children: [] };
  const tree: Root = { type: 'root', children: [{ type: 'paragraph', children: [link] }] };
  remarkLinks({ base: '/docs/' })(tree, new VFile({ path: 'content/questions/page.mdx' }));
  expect(link.url).toBe(published);
});

test.for([
  ['', '/'],
  ['/', '/'],
  ['docs', '/docs/'],
  ['/docs/haskell/', '/docs/haskell/'],
])('the base path "%s" means %s', ([typed, base]) => {
  expect(normaliseBase(typed)).toBe(base);
});
