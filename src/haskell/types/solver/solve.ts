/** The solver's main loop: equalities first, then classes, then implications, until nothing moves. */
import { expand } from '../type.ts';
import { solveClass } from './classes.ts';
import { solveCoercion } from './coercible.ts';
import { isSolved } from './constraints.ts';
import type { ClassWanted, EqualityWanted, Wanted, Wanteds } from './constraints.ts';
import { improve } from './dependencies.ts';
import { proveQuantified } from './quantified.ts';
import { enterImplication, rewrite } from './scope.ts';
import type { Scope } from './scope.ts';
import type { Solver } from './solver.ts';
import { typeKey } from './type-key.ts';
import { unify } from './unify.ts';

/** The parts of an equality that are left after unifying all that can be. */
function solveEquality(solver: Solver, scope: Scope, wanted: EqualityWanted): EqualityWanted[] {
  const stuck: EqualityWanted[] = [];
  unify(
    {
      supply: solver.supply,
      touchableFrom: scope.touchableFrom,
      bindsFamilies: true,
      eager: false,
      onSolved: () => solver.progress++,
      defer: (actual, expected) => stuck.push({ ...wanted, actual, expected }),
    },
    rewrite(scope, wanted.actual),
    rewrite(scope, wanted.expected),
  );
  return stuck;
}

/** One pass over the simple constraints and all that they lead to. Leaves those that are stuck. */
function simplify(solver: Solver, scope: Scope, wanteds: Wanteds): void {
  const equalities: Wanted[] = [];
  const classes = new Map<string, ClassWanted>();

  function step(wanted: Wanted): void {
    if (wanted.kind === 'equality' && wanted.role === 'nominal') {
      equalities.push(...solveEquality(solver, scope, wanted));
    } else if (wanted.kind === 'equality') {
      for (const part of solveCoercion(solver, scope, wanted)) {
        if (part.role === 'nominal') step(part);
        else equalities.push(part);
      }
    } else {
      stepClass(wanted);
    }
  }

  function stepClass(wanted: ClassWanted): void {
    const constraint = expand(wanted.constraint);
    if (constraint.kind === 'forall') {
      wanteds.implications.push(proveQuantified(solver, scope, wanted, constraint));
      return;
    }
    const subgoals = solveClass(solver, scope, wanted);
    if (subgoals) return subgoals.forEach(step);
    const key = typeKey(wanted.constraint);
    const twin = classes.get(key);
    // Of two that are alike, the one that stands first in the source is kept, and so is blamed.
    if (twin && twin.site.span.start <= wanted.site.span.start) {
      wanted.slot.evidence = twin.slot;
      return;
    }
    if (twin) twin.slot.evidence = wanted.slot;
    classes.set(key, wanted);
  }

  for (const wanted of wanteds.simple) if (wanted.kind === 'equality') step(wanted);
  for (const wanted of wanteds.simple) if (wanted.kind === 'class') step(wanted);
  improve(solver, scope, [...classes.values()]).forEach(step);
  wanteds.simple = [...equalities, ...classes.values()];
}

export function solveWanteds(solver: Solver, scope: Scope, wanteds: Wanteds): void {
  let before: number;
  do {
    do {
      before = solver.progress;
      simplify(solver, scope, wanteds);
    } while (solver.progress !== before && wanteds.simple.length > 0);
    before = solver.progress;
    wanteds.implications = wanteds.implications.filter((implication) => {
      if (isSolved(implication.wanteds)) return false;
      solveWanteds(solver, enterImplication(scope, implication), implication.wanteds);
      return !isSolved(implication.wanteds);
    });
  } while (solver.progress !== before && !isSolved(wanteds));
}
