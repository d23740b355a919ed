import type { NameType } from '../outcome.ts';
import { lineStarts } from './lines.ts';

/** A comment `-- ^?`, which asks for the type of the name above its caret. */
export interface Pin {
  /** The line of the comment, counted from 1. */
  line: number;
  /** The offset that the caret points at, or null if the line above does not reach it. */
  target: number | null;
}

const PIN = /^(\s*--\s*)\^\?\s*$/;
const TAB_STOP = 8;

/** Several pins in a row all point into the line of code above the first. */
export function findPins(source: string): Pin[] {
  const starts = lineStarts(source);
  const pins: Pin[] = [];
  let code = { text: '', start: 0 };
  source.split('\n').forEach((text, index) => {
    const lead = PIN.exec(text)?.[1];
    if (lead === undefined) {
      code = { text, start: starts[index] ?? 0 };
      return;
    }
    const offset = offsetOfColumn(code.text, lead.split('').reduce(advance, 0));
    pins.push({ line: index + 1, target: offset === null ? null : code.start + offset });
  });
  return pins;
}

/** The name that a pin points at, if its type is known. */
export function pinnedName({ target }: Pin, names: NameType[]): NameType | undefined {
  return target === null
    ? undefined
    : names.find(({ start, end }) => start <= target && target < end);
}

function advance(column: number, character: string): number {
  return character === '\t' ? column + TAB_STOP - (column % TAB_STOP) : column + 1;
}

function offsetOfColumn(line: string, wanted: number): number | null {
  let column = 0;
  let offset = 0;
  for (const character of line) {
    column = advance(column, character);
    if (column > wanted) return offset;
    offset += character.length;
  }
  return null;
}
