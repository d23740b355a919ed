import type { Element, ElementContent, Properties } from 'hast';

/** Marks what is not a page's content, to keep it out of the search index. */
export const NOT_CONTENT: Properties = { dataPagefindIgnore: '' };

/** Marks text that was added inside a block of code, and is no part of its source. */
export const INJECTED: Properties = { dataInjected: '', ...NOT_CONTENT };

/** An HTML element. A string child is always text, never markup. */
export function element(
  tagName: string,
  properties: Properties,
  ...children: (ElementContent | string | (ElementContent | string)[])[]
): Element {
  return { type: 'element', tagName, properties, children: children.flat().map(toContent) };
}

/** A string as a text node, and any other node as it is. */
export function toContent(child: ElementContent | string): ElementContent {
  return typeof child === 'string' ? { type: 'text', value: child } : child;
}
