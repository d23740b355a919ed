/**
 * From unsolved constraints to problems. One mistake leaves many constraints unsolved, so, like
 * GHC, we report the most telling kind in each scope and keep quiet about the rest.
 */
import type { Name } from '../../syntax/name.ts';
import { areUnifiable, lookupInstance, REDUCTION_DEPTH } from '../matching.ts';
import type { Assumptions, Fault, MismatchReason, TypeProblem } from '../problems.ts';
import { metasOf, skolemsOf, typesEqual } from '../traverse.ts';
import { expand, headId, splitApplication } from '../type.ts';
import type { Meta, Type } from '../type.ts';
import { newtypeConstructor } from './coercible.ts';
import { NO_EVIDENCE } from './constraints.ts';
import type { ClassWanted, EqualityWanted, Wanteds } from './constraints.ts';
import { customMessage } from './custom-errors.ts';
import { consequences } from './scope.ts';
import type { Solver } from './solver.ts';
import { typeKey } from './type-key.ts';
import { findObstacle } from './unify.ts';

function metaReason(meta: Meta, other: Type): MismatchReason {
  const obstacle = findObstacle(meta, other, true);
  if (obstacle === 'escape') {
    const skolems = [...skolemsOf([other])].filter((skolem) => skolem.level > meta.level);
    return { kind: 'escape', skolems };
  }
  return { kind: obstacle ?? 'untouchable' };
}

function reasonFor(solver: Solver, wanted: EqualityWanted): MismatchReason {
  const sides = [expand(wanted.actual), expand(wanted.expected)];
  if (wanted.role === 'representational') {
    const hidden = sides
      .map((side) => newtypeConstructor(solver.environment, side))
      .find((constructor) => constructor && !solver.isValueInScope(constructor.id));
    return { kind: 'representation', hidden: hidden?.id ?? null };
  }
  if (sides.some((side) => side.kind === 'family')) return { kind: 'family' };
  const [left, right] = sides;
  if (left.kind === 'meta') return metaReason(left, right);
  if (right.kind === 'meta') return metaReason(right, left);
  return { kind: sides.some((side) => side.kind === 'skolem') ? 'rigid' : 'clash' };
}

/** Whether no assumption and no later discovery could make the equality hold. */
function isInsoluble(solver: Solver, wanted: EqualityWanted): boolean {
  const { kind } = reasonFor(solver, wanted);
  if (kind !== 'rigid') return kind === 'clash' || kind === 'occurs' || kind === 'polytype';
  const [left, right] = [expand(wanted.actual), expand(wanted.expected)];
  const [skolem, other] = left.kind === 'skolem' ? [left, right] : [right, left];
  return skolem.kind === 'skolem' && skolemsOf([other]).has(skolem);
}

function isOutOfScope(name: Name): boolean {
  return !name.text.startsWith('_');
}

/** Whether something is certainly wrong, however the rest is solved. */
export function hasInsoluble(solver: Solver, wanteds: Wanteds): boolean {
  return (
    wanteds.holes.some((hole) => isOutOfScope(hole.name)) ||
    wanteds.simple.some((wanted) => wanted.kind === 'equality' && isInsoluble(solver, wanted)) ||
    wanteds.implications.some((implication) => hasInsoluble(solver, implication.wanteds))
  );
}

/** Lower is more telling. */
function rank(reason: MismatchReason, wanted: EqualityWanted): number {
  if (wanted.origin.kind === 'dependency' && wanted.origin.other.kind === 'constraint') return 4;
  if (reason.kind === 'clash') return 0;
  if (reason.kind !== 'rigid') return 3;
  const bothRigid = [wanted.actual, wanted.expected].every(
    (side) => expand(side).kind === 'skolem',
  );
  return bothRigid ? 2 : 1;
}

/**
 * GHC rewrites with `a ~ Int` even though it cannot prove it, and does not report what it has so
 * rewritten. The first equality about a rigid variable thus stands for all that mention it later.
 */
function withoutRewritten(solver: Solver, wanteds: EqualityWanted[]): EqualityWanted[] {
  const equated = new Set<Type>();
  return wanteds.filter((wanted) => {
    const sides = [wanted.actual, wanted.expected].map(expand);
    if ([...skolemsOf(sides)].some((skolem) => equated.has(skolem))) return false;
    const [variable] = sides
      .filter((side) => side.kind === 'skolem')
      .sort((left, right) => right.level - left.level);
    if (variable && !isInsoluble(solver, wanted)) equated.add(variable);
    return true;
  });
}

function mismatches(
  solver: Solver,
  wanteds: EqualityWanted[],
  assumptions: Assumptions[],
): TypeProblem[] {
  const ranked = withoutRewritten(solver, wanteds).map((wanted) => {
    const reason = reasonFor(solver, wanted);
    return { wanted, reason, rank: rank(reason, wanted) };
  });
  const best = ranked.reduce((least, item) => Math.min(least, item.rank), Infinity);
  const seen = new Set<string>();
  const places = new Set<number>();
  return ranked.flatMap(({ wanted, reason, rank: own }): TypeProblem[] => {
    const { actual, expected, origin, site } = wanted;
    const key = [typeKey(actual), typeKey(expected)].sort().join(' ');
    const repeats = origin.kind !== 'dependency' && ['clash', 'occurs'].includes(reason.kind);
    if (own !== best || (seen.has(key) && !repeats)) return [];
    seen.add(key);
    // Of several that begin at one place, the first to be found speaks for all.
    if (places.has(site.span.start)) return [];
    places.add(site.span.start);
    const message = customMessage([actual, expected]);
    if (message) return [{ kind: 'custom', message, ...site }];
    return [{ kind: 'mismatch', actual, expected, reason, origin, assumptions, ...site }];
  });
}

function classFault(solver: Solver, wanted: ClassWanted, assumptions: Assumptions[]): Fault {
  const { constraint, origin } = wanted;
  if (wanted.depth > REDUCTION_DEPTH) return { kind: 'reductionTooDeep', constraint };
  const message = customMessage([constraint]);
  if (message) return { kind: 'custom', message };
  const classId = headId(constraint) ?? '';
  const types = splitApplication(constraint).arguments;
  const lookup = lookupInstance(solver.environment, classId, types);
  if (lookup.kind === 'overlap') {
    const { matching, unifying } = lookup;
    return { kind: 'overlap', constraint, origin, matching, unifying };
  }
  const candidates = solver.environment
    .instances(classId)
    .filter((instance) => metasOf(types).size > 0 && areUnifiable(instance.arguments, types));
  return { kind: 'unsolved', constraint, origin, assumptions, candidates };
}

/** `Eq a` is not worth reporting beside `Ord a` from the same place. */
function isImpliedByNeighbour(solver: Solver, wanted: ClassWanted, all: ClassWanted[]): boolean {
  return all.some(
    (other) =>
      other !== wanted &&
      other.site.span === wanted.site.span &&
      consequences(solver.environment, { constraint: other.constraint, evidence: NO_EVIDENCE })
        .slice(1)
        .some((implied) => typesEqual(implied.constraint, wanted.constraint)),
  );
}

function problemsIn(
  solver: Solver,
  wanteds: Wanteds,
  assumptions: Assumptions[],
  alreadyQuiet: boolean,
): TypeProblem[] {
  const holes = wanteds.holes.map(({ name, type, site }): TypeProblem => ({
    kind: 'unbound',
    name,
    type,
    assumptions,
    ...site,
  }));
  const equalities = wanteds.simple.filter((wanted) => wanted.kind === 'equality');
  const quiet = alreadyQuiet || equalities.some((wanted) => wanted.origin.kind !== 'dependency');
  const classes =
    quiet || equalities.length > 0
      ? []
      : wanteds.simple.filter((wanted) => wanted.kind === 'class');
  const unsolved = classes
    .filter((wanted) => !isImpliedByNeighbour(solver, wanted, classes))
    .map((wanted): TypeProblem => ({ ...classFault(solver, wanted, assumptions), ...wanted.site }));
  const nested = wanteds.implications.flatMap(({ origin, skolems, givens, wanteds: inner }) => {
    const own = { origin, skolems, constraints: givens.map((given) => given.constraint) };
    return problemsIn(solver, inner, [own, ...assumptions], quiet);
  });
  // A name that is not in scope silences the mismatches beside it, but not those further in.
  const misspelt = wanteds.holes.some((hole) => isOutOfScope(hole.name));
  const mismatched = misspelt ? [] : mismatches(solver, equalities, assumptions);
  return [...holes, ...mismatched, ...unsolved, ...nested];
}

export function reportUnsolved(solver: Solver, wanteds: Wanteds): TypeProblem[] {
  return problemsIn(solver, wanteds, [], hasInsoluble(solver, wanteds));
}
