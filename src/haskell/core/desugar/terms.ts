/** Terms to Core. */
import { KNOWN_VALUES } from '../../names/known.ts';
import type { Term } from '../../types/elaborated.ts';
import { abstract, apply, block, branch, cons, evaluateInto, ZERO } from '../build.ts';
import { Local } from '../tree.ts';
import type { Expr, Step } from '../tree.ts';
import { desugarBindings } from './bindings.ts';
import { desugarClauses } from './clauses.ts';
import { desugarComprehension } from './comprehensions.ts';
import { applyConstructor, desugarConstant, desugarFailure } from './constants.ts';
import type { Context } from './context.ts';
import { desugarEvidence, overloaded } from './evidence.ts';

/** A term that is neither put off nor a wrapper that does nothing. */
export type SettledTerm = Exclude<Term, { kind: 'deferred' }>;

export function settle(term: Term): SettledTerm {
  for (;;) {
    if (term.kind === 'deferred') term = term.resolve();
    else if (term.kind === 'overloaded' && term.parameters.length === 0) term = term.body;
    else if (term.kind === 'application' && term.arguments.length === 0) term = term.head;
    else return term;
  }
}

export function desugarTerm(context: Context, unsettled: Term): Expr {
  const term = settle(unsettled);
  switch (term.kind) {
    case 'variable':
      return context.lookup(term.id);
    case 'constructor':
      return applyConstructor(term.shape, []);
    case 'constant':
      return desugarConstant(term.constant);
    case 'evidence':
      return desugarEvidence(context, term.evidence);
    case 'method':
      return { kind: 'method', of: desugarEvidence(context, term.of), index: term.index };
    case 'failure':
      return desugarFailure(term.failure);
    case 'application':
      return context.nest(() => application(context, term));
    case 'lambda': {
      const bound = term.parameters.map((id) => [id, new Local()] as const);
      const body = context.within(bound, () => context.nest(() => desugarTerm(context, term.body)));
      return abstract(
        bound.map(([, local]) => local),
        body,
      );
    }
    case 'overloaded':
      return overloaded(context, term.parameters, () => desugarTerm(context, term.body));
    case 'let':
      return desugarBindings(context, term.bindings, () => desugarTerm(context, term.body));
    case 'if':
      return context.nest(() =>
        conditional(
          desugarTerm(context, term.condition),
          desugarTerm(context, term.consequent),
          desugarTerm(context, term.alternative),
        ),
      );
    case 'match':
      return context.nest(() => desugarClauses(context, term));
    case 'list':
      return list(context, term.elements, 0);
    case 'comprehension':
      return desugarComprehension(context, term.result, term.qualifiers);
  }
}

export function conditional(condition: Expr, consequent: Expr, alternative: Expr): Expr {
  const steps: Step[] = [];
  const subject = evaluateInto(steps, condition);
  return block(steps, branch(subject, consequent, alternative));
}

function isDollar(term: SettledTerm): boolean {
  return term.kind === 'variable' && term.id === KNOWN_VALUES.apply;
}

function application(context: Context, term: SettledTerm): Expr {
  let head = term;
  let operands: Term[] = [];
  for (;;) {
    if (head.kind === 'application') {
      operands = [...head.arguments, ...operands];
      head = settle(head.head);
    } else if (isDollar(head) && operands.length >= 2) {
      head = settle(operands[0]);
      operands = operands.slice(1);
    } else break;
  }
  const values = operands.map((operand) => desugarTerm(context, operand));
  if (head.kind === 'constructor') return applyConstructor(head.shape, values);
  return apply(desugarTerm(context, head), values);
}

function list(context: Context, elements: Term[], start: number): Expr {
  if (start === elements.length) return ZERO;
  return context.nest(() =>
    cons(desugarTerm(context, elements[start]), list(context, elements, start + 1)),
  );
}
