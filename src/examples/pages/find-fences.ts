import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { type FoundFence, readFence } from './fence.ts';

/** Every fence that names a language, in page order, at any depth of lists, quotes and components. */
export function findFences(tree: Root, page: string): FoundFence[] {
  const found: FoundFence[] = [];
  visit(tree, 'code', (node, index, parent) => {
    if (!parent || index === undefined) return;
    const previous = parent.children[index - 1];
    const followsFound = found.at(-1)?.node === previous;
    const fence = readFence(node, followsFound ? previous : undefined, page);
    if (fence) found.push({ fence, node, parent });
  });
  return found;
}
