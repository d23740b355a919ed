/** What a constraint is made of, and what it implies. */
import { tupleSize } from '../../names/known.ts';
import type { ClassDefinition } from '../definitions.ts';
import type { Environment } from '../environment.ts';
import { substitute, zipSubstitution } from '../traverse.ts';
import { headId, splitApplication } from '../type.ts';
import type { Type } from '../type.ts';

/** Constraints with their tuples, and the synonyms for tuples, opened. */
export function flattenConstraints(constraints: readonly Type[]): Type[] {
  return constraints.flatMap((constraint) => {
    const id = headId(constraint);
    if (id === null || tupleSize(id) === null) return [constraint];
    return flattenConstraints(splitApplication(constraint).arguments);
  });
}

export interface ClassConstraint {
  definition: ClassDefinition;
  types: Type[];
}

export function asClassConstraint(
  environment: Environment,
  constraint: Type,
): ClassConstraint | null {
  const id = headId(constraint);
  const definition = id === null ? undefined : environment.class(id);
  const types = splitApplication(constraint).arguments;
  return definition?.parameters.length === types.length ? { definition, types } : null;
}

/** Types from inside a class, as they are for one constraint of that class. */
export function atInstance({ definition, types }: ClassConstraint, inner: readonly Type[]): Type[] {
  const substitution = zipSubstitution(definition.parameters, types);
  return inner.map((type) => substitute(type, substitution));
}

/** All that a constraint implies through superclasses. A class that recurs is not opened again. */
export function impliedConstraints(
  environment: Environment,
  constraint: Type,
  opened: readonly ClassDefinition[] = [],
): Type[] {
  const found = asClassConstraint(environment, constraint);
  if (!found || opened.includes(found.definition)) return [];
  return flattenConstraints(atInstance(found, found.definition.superclasses)).flatMap((parent) => [
    parent,
    ...impliedConstraints(environment, parent, [...opened, found.definition]),
  ]);
}
