/**
 * Replaces a small live heap with a fresh copy, so that a lazy stream stays cheap to collect.
 *
 * The host's collector takes every old object to be alive. Once one thunk of a stream has grown old,
 * it is updated to point at the next cell, so all the cells since are kept and grow old in turn,
 * for as long as the stream lasts. A copy has no such dead predecessors, which breaks the chain.
 */
import { copyAsLiteral } from './shapes.ts';
import type { Fields } from './shapes.ts';
import { Frame } from './thread.ts';
import { Closure, fieldName, Thunk } from './values.ts';

/** A shallow copy of a value or a frame. Anything else has an identity, and stands for itself. */
function copyOf(original: object): object {
  if (original instanceof Thunk) {
    return new Thunk(original.code, original.a, original.b, original.c);
  }
  if (original instanceof Closure) {
    return new Closure(original.code, original.arity, original.a, original.b, original.c);
  }
  if (original instanceof Frame) {
    const frame = new Frame(original.point, original.a, original.b, original.c);
    frame.next = original.next;
    return frame;
  }
  const isRecord = original.constructor === Object && fieldName(0) in original;
  return isRecord ? copyAsLiteral(original as Fields) : original;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

interface Survey {
  objects: Set<object>;
  fields: number;
}

/** All that the roots reach, or null if that has more than `most` fields. */
function survey(roots: object[], most: number): Survey | null {
  const objects = new Set(roots);
  let fields = 0;
  // The set grows as it is walked.
  for (const parent of objects) {
    const children: unknown[] = Array.isArray(parent) ? parent : Object.values(parent);
    fields += children.length;
    if (fields > most) return null;
    for (const child of children) {
      if (isObject(child) && !ArrayBuffer.isView(child)) objects.add(child);
    }
  }
  return { objects, fields };
}

function redirect(parent: object, copies: Map<object, object>): void {
  const fields = parent as Fields;
  for (const field of Array.isArray(parent) ? parent.keys() : Object.keys(parent)) {
    const child = fields[field];
    const copy = isObject(child) ? copies.get(child) : undefined;
    if (copy !== undefined && copy !== child) fields[field] = copy;
  }
}

/**
 * Copies every value that `roots` reach, keeping all sharing. The roots themselves, and whatever is
 * mutable, stay where they are. It gives the number of fields, or does nothing and gives null
 * if there are more than `most`.
 *
 * No Haskell code may be on the host's stack, and the host may hold values only in fields and
 * arrays that the roots reach: one in a JavaScript closure or a `Map` would be left behind.
 */
export function renewHeap(roots: unknown[], most: number): number | null {
  const fixed = roots.filter(isObject);
  const found = survey(fixed, most);
  if (found === null) return null;
  const copies = new Map(fixed.map((root) => [root, root]));
  for (const original of found.objects) {
    if (!copies.has(original)) copies.set(original, copyOf(original));
  }
  for (const parent of copies.values()) redirect(parent, copies);
  return found.fields;
}
