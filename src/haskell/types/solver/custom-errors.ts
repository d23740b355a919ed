/** The errors that a library words itself, with `TypeError` of GHC.TypeError. */
import { KNOWN_TYPES } from '../../names/known.ts';
import { expand } from '../type.ts';
import type { Type } from '../type.ts';

/** The message of the first `TypeError` in these types, whose families are already reduced. */
export function customMessage(types: readonly Type[]): Type | null {
  for (const type of types.map(expand)) {
    if (type.kind === 'family' && type.id === KNOWN_TYPES.typeError) return type.arguments[0];
    const inner = customMessage(partsOf(type));
    if (inner) return inner;
  }
  return null;
}

/** A family that is stuck may yet drop its arguments, so they are not among its parts. */
function partsOf(type: Type): Type[] {
  if (type.kind === 'application') return [type.head, type.argument];
  return type.kind === 'function' ? [type.from, type.to] : [];
}
