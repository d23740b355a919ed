/** List comprehensions, as nested loops that build nothing but the result (Wadler's translation). */
import type { Qualifier, Term } from '../../types/elaborated.ts';
import { apply, block, cons, evaluateInto, lambda, selectInto, ZERO } from '../build.ts';
import { Local } from '../tree.ts';
import type { Expr, Step } from '../tree.ts';
import { guard } from './clauses.ts';
import type { Context } from './context.ts';
import { matchOne } from './patterns.ts';
import { desugarTerm } from './terms.ts';

/** Builds a small expression for the elements that come after. */
type Rest = () => Expr;

export function desugarComprehension(context: Context, result: Term, all: Qualifier[]): Expr {
  const from = (index: number, rest: Rest): Expr =>
    context.nest(() => {
      if (index === all.length) return cons(desugarTerm(context, result), rest());
      const qualifier = all[index];
      if (qualifier.kind === 'bind') {
        return generator(context, qualifier, (later) => from(index + 1, later), rest);
      }
      return guard(context, qualifier, () => from(index + 1, rest), rest);
    });
  return from(0, () => ZERO);
}

function generator(
  context: Context,
  { pattern, term }: Extract<Qualifier, { kind: 'bind' }>,
  forElement: (later: Rest) => Expr,
  rest: Rest,
): Expr {
  const loop = new Local();
  const list = new Local();
  const opening: Step[] = [];
  const cell = evaluateInto(opening, list);
  const fields: Step[] = [];
  const head = selectInto(fields, cell, 0);
  const tail = selectInto(fields, cell, 1);
  const later: Rest = () => apply(loop, [tail]);
  const matched = matchOne(context, head, pattern, () => forElement(later), later);
  const alternatives = [
    { test: 0, boxed: false, body: rest() },
    { test: 1, boxed: true, body: block(fields, matched) },
  ];
  const choice: Expr = {
    kind: 'case',
    subject: cell,
    siblings: 2,
    alternatives,
    fallback: null,
  };
  const bindings = [{ binder: loop, value: lambda([list], block(opening, choice)) }];
  return block([{ kind: 'recursive', bindings }], apply(loop, [desugarTerm(context, term)]));
}
