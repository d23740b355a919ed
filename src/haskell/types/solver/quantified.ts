/** Quantified constraints, such as `forall m. Monad m => Monad (t m)`. Their evidence is a function. */
import type { Evidence, Term } from '../elaborated.ts';
import { matchTypes } from '../matching.ts';
import { applyEvidence, evidenceOf, overloaded } from '../terms.ts';
import { substitute, zipSubstitution } from '../traverse.ts';
import { expand } from '../type.ts';
import type { Forall } from '../type.ts';
import { emptyWanteds, subgoal } from './constraints.ts';
import type { ClassWanted, Given, Implication } from './constraints.ts';
import { consequences, rewrite } from './scope.ts';
import type { Scope } from './scope.ts';
import type { Solver } from './solver.ts';

/** A wanted quantified constraint is proved under its own assumptions, like an instance. */
export function proveQuantified(
  solver: Solver,
  scope: Scope,
  wanted: ClassWanted,
  type: Forall,
): Implication {
  const level = scope.level + 1;
  const origin = { kind: 'expected', type, span: wanted.site.span } as const;
  const names = type.binders.map((binder) => binder.name);
  const skolems = names.map((name) => solver.supply.skolem(name, level, origin));
  const opening = zipSubstitution(names, skolems);
  const ids = type.context.map(() => solver.freshId('$dictionary'));
  const givens = type.context.map((constraint, index): Given => ({
    constraint: substitute(constraint, opening),
    evidence: { kind: 'parameter', id: ids[index] },
  }));
  const goal = subgoal(wanted, substitute(type.body, opening));
  wanted.slot.evidence = evidenceOf(overloaded(ids, { kind: 'evidence', evidence: goal.slot }));
  return { level, origin, skolems, givens, wanteds: { ...emptyWanteds(), simple: [goal] } };
}

/** An assumed quantified constraint serves as a local instance, of its class and its superclasses. */
export function solveFromQuantified(
  solver: Solver,
  scope: Scope,
  wanted: ClassWanted,
): ClassWanted[] | null {
  for (const given of scope.givens) {
    if (expand(given.constraint).kind !== 'forall') continue;
    const type = expand(rewrite(scope, given.constraint));
    if (type.kind !== 'forall') continue;
    const conclusion: Evidence = { kind: 'slot', evidence: null };
    for (const implied of consequences(solver.environment, {
      constraint: type.body,
      evidence: conclusion,
    })) {
      const substitution = matchTypes([implied.constraint], [wanted.constraint]);
      if (!substitution) continue;
      for (const { name } of type.binders) {
        if (!substitution.has(name)) substitution.set(name, solver.supply.meta(name, scope.level));
      }
      const subgoals = type.context.map((part) => subgoal(wanted, substitute(part, substitution)));
      const proof: Term = { kind: 'evidence', evidence: given.evidence };
      conclusion.evidence = evidenceOf(
        applyEvidence(
          proof,
          subgoals.map((goal) => goal.slot),
        ),
      );
      wanted.slot.evidence = implied.evidence;
      return subgoals;
    }
  }
  return null;
}
