import { hsep, punctuate, vcat } from '../document.ts';
import type { Document } from '../document.ts';

/** How much of a tree to print, and how to mark its blocks. */
export interface Style {
  /** The levels left before GHC writes `...`. Also the most items of a list that it shows. */
  depth: number;
  /** Braces and semicolons instead of indentation, so that the text parses however it is wrapped. */
  braces: boolean;
}

/** Prints something one level further down. */
export function deeper(style: Style, print: (style: Style) => Document): Document {
  return style.depth === 0 ? '...' : print({ ...style, depth: style.depth - 1 });
}

/** Prints items one level further down, and only as many of them as there were levels left. */
export function deeperList<Item>(
  style: Style,
  items: readonly Item[],
  print: (item: Item, style: Style, isLast: boolean) => Document,
): Document[] {
  if (items.length > 0 && style.depth === 0) return ['...'];
  const inner = { ...style, depth: style.depth - 1 };
  const shown = items
    .slice(0, style.depth)
    .map((item, index) => print(item, inner, index === items.length - 1));
  return shown.length < items.length ? [...shown, '....'] : shown;
}

/** The items after a layout keyword. */
export function block(style: Style, items: Document[]): Document {
  if (items.length === 0) return '{}';
  // Without the spaces, a brace and a minus sign would open a comment.
  return style.braces ? hsep(['{', ...punctuate(';', items), '}']) : vcat(items);
}
