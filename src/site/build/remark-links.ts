import { dirname, relative, resolve, sep } from 'node:path';
import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { VFile } from 'vfile';

const CONTENT_FOLDER = 'content';
const OTHER_ORIGIN = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;
const PAGE_FILE = /^(?<page>[^?#]+)\.mdx?(?<rest>[?#].*)?$/;

/**
 * Publishes links under the site's base path. A link to another page is written as the path of its
 * file, so that it also works where the page is read as plain Markdown.
 */
export function remarkLinks({ base }: { base: string }): (tree: Root, file: VFile) => void {
  return (tree, file) => {
    visit(tree, (node) => {
      if (node.type !== 'link' && node.type !== 'definition') return;
      node.url = publishedUrl(node.url, file, base);
    });
  };
}

function publishedUrl(url: string, file: VFile, base: string): string {
  if (OTHER_ORIGIN.test(url)) return url;
  if (url.startsWith('/')) return base + url.slice(1);
  const parts = PAGE_FILE.exec(url)?.groups;
  if (!parts) return url;
  const target = resolve(file.cwd, dirname(file.path), parts.page);
  const route = relative(resolve(file.cwd, CONTENT_FOLDER), target).replaceAll(sep, '/');
  return `${base}${route}/${parts.rest ?? ''}`;
}
