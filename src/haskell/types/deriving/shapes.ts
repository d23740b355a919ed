/** Where a type's last parameter lies within a field, for Functor, Foldable and Traversable. */
import { tupleSize } from '../../names/known.ts';
import type { ConstructorDefinition } from '../definitions.ts';
import { peel } from '../matching.ts';
import { freeVariables } from '../traverse.ts';
import { expand, headId, splitApplication } from '../type.ts';
import type { Type } from '../type.ts';

export type Shape =
  | { kind: 'absent' }
  | { kind: 'element' }
  | { kind: 'function'; from: Shape; to: Shape }
  | { kind: 'tuple'; elements: Shape[] }
  /** The last argument of `container`. */
  | { kind: 'inside'; container: Type; inner: Shape }
  | { kind: 'illegal'; flaw: 'functionArgument' | 'notLastArgument' };

const ABSENT: Shape = { kind: 'absent' };

/** A synonym may drop its argument, so only its expansion counts. */
export function mentions(type: Type, variable: string): boolean {
  const expanded = expand(type);
  const parts = peel(expanded);
  if (!parts) return freeVariables([expanded]).has(variable);
  return mentions(parts.head, variable) || mentions(parts.argument, variable);
}

function shapeOf(field: Type, variable: string, covariant: boolean): Shape {
  const type = expand(field);
  if (!mentions(type, variable)) return ABSENT;
  switch (type.kind) {
    case 'variable':
      return covariant ? { kind: 'element' } : { kind: 'illegal', flaw: 'functionArgument' };
    case 'forall':
      return shapeOf(type.body, variable, covariant);
    case 'function':
      return {
        kind: 'function',
        from: shapeOf(type.from, variable, !covariant),
        to: shapeOf(type.to, variable, covariant),
      };
    case 'application':
      if (tupleSize(headId(type) ?? '') !== null) {
        const parts = splitApplication(type).arguments;
        return { kind: 'tuple', elements: parts.map((part) => shapeOf(part, variable, covariant)) };
      }
      if (mentions(type.head, variable)) return { kind: 'illegal', flaw: 'notLastArgument' };
      return {
        kind: 'inside',
        container: type.head,
        inner: shapeOf(type.argument, variable, covariant),
      };
    default:
      return { kind: 'illegal', flaw: 'notLastArgument' };
  }
}

export function fieldShapes({ universals, fields }: ConstructorDefinition): Shape[] {
  const variable = universals[universals.length - 1];
  return fields.map((field) => shapeOf(field.type, variable, true));
}

/** A shape and every shape within it, outermost first. */
export function shapesWithin(shape: Shape): Shape[] {
  switch (shape.kind) {
    case 'function':
      return [shape, ...shapesWithin(shape.from), ...shapesWithin(shape.to)];
    case 'tuple':
      return [shape, ...shape.elements.flatMap(shapesWithin)];
    case 'inside':
      return [shape, ...shapesWithin(shape.inner)];
    default:
      return [shape];
  }
}
