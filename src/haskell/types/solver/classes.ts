/** Solving one class constraint, from an assumption or from an instance. */
import { KNOWN_CLASSES, tupleSize } from '../../names/known.ts';
import type { Id } from '../../syntax/name.ts';
import type { Evidence, Term } from '../elaborated.ts';
import { areUnifiable, lookupInstance, REDUCTION_DEPTH } from '../matching.ts';
import { evidenceOf, letIn, variable } from '../terms.ts';
import { metasOf, substitute, typesEqual } from '../traverse.ts';
import { headId, splitApplication } from '../type.ts';
import type { Type } from '../type.ts';
import { solveBuiltIn, solveCallStack, solveImplicitParameter } from './built-in-classes.ts';
import { subgoal } from './constraints.ts';
import type { ClassWanted, Wanted } from './constraints.ts';
import { solveHasField } from './fields.ts';
import { solveFromQuantified } from './quantified.ts';
import { givensOf, rewrite } from './scope.ts';
import type { Scope } from './scope.ts';
import type { Solver } from './solver.ts';

/** Fills in the evidence and gives what that needs in turn, or gives null if it is stuck. */
export function solveClass(solver: Solver, scope: Scope, wanted: ClassWanted): Wanted[] | null {
  wanted.constraint = rewrite(scope, wanted.constraint);
  const classId = headId(wanted.constraint);
  const givens = givensOf(scope, classId);
  if (classId === KNOWN_CLASSES.hasCallStack) return solveCallStack(solver, wanted, givens.at(0));
  // An equality that a GADT gives has no evidence to pass on. The scope has applied it anyway.
  if (classId === KNOWN_CLASSES.equality) return solveBuiltIn(classId, wanted);
  // A tuple is solved part by part, since an implicit parameter in it may have been bound again.
  if (classId !== null && tupleSize(classId) !== null) return solveBuiltIn(classId, wanted);
  if (classId === KNOWN_CLASSES.implicitParameter) return solveImplicitParameter(wanted, givens);
  const given = givens.find(({ constraint }) => typesEqual(constraint, wanted.constraint));
  if (given) {
    wanted.slot.evidence = given.evidence;
    return [];
  }
  if (wanted.depth > REDUCTION_DEPTH) return null;
  const assumed = solveFromQuantified(solver, scope, wanted);
  if (assumed || classId === null) return assumed;
  const builtIn =
    classId === KNOWN_CLASSES.hasField
      ? solveHasField(solver, scope.level, wanted)
      : solveBuiltIn(classId, wanted);
  if (builtIn) return builtIn;
  // Committing to an instance now could pass over an assumption that will turn out to fit.
  const mayFit = (type: Type): boolean =>
    areUnifiable([type], [wanted.constraint], { isFlexible: (part) => part.kind === 'meta' });
  const isOpen = (type: Type): boolean => metasOf([type, wanted.constraint]).size > 0;
  if (givens.some(({ constraint }) => isOpen(constraint) && mayFit(constraint))) return null;
  return (
    solveFromAncestor(solver, classId, wanted) ?? solveFromInstance(solver, scope, classId, wanted)
  );
}

function solveFromInstance(
  solver: Solver,
  scope: Scope,
  classId: Id,
  wanted: ClassWanted,
): Wanted[] | null {
  const types = splitApplication(wanted.constraint).arguments;
  const lookup = lookupInstance(solver.environment, classId, types);
  if (lookup.kind !== 'found') return null;
  const { instance, substitution } = lookup;
  for (const name of instance.variables) {
    if (!substitution.has(name)) substitution.set(name, solver.supply.meta(name, scope.level));
  }
  const subgoals = instance.context.map((part) => subgoal(wanted, substitute(part, substitution)));
  const evidence = subgoals.map((goal) => goal.slot);
  wanted.slot.evidence = { kind: 'instance', id: instance.id, arguments: evidence };
  return subgoals;
}

/**
 * `Show (Fix f)` needs `Show (f (Fix f))`, which needs `Show (Fix f)` again. The outer dictionary is
 * then bound by a recursive `let`, and the inner one reads its fields from it, lazily.
 */
function solveFromAncestor(solver: Solver, classId: Id, wanted: ClassWanted): Wanted[] | null {
  let ancestor = wanted.parent;
  while (ancestor && !typesEqual(ancestor.constraint, wanted.constraint))
    ancestor = ancestor.parent;
  const definition = solver.environment.class(classId);
  if (!ancestor?.slot.evidence || !definition) return null;
  if (ancestor.knot === undefined) {
    ancestor.knot = solver.freshId('$dictionary');
    ancestor.slot.evidence = tieKnot(ancestor.knot, ancestor.slot.evidence);
  }
  const whole: Evidence = { kind: 'parameter', id: ancestor.knot };
  const fields = Array.from(
    { length: definition.superclasses.length + definition.methods.length },
    (_, index): Term => ({ kind: 'method', of: whole, index }),
  );
  wanted.slot.evidence = { kind: 'record', fields };
  return [];
}

function tieKnot(id: Id, evidence: Evidence): Evidence {
  const term: Term = { kind: 'evidence', evidence };
  return evidenceOf(letIn([{ kind: 'value', id, term }], variable(id)));
}
