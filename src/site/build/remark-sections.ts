import type { Heading, Parent, Root, RootContent } from 'mdast';

/** A second-level heading, and all that follows it up to the next one. */
interface Section extends Parent {
  type: 'section';
  data: { hName: 'section'; hProperties: { dataPart?: string } };
}

declare module 'mdast' {
  interface RootContentMap {
    section: Section;
  }
}

/** The headings that are styled as fixed parts of a question's page. */
const PARTS = new Map([
  ['The question', 'question'],
  ['The attempt', 'attempt'],
  ['Short answer', 'answer'],
  ['Pitfalls', 'pitfalls'],
  ['Try it', 'exercise'],
]);

/** Wraps each section of a page in an element, so that pages need no components. */
export function remarkSections(): (tree: Root) => void {
  return (tree) => {
    const top: RootContent[] = [];
    let current: Section | null = null;
    for (const node of tree.children) {
      if (node.type === 'heading' && node.depth === 2) {
        current = sectionFor(node);
        top.push(current);
      }
      // MDX looks for imports and exports at the top level only.
      const holder = current && node.type !== 'mdxjsEsm' ? current.children : top;
      holder.push(node);
    }
    tree.children = top;
  };
}

function sectionFor({ children }: Heading): Section {
  const title = children.map((child) => (child.type === 'text' ? child.value : '')).join('');
  return {
    type: 'section',
    children: [],
    data: { hName: 'section', hProperties: { dataPart: PARTS.get(title) } },
  };
}
