/** What a newtype wraps, for the strategies that borrow another type's instance. */
import type { DeclaringContext } from '../declarations/context.ts';
import type { ConstructorDefinition } from '../definitions.ts';
import { matchTypes, normaliseFamilies, peel, REDUCTION_DEPTH } from '../matching.ts';
import { freeVariables, substitute, typesEqual } from '../traverse.ts';
import { applyTypes, expand, headId, splitApplication, variableType } from '../type.ts';
import type { Type } from '../type.ts';

/**
 * The type that a newtype wraps. Where `applied` lacks its last arguments, the wrapped type must
 * end with just those, and loses them: `App` of `newtype App a = App (IO a)` wraps `IO`.
 */
export function wrappedType(constructor: ConstructorDefinition, applied: Type): Type | null {
  const patterns = splitApplication(constructor.result).arguments;
  const types = splitApplication(applied).arguments;
  let wrapped = constructor.fields.at(0)?.type;
  if (!wrapped) return null;
  const dropped = patterns.slice(types.length);
  for (const parameter of dropped.toReversed()) {
    const parts = peel(expand(wrapped));
    if (!parts || !typesEqual(parts.argument, parameter)) return null;
    wrapped = parts.head;
  }
  const remaining = freeVariables([wrapped]);
  if ([...freeVariables(dropped)].some((name) => remaining.has(name))) return null;
  const substitution = matchTypes(patterns.slice(0, types.length), types);
  return substitution && substitute(wrapped, substitution);
}

function unwrap({ environment, module }: DeclaringContext, type: Type): Type | null {
  const definition = environment.type(headId(type) ?? '');
  if (definition?.kind !== 'data' || !definition.isNewtype) return null;
  const id = definition.constructors.find(module.isValueInScope);
  const constructor = id === undefined ? undefined : environment.dataConstructor(id);
  return constructor ? wrappedType(constructor, type) : null;
}

/** The parts of two types that still differ once the newtypes in scope are unwrapped, if any do. */
export function representationMismatch(
  context: DeclaringContext,
  first: Type,
  second: Type,
  depth = 0,
): { actual: Type; via: Type } | null {
  const actual = normaliseFamilies(context.environment, first);
  const via = normaliseFamilies(context.environment, second);
  if (typesEqual(actual, via)) return null;
  if (depth > REDUCTION_DEPTH) return { actual, via };
  const actualInner = unwrap(context, actual);
  const viaInner = unwrap(context, via);
  if (viaInner) return representationMismatch(context, actual, viaInner, depth + 1);
  if (actualInner) return representationMismatch(context, actualInner, via, depth + 1);
  const definition = context.environment.type(headId(actual) ?? '');
  if (definition?.kind !== 'data' || headId(via) !== definition.id) return { actual, via };
  const others = splitApplication(via).arguments;
  for (const [index, type] of splitApplication(actual).arguments.entries()) {
    const role = definition.roles[index];
    if (role === 'phantom' || typesEqual(type, others[index])) continue;
    if (role === 'nominal') return { actual, via };
    const mismatch = representationMismatch(context, type, others[index], depth + 1);
    if (mismatch) return mismatch;
  }
  return null;
}

/** A type applied to new variables until it is a `Type`, so that any newtype can be unwrapped. */
export function saturate(type: Type, missing: number): Type {
  return applyTypes(
    type,
    Array.from({ length: missing }, (_, index) => variableType(`_${index}`)),
  );
}
