/** What the solver may assume at a place: dictionaries, and equalities that rewrite types. */
import { KNOWN_CLASSES, tupleSize } from '../../names/known.ts';
import type { Id } from '../../syntax/name.ts';
import type { Environment } from '../environment.ts';
import { mentionsFamily, normaliseFamilies, reduceFamily, REDUCTION_DEPTH } from '../matching.ts';
import { allEqual, mapChildren, someType, substitute, zipSubstitution } from '../traverse.ts';
import { expand, follow, headId, splitApplication } from '../type.ts';
import type { Type } from '../type.ts';
import type { Given, Implication } from './constraints.ts';
import { decompose } from './unify.ts';

interface FamilyRule {
  id: Id;
  arguments: Type[];
  result: Type;
}

export interface Scope {
  environment: Environment;
  level: number;
  /**
   * The level of the innermost assumed equality. A meta from outside it must not be solved from
   * within, where two types may be equal that are not equal outside.
   */
  touchableFrom: number;
  /** Closed under superclasses, innermost first. */
  givens: Given[];
  variables: Map<Type, Type>;
  families: FamilyRule[];
}

export function emptyScope(environment: Environment, level: number, touchableFrom: number): Scope {
  return { environment, level, touchableFrom, givens: [], variables: new Map(), families: [] };
}

/** A type with the assumed equalities applied and its families reduced. */
export function rewrite(scope: Scope, type: Type, depth = 0): Type {
  if (scope.variables.size === 0 && scope.families.length === 0) {
    return mentionsFamily(type) ? normaliseFamilies(scope.environment, type) : type;
  }
  const current = follow(type);
  if (depth > REDUCTION_DEPTH) return current;
  if (current.kind === 'synonym' && mentionsFamily(current)) {
    return rewrite(scope, current.expansion, depth);
  }
  const inner = mapChildren(current, (part) => rewrite(scope, part, depth));
  const next =
    inner.kind === 'family'
      ? reduceAssuming(scope, inner.id, inner.arguments)
      : scope.variables.get(inner);
  return next ? rewrite(scope, next, depth + 1) : inner;
}

function reduceAssuming(scope: Scope, id: Id, types: Type[]): Type | null {
  const rule = scope.families.find((candidate, index) => {
    if (candidate.id !== id) return false;
    const others = { ...scope, families: scope.families.toSpliced(index, 1) };
    return allEqual(
      candidate.arguments.map((type) => rewrite(others, type)),
      types,
    );
  });
  return rule?.result ?? reduceFamily(scope.environment, id, types);
}

/** What a constraint is made of or implies: the parts of a tuple, or a class's superclasses. */
export function directConsequences(environment: Environment, constraint: Type): Type[] {
  const { head, arguments: types } = splitApplication(constraint);
  if (head.kind !== 'constructor') return [];
  if (tupleSize(head.id) !== null) return types;
  const definition = environment.class(head.id);
  if (!definition) return [];
  const substitution = zipSubstitution(definition.parameters, types);
  return definition.superclasses.map((superclass) => substitute(superclass, substitution));
}

/** A given, and all that follows from it. A class that is its own superclass is opened once. */
export function consequences(environment: Environment, given: Given, path: Id[] = []): Given[] {
  const classId = headId(given.constraint);
  if (classId === null || (path.includes(classId) && tupleSize(classId) === null)) return [given];
  const implied = directConsequences(environment, given.constraint).flatMap((constraint, index) =>
    consequences(
      environment,
      { constraint, evidence: { kind: 'superclass', of: given.evidence, index } },
      [...path, classId],
    ),
  );
  return [given, ...implied];
}

function levelOf(type: Type): number {
  return type.kind === 'skolem' || type.kind === 'meta' ? type.level : -1;
}

function assumeEquality(scope: Scope, leftType: Type, rightType: Type): void {
  const first = expand(rewrite(scope, leftType));
  const second = expand(rewrite(scope, rightType));
  const parts = decompose(first, second);
  if (parts) {
    for (const [left, right] of parts) assumeEquality(scope, left, right);
    return;
  }
  const flipped =
    first.kind !== 'family' && (second.kind === 'family' || levelOf(second) > levelOf(first));
  const [from, to] = flipped ? [second, first] : [first, second];
  if (from.kind === 'family') {
    scope.families.push({ id: from.id, arguments: from.arguments, result: to });
  } else if (levelOf(from) >= 0 && !someType(to, (part) => part === from)) {
    scope.variables.set(from, to);
  }
  // An equality that only defines one of the match's own variables says nothing of the outside.
  const isLocal = from.kind === 'skolem' && from.origin.kind === 'constructor';
  if (!isLocal || from.level < scope.level) scope.touchableFrom = scope.level;
}

/** A given such as `All Show ts` or `c a` says nothing until an equality reveals its class. */
function isDormant(given: Given): boolean {
  return headId(given.constraint) === null;
}

/** Adds the equalities among some givens to the scope, and gives all that the givens imply. */
function assumeAll(scope: Scope, givens: Given[]): Given[] {
  const implied = givens.flatMap(({ constraint, evidence }) =>
    consequences(scope.environment, { constraint: rewrite(scope, constraint), evidence }),
  );
  for (const { constraint } of implied) {
    if (headId(constraint) !== KNOWN_CLASSES.equality) continue;
    const [left, right] = splitApplication(constraint).arguments;
    assumeEquality(scope, left, right);
  }
  const woken = implied.filter(
    (given) => isDormant(given) && headId(rewrite(scope, given.constraint)) !== null,
  );
  if (woken.length === 0) return implied;
  return [...implied.filter((given) => !woken.includes(given)), ...assumeAll(scope, woken)];
}

/** The scope inside an implication. */
export function enterImplication(outer: Scope, implication: Implication): Scope {
  if (implication.givens.length === 0) return { ...outer, level: implication.level };
  const scope: Scope = {
    ...outer,
    level: implication.level,
    variables: new Map(outer.variables),
    families: [...outer.families],
  };
  const dormant = outer.givens.filter(isDormant);
  const givens = assumeAll(scope, [...implication.givens, ...dormant]);
  // A dictionary that is given outright is cheaper than one reached through superclasses.
  const cost = (given: Given): number => (given.evidence.kind === 'superclass' ? 1 : 0);
  givens.sort((left, right) => cost(left) - cost(right));
  scope.givens = [...givens, ...outer.givens.filter((given) => !dormant.includes(given))];
  return scope;
}

/** The givens of one class, rewritten. */
export function givensOf(scope: Scope, classId: Id | null): Given[] {
  return scope.givens
    .filter((given) => headId(given.constraint) === classId)
    .map(({ constraint, evidence }) => ({ constraint: rewrite(scope, constraint), evidence }));
}
