/**
 * Infers the contexts of derived instances (Report 11). They may depend on each other, so all start
 * empty and grow until none changes.
 */
import { KNOWN_CLASSES } from '../../names/known.ts';
import {
  asClassConstraint,
  flattenConstraints,
  impliedConstraints,
} from '../declarations/constraints.ts';
import type { ClassConstraint } from '../declarations/constraints.ts';
import { BUILT_IN_CLASSES } from '../declarations/valid-instance.ts';
import type { InstanceDefinition } from '../definitions.ts';
import type { Environment } from '../environment.ts';
import { lookupInstance, normaliseFamilies, peel, REDUCTION_DEPTH } from '../matching.ts';
import { freeVariables, substitute, typesEqual } from '../traverse.ts';
import { classConstraint, expand } from '../type.ts';
import type { Type } from '../type.ts';
import type { Wanted } from './needs.ts';

export interface Inference {
  /** Already in the environment. Its context is filled in place. */
  instance: InstanceDefinition;
  wanted: Wanted[];
}

const LITERAL_CLASSES: readonly string[] = [
  KNOWN_CLASSES.knownNat,
  KNOWN_CLASSES.knownChar,
  KNOWN_CLASSES.knownSymbol,
];

function includes(constraints: readonly Type[], constraint: Type): boolean {
  return constraints.some((other) => typesEqual(other, constraint));
}

function isEvident({ definition, types }: ClassConstraint): boolean {
  if (definition.id === KNOWN_CLASSES.equality) return typesEqual(types[0], types[1]);
  if (BUILT_IN_CLASSES.has(definition.id)) return freeVariables(types).size === 0;
  return LITERAL_CLASSES.includes(definition.id) && expand(types[0]).kind === 'literal';
}

/** What is left of a constraint when every instance that applies has been used. */
function simplify(environment: Environment, wanted: Type): Type[] {
  const seen: Type[] = [];
  function reduce(type: Type, depth: number): Type[] {
    return flattenConstraints([normaliseFamilies(environment, type)]).flatMap((constraint) => {
      if (includes(seen, constraint)) return [];
      seen.push(constraint);
      const scheme = expand(constraint);
      if (scheme.kind === 'forall') {
        const givens = flattenConstraints(scheme.context);
        seen.push(...givens, ...givens.flatMap((given) => impliedConstraints(environment, given)));
        return reduce(scheme.body, depth + 1);
      }
      const parts = asClassConstraint(environment, constraint);
      if (!parts || depth > REDUCTION_DEPTH) return [constraint];
      if (isEvident(parts)) return [];
      const applied =
        parts.definition.id === KNOWN_CLASSES.typeable && peel(expand(parts.types[0]));
      if (applied) {
        return [applied.head, applied.argument].flatMap((part) =>
          reduce(classConstraint(KNOWN_CLASSES.typeable, part), depth + 1),
        );
      }
      const lookup = lookupInstance(environment, parts.definition.id, parts.types);
      if (lookup.kind !== 'found') return [constraint];
      return lookup.instance.context.flatMap((inner) =>
        reduce(substitute(inner, lookup.substitution), depth + 1),
      );
    });
  }
  return reduce(wanted, 0);
}

/** The variables that a type consists of, with repeats, or null if it holds anything else. */
function onlyVariables(type: Type): string[] | null {
  const part = expand(type);
  if (part.kind === 'variable') return [part.name];
  if (part.kind !== 'application') return null;
  const head = onlyVariables(part.head);
  const argument = onlyVariables(part.argument);
  return head && argument && [...head, ...argument];
}

/**
 * GHC infers only constraints on distinct variables of the instance, such as `Show (f a)`. There
 * are finitely many of those, which is why the iteration ends.
 */
function isInferable(
  environment: Environment,
  instance: InstanceDefinition,
  constraint: Type,
): boolean {
  const parts = asClassConstraint(environment, constraint);
  if (!parts || parts.definition.id === KNOWN_CLASSES.equality) return false;
  const names = parts.types.flatMap((type) => onlyVariables(type) ?? [null]);
  const areOwn = names.every((name) => name !== null && instance.variables.includes(name));
  return areOwn && new Set(names).size === names.length;
}

/** Adds what the instance's context lacks. Gives the constraints that it may not hold. */
function extend(environment: Environment, { instance, wanted }: Inference): Wanted[] {
  let unsolved: Wanted[] = [];
  for (const { constraint, need } of wanted) {
    for (const rest of simplify(environment, constraint)) {
      if (!isInferable(environment, instance, rest)) {
        // GHC blames the last field that needs a constraint.
        const others = unsolved.filter((other) => !typesEqual(other.constraint, rest));
        unsolved = [...others, { constraint: rest, need }];
      } else if (!includes(instance.context, rest)) {
        instance.context = [...instance.context, rest];
      }
    }
  }
  return unsolved;
}

function withoutImplied(environment: Environment, context: Type[]): Type[] {
  const implied = context.flatMap((constraint) => impliedConstraints(environment, constraint));
  return context.filter((constraint) => !includes(implied, constraint));
}

/** Gives, for each inference in turn, the constraints that nothing can supply. */
export function inferContexts(
  environment: Environment,
  inferences: readonly Inference[],
): Wanted[][] {
  const totalSize = (): number =>
    inferences.reduce((sum, { instance }) => sum + instance.context.length, 0);
  let unsolved: Wanted[][] = [];
  for (let size = -1; size !== totalSize();) {
    size = totalSize();
    unsolved = inferences.map((inference) => extend(environment, inference));
  }
  for (const { instance } of inferences)
    instance.context = withoutImplied(environment, instance.context);
  return unsolved;
}
