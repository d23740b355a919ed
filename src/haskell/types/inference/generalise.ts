/** Deciding what an inferred type is polymorphic in, and under which constraints (Report 4.5.2). */
import { KNOWN_CLASSES } from '../../names/known.ts';
import type { Id } from '../../syntax/name.ts';
import type { SkolemOrigin } from '../origin.ts';
import { isSolved, NO_EVIDENCE } from '../solver/constraints.ts';
import type { Given, Wanted, Wanteds } from '../solver/constraints.ts';
import { determinedMetas } from '../solver/dependencies.ts';
import { floatingWanteds } from '../solver/floating.ts';
import { hasInsoluble } from '../solver/report.ts';
import { consequences, emptyScope } from '../solver/scope.ts';
import { solveWanteds } from '../solver/solve.ts';
import { typeKey } from '../solver/type-key.ts';
import { mapChildren, metasOf, skolemsOf, unusedName, zonk } from '../traverse.ts';
import {
  classConstraint,
  equalityConstraint,
  expand,
  follow,
  forallType,
  headId,
  variableType,
} from '../type.ts';
import type { Meta, Skolem, Type } from '../type.ts';
import type { Checker } from './checker.ts';

export interface Generalisation {
  /** The metas that were generalised, which are now rigid. */
  skolems: Skolem[];
  context: Type[];
  /** One for each constraint of `context`. */
  dictionaries: Id[];
}

/** An unsolved constraint as a type's context could state it, if it could. */
function asConstraint(wanted: Wanted): Type[] {
  if (wanted.kind === 'class') {
    return headId(wanted.constraint) === KNOWN_CLASSES.hasCallStack ? [] : [wanted.constraint];
  }
  const { actual, expected } = wanted;
  if (wanted.role === 'representational')
    return [classConstraint(KNOWN_CLASSES.coercible, actual, expected)];
  const waitsOnFamily = [actual, expected].some((side) => expand(side).kind === 'family');
  return waitsOnFamily ? [equalityConstraint(actual, expected)] : [];
}

/** Drops repeats, and what the superclasses of the others imply. */
function minimalContext(checker: Checker, constraints: Type[]): Type[] {
  const distinct = new Map(constraints.map((constraint) => [typeKey(constraint), constraint]));
  for (const constraint of constraints) {
    const implied = consequences(checker.environment, { constraint, evidence: NO_EVIDENCE }).slice(
      1,
    );
    for (const given of implied) distinct.delete(typeKey(given.constraint));
  }
  return [...distinct.values()];
}

/** The metas of some types, and those that constraints connect them with, constrained ones first. */
function reachableMetas(
  types: Type[],
  constraints: Type[],
  isFree: (meta: Meta) => boolean,
): Meta[] {
  const reached = metasOf(types);
  const links = constraints.map((constraint) => [...metasOf([constraint])]);
  for (let size = -1; size !== reached.size;) {
    size = reached.size;
    for (const metas of links) {
      if (metas.some((meta) => isFree(meta) && reached.has(meta)))
        metas.forEach((meta) => reached.add(meta));
    }
  }
  return [...metasOf([...constraints, ...types])].filter(
    (meta) => reached.has(meta) && isFree(meta),
  );
}

/** Names as GHC gives them: a lone `a` stays `a`, and several become `a1`, `a2`. */
function distinctNames(metas: Meta[]): string[] {
  const counts = new Map<string, number>();
  for (const { name } of metas) counts.set(name, (counts.get(name) ?? 0) + 1);
  const taken = new Set([...counts].filter(([, count]) => count > 1).map(([name]) => name));
  return metas.map((meta) => {
    const name = unusedName(meta.name, taken);
    taken.add(name);
    return name;
  });
}

/**
 * Generalises the types in `origin`, whose constraints `wanteds` were captured one level further in.
 * What is not quantified is passed on. A `restricted` group quantifies over no constraint,
 * and one with a `stated` context over just that.
 */
export function generalise(
  checker: Checker,
  wanteds: Wanteds,
  origin: Extract<SkolemOrigin, { kind: 'inferred' }>,
  restricted: boolean,
  stated?: Type[] | null,
): Generalisation {
  const level = checker.level + 1;
  const solver = checker.solver(false);
  const scope = emptyScope(checker.environment, level, checker.touchableFrom);
  solveWanteds(solver, scope, wanteds);
  const candidates = hasInsoluble(solver, wanteds)
    ? []
    : floatingWanteds(scope, wanteds, false).flatMap(asConstraint);

  const isFree = (meta: Meta): boolean => meta.level >= level;
  const fixed = restricted
    ? metasOf(candidates)
    : determinedMetas(checker.environment, candidates, (meta) => !isFree(meta));
  for (const meta of fixed) meta.level = Math.min(meta.level, checker.level);

  const metas = reachableMetas(
    origin.bindings.map((binding) => binding.type),
    candidates,
    isFree,
  );
  const skolems = checker.skolems(distinctNames(metas), origin);
  metas.forEach((meta, index) => (meta.solution = skolems[index]));
  const isQuantified = (constraint: Type): boolean =>
    headId(constraint) === KNOWN_CLASSES.implicitParameter
      ? !restricted
      : [...skolemsOf([constraint])].some((skolem) => skolem.origin === origin);
  const context = stated ?? minimalContext(checker, candidates.filter(isQuantified));
  for (const binding of origin.bindings) binding.type = forallType([], context, binding.type);
  const dictionaries = context.map(() => checker.freshId('dictionary'));
  const givens = context.map((constraint, index): Given => ({
    constraint,
    evidence: { kind: 'parameter', id: dictionaries[index] },
  }));
  if (!isSolved(wanteds))
    checker.wanteds.implications.push({ level, origin, skolems, givens, wanteds });
  return { skolems, context, dictionaries };
}

/** Replaces some rigid variables with bound ones of the same names. */
export function abstractOver(skolems: readonly Skolem[], type: Type): Type {
  const visit = (part: Type): Type => {
    const current = follow(part);
    if (current.kind === 'skolem' && skolems.includes(current)) return variableType(current.name);
    return mapChildren(current, visit);
  };
  return visit(type);
}

/** `forall vs. context => body`, over those generalised variables that it mentions. */
export function quantify({ skolems }: Generalisation, context: Type[], body: Type): Type {
  if (skolems.length + context.length === 0) return zonk(body);
  const mentioned = skolemsOf([body, ...context]);
  const bound = skolems.filter((skolem) => mentioned.has(skolem));
  return forallType(
    bound.map(({ name }) => ({ name, inferred: true })),
    context.map((constraint) => abstractOver(bound, constraint)),
    abstractOver(bound, body),
  );
}
