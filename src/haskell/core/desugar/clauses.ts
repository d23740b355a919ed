/** Clauses and their guards. */
import { KNOWN_VALUES } from '../../names/known.ts';
import type { Qualifier, Term, TermClause } from '../../types/elaborated.ts';
import { block } from '../build.ts';
import { isAtom, Local } from '../tree.ts';
import type { Atom, Expr, Step } from '../tree.ts';
import { desugarBindings } from './bindings.ts';
import { desugarFailure } from './constants.ts';
import type { Context } from './context.ts';
import { matchOne, matchRows, orElse } from './patterns.ts';
import type { Fail, Row } from './patterns.ts';
import { conditional, desugarTerm, settle } from './terms.ts';

/** Gives a name to each value that needs one. */
export function named(values: Expr[], build: (atoms: Atom[]) => Expr): Expr {
  const steps: Step[] = [];
  const atoms = values.map((value) => {
    if (isAtom(value)) return value;
    const binder = new Local();
    steps.push({ kind: 'let', binder, value });
    return binder;
  });
  return block(steps, build(atoms));
}

export function desugarClauses(context: Context, term: Extract<Term, { kind: 'match' }>): Expr {
  const rows = term.clauses.map((clause): Row => ({
    patterns: clause.patterns,
    bound: [],
    body: (fail) =>
      desugarBindings(context, clause.where, () => guardedBodies(context, clause.bodies, 0, fail)),
  }));
  const scrutinees = term.scrutinees.map((scrutinee) => desugarTerm(context, scrutinee));
  return named(scrutinees, (subjects) =>
    orElse(
      context,
      (fail) => matchRows(context, subjects, rows, fail),
      () => desugarFailure(term.failure),
    ),
  );
}

function guardedBodies(
  context: Context,
  bodies: TermClause['bodies'],
  index: number,
  fail: Fail,
): Expr {
  if (index === bodies.length) return fail();
  const { guards, body } = bodies[index];
  const attempt = (next: Fail): Expr =>
    guarded(context, guards, () => desugarTerm(context, body), next);
  if (index === bodies.length - 1) return attempt(fail);
  return orElse(context, attempt, () =>
    context.nest(() => guardedBodies(context, bodies, index + 1, fail)),
  );
}

function isAlwaysTrue(condition: Term): boolean {
  const term = settle(condition);
  if (term.kind === 'variable') return term.id === KNOWN_VALUES.otherwise;
  return term.kind === 'constructor' && term.shape.id === KNOWN_VALUES.true;
}

/** Tries one guard. A `bind` matches its term against its pattern. */
export function guard(
  context: Context,
  qualifier: Qualifier,
  succeed: () => Expr,
  fail: Fail,
): Expr {
  switch (qualifier.kind) {
    case 'condition':
      if (isAlwaysTrue(qualifier.condition)) return succeed();
      return conditional(desugarTerm(context, qualifier.condition), succeed(), fail());
    case 'let':
      return desugarBindings(context, qualifier.bindings, succeed);
    case 'bind':
      return named([desugarTerm(context, qualifier.term)], ([subject]) =>
        matchOne(context, subject, qualifier.pattern, succeed, fail),
      );
  }
}

function guarded(context: Context, guards: Qualifier[], succeed: () => Expr, fail: Fail): Expr {
  if (guards.length === 0) return succeed();
  const rest = (): Expr => context.nest(() => guarded(context, guards.slice(1), succeed, fail));
  return guard(context, guards[0], rest, fail);
}
