/** Building Haskell lists and strings from the host's. */
import { Thunk } from './values.ts';
import type { Value } from './values.ts';

export const NIL = 0;

/** How much of a string becomes a list at once: a thunk for each character costs more than its cell. */
const UNPACK_CHUNK = 256;
const LARGEST_SINGLE_UNIT = 0xffff;

export function cons(head: Value, tail: Value): Value {
  return { tag: 1, a: head, b: tail };
}

/** The elements, followed by `tail`, which may be a thunk. */
export function fromArray(elements: ArrayLike<Value>, tail: Value = NIL): Value {
  let list = tail;
  for (let index = elements.length - 1; index >= 0; index--) {
    list = cons(elements[index] as Value, list);
  }
  return list;
}

function startsPair(text: string, index: number): boolean {
  return (text.codePointAt(index) ?? 0) > LARGEST_SINGLE_UNIT;
}

function unpack(_depth: number, text: string, start: number, tail: Value): Value {
  let end = Math.min(start + UNPACK_CHUNK, text.length);
  if (startsPair(text, end - 1)) end++;
  let list = end < text.length ? new Thunk(unpack, text, end, tail) : tail;
  for (let index = end - 1; index >= start; index--) {
    if (index > start && startsPair(text, index - 1)) index--;
    list = cons(text.codePointAt(index) as number, list);
  }
  return list;
}

/**
 * A list of Char, built as it is consumed, followed by `tail`. It is evaluated, unless the text is
 * empty and the tail is a thunk.
 */
export function fromString(text: string, tail: Value = NIL): Value {
  return unpack(0, text, 0, tail);
}

/** Stays well under the number of arguments that a call may have. */
const DECODE_CHUNK = 2048;

export function codePointsToString(codePoints: readonly number[]): string {
  let text = '';
  for (let start = 0; start < codePoints.length; start += DECODE_CHUNK) {
    text += String.fromCodePoint(...codePoints.slice(start, start + DECODE_CHUNK));
  }
  return text;
}
