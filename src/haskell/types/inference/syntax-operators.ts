/** The functions behind syntax, such as `>>=` behind `do`, whether standard or rebound. */
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { Expression } from '../../syntax/tree.ts';
import type { Term } from '../elaborated.ts';
import type { ConstraintOrigin } from '../origin.ts';
import { applyEvidence, variable } from '../terms.ts';
import { expand, functionType, withoutSynonym } from '../type.ts';
import type { Type } from '../type.ts';
import type { Checker } from './checker.ts';
import { meet } from './expected.ts';
import type { Expected } from './expected.ts';
import { inferExpression } from './expressions.ts';
import { instantiate } from './polymorphism.ts';

/** The parameter and result of something that is about to be applied. */
export function asFunction(checker: Checker, type: Type, span: Span): { from: Type; to: Type } {
  const known = expand(type);
  if (known.kind === 'function') return known;
  const [from, to] = [checker.meta(), checker.meta()];
  checker.unify(withoutSynonym(type), functionType([from], to), span);
  return { from, to };
}

function inferOperator(
  checker: Checker,
  operator: Id | Expression,
  origin: ConstraintOrigin,
  span: Span,
): { term: Term; type: Type } {
  if (typeof operator !== 'string' && operator.kind !== 'variable') {
    return inferExpression(checker, operator);
  }
  const id = typeof operator === 'string' ? operator : operator.name.id;
  const { type, evidence } = instantiate(checker, checker.typeOfValue(id), origin, span);
  return { term: applyEvidence(variable(id), evidence), type };
}

/** Fits an operator's result to its place, and gives the types that its operands must have. */
export function applySyntax(
  checker: Checker,
  operator: Id | Expression,
  count: number,
  expected: Expected,
  origin: ConstraintOrigin,
  span: Span,
): { term: Term; parameters: Type[] } {
  const inferred = inferOperator(checker, operator, origin, span);
  const parameters: Type[] = [];
  let result = inferred.type;
  while (parameters.length < count) {
    const { from, to } = asFunction(checker, result, span);
    parameters.push(from);
    result = to;
  }
  meet(checker, result, expected, span);
  return { term: inferred.term, parameters };
}
