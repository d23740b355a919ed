import { fromMarkdown, type Options } from 'mdast-util-from-markdown';
import { mdxFromMarkdown } from 'mdast-util-mdx';
import { mdxjs } from 'micromark-extension-mdxjs';
import type { Fence } from './fence.ts';
import { findFences } from './find-fences.ts';
import type { PageFormat } from './page.ts';

const FRONT_MATTER = /^\s*(---|\+\+\+)[ \t]*\r?\n(?:[^]*?\n)??\1[ \t]*$/m;

/** The fences of a page's whole text. Throws if it is MDX that does not parse. */
export function parseFences(page: string, format: PageFormat): Fence[] {
  const options: Options =
    format === 'mdx' ? { extensions: [mdxjs()], mdastExtensions: [mdxFromMarkdown()] } : {};
  const body = blankFrontMatter(page);
  return findFences(fromMarkdown(body, options), body).map(({ fence }) => fence);
}

/** Blanking keeps every line and offset where it is. */
function blankFrontMatter(page: string): string {
  const match = FRONT_MATTER.exec(page);
  if (match?.index !== 0) return page;
  return match[0].replace(/[^\r\n]/g, ' ') + page.slice(match[0].length);
}
