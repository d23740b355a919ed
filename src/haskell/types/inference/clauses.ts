/** Functions, `case` and guards: everything that tries clauses in turn. */
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { Clause, GuardedBody, RightHandSide } from '../../syntax/tree.ts';
import { checkCoverage } from '../coverage/check-coverage.ts';
import { markExamined, markLaterClauses, mayBeKnown } from '../coverage/examined.ts';
import type { Term, TermClause } from '../elaborated.ts';
import type { MatchOwner } from '../origin.ts';
import { lambda, letIn, overloaded, variable } from '../terms.ts';
import { expand, functionType } from '../type.ts';
import type { Type } from '../type.ts';
import { ERRONEOUS } from './applications.ts';
import { checkLocalBindings } from './bindings.ts';
import type { Checker } from './checker.ts';
import { checking, expectedType, inferring, meet } from './expected.ts';
import type { Expected } from './expected.ts';
import { checkExpression, inferExpression } from './expressions.ts';
import type { ExpressionOf } from './expressions.ts';
import { matchFailure } from './failures.ts';
import { checkPattern } from './patterns.ts';
import { skolemise } from './polymorphism.ts';
import { checkGuards } from './qualifiers.ts';

type Bodies = Omit<TermClause, 'patterns'>;

function checkBodies(
  checker: Checker,
  owner: MatchOwner,
  bodies: GuardedBody[],
  expected: Expected,
): TermClause['bodies'] {
  return bodies.map(({ guards, body }) =>
    checker.scoped(() => ({
      guards: checkGuards(checker, owner, guards),
      body: checkExpression(checker, body, expected),
    })),
  );
}

function checkWhereAndBodies(
  checker: Checker,
  owner: MatchOwner,
  side: RightHandSide,
  expected: Expected,
): Bodies {
  const where = side.where ? checkLocalBindings(checker, side.where) : [];
  return { where, bodies: checkBodies(checker, owner, side.bodies, expected) };
}

function checkClause(
  checker: Checker,
  owner: MatchOwner,
  clause: Clause,
  parameters: Expected[],
  result: Expected,
): TermClause {
  const outer = checker.frames;
  if (owner.kind !== 'lambda') checker.frames = { item: { kind: 'clause', owner, clause }, outer };
  const checked = checker.scoped(() => ({
    patterns: clause.patterns.map((pattern, index) =>
      checkPattern(checker, pattern, parameters[index]),
    ),
    ...checkWhereAndBodies(checker, owner, clause.rightHandSide, result),
  }));
  checker.frames = outer;
  return checked;
}

function matchTerm(
  checker: Checker,
  owner: MatchOwner,
  span: Span,
  scrutinees: Term[],
  clauses: TermClause[],
): Term {
  const [first] = clauses;
  if (scrutinees.length === 0 && first.bodies[0].guards.length === 0) {
    return letIn(first.where, first.bodies[0].body);
  }
  return { kind: 'match', scrutinees, clauses, failure: matchFailure(checker, owner, span) };
}

/** The right-hand side of a pattern binding. */
export function checkRightHandSide(
  checker: Checker,
  side: RightHandSide,
  expected: Expected,
  span: Span,
): Term {
  const owner = { kind: 'patternBinding' } as const;
  const bodies = checker.scoped(() => checkWhereAndBodies(checker, owner, side, expected));
  return matchTerm(checker, owner, span, [], [{ patterns: [], ...bodies }]);
}

export function checkMultiIf(
  checker: Checker,
  node: ExpressionOf<'multiIf'>,
  expected: Expected,
): Term {
  const owner = { kind: 'multiIf' } as const;
  const bodies = checkBodies(checker, owner, node.alternatives, expected);
  return matchTerm(checker, owner, node.span, [], [{ patterns: [], where: [], bodies }]);
}

export function checkCase(checker: Checker, node: ExpressionOf<'case'>, expected: Expected): Term {
  const owner = { kind: 'case' } as const;
  const { term, type } = inferExpression(checker, node.scrutinee);
  const types = mayBeKnown(checker, node.scrutinee) ? null : [type];
  checkCoverage(checker, { owner, span: node.span, clauses: node.clauses, types });
  markExamined(checker, node.scrutinee);
  markLaterClauses(checker, node.clauses);
  const clauses = node.clauses.map((clause) =>
    checkClause(checker, owner, clause, [checking(type)], expected),
  );
  return matchTerm(checker, owner, node.span, [term], clauses);
}

/** The parameters that a function's type is known to have, and the type that is left. */
interface KnownParameters {
  types: Type[];
  /** The dictionaries that come before each parameter, and then those after the last. */
  dictionaries: Id[][];
  rest: Expected;
}

function takeParameters(
  checker: Checker,
  expected: Expected,
  count: number,
  span: Span,
): KnownParameters {
  const known: KnownParameters = { types: [], dictionaries: [], rest: expected };
  if (expected.kind === 'infer') return known;
  let remaining = expected.type;
  for (;;) {
    const { type, dictionaries } = skolemise(checker, remaining, {
      kind: 'expected',
      type: remaining,
      span,
    });
    known.dictionaries.push(dictionaries);
    const arrow = expand(type);
    if (known.types.length === count || arrow.kind !== 'function')
      return { ...known, rest: checking(known.types.length === count ? type : arrow) };
    known.types.push(arrow.from);
    remaining = arrow.to;
  }
}

function hasOneArity(checker: Checker, owner: MatchOwner, clauses: Clause[], span: Span): boolean {
  const odd = clauses.filter((clause) => clause.patterns.length !== clauses[0].patterns.length);
  if (odd.length === 0) return true;
  checker.report(span, {
    kind: 'clauseArity',
    owner,
    spans: [clauses[0], ...odd].map((clause) => clause.span),
  });
  return false;
}

/** Equations, a lambda or a `\case`. Parameters beyond those of the expected type are inferred. */
export function checkFunction(
  checker: Checker,
  owner: MatchOwner,
  clauses: Clause[],
  expected: Expected,
  span: Span,
): Term {
  if (!hasOneArity(checker, owner, clauses, span)) return ERRONEOUS;
  markLaterClauses(checker, clauses);
  const count = clauses.at(0)?.patterns.length ?? 1;
  return checker.scoped(() => {
    const { types, dictionaries, rest } = takeParameters(checker, expected, count, span);
    const unknown = Array.from({ length: count - types.length }, () => inferring(checker));
    const result = unknown.length === 0 ? rest : inferring(checker);
    const parameters = [...types.map(checking), ...unknown];
    const checkClauses = (): TermClause[] => {
      const terms = clauses.map((clause) =>
        checkClause(checker, owner, clause, parameters, result),
      );
      if (unknown.length === 0) return terms;
      const found = unknown.map((hole) => expectedType(checker, hole));
      meet(checker, functionType(found, expectedType(checker, result)), rest, span);
      return terms;
    };
    const lacksArrows =
      unknown.length > 0 && rest.kind === 'check' && expand(rest.type).kind !== 'meta';
    const equations = clauses.length;
    const checked = lacksArrows
      ? checker.within(
          { kind: 'parameters', owner, equations, count, type: functionType(types, rest.type) },
          checkClauses,
        )
      : checkClauses();
    checkCoverage(checker, {
      owner,
      span,
      clauses,
      types: parameters.map((parameter) => expectedType(checker, parameter)),
    });
    const ids = parameters.map(() => checker.freshId('argument'));
    return abstract(ids, dictionaries, matchTerm(checker, owner, span, ids.map(variable), checked));
  });
}

/** A function of some values, with dictionaries between them wherever its type has a context. */
function abstract(ids: Id[], dictionaries: Id[][], body: Term): Term {
  let term = body;
  let end = ids.length;
  for (let index = dictionaries.length - 1; index >= 0; index--) {
    if (dictionaries[index].length === 0) continue;
    term = overloaded(dictionaries[index], lambda(ids.slice(index, end), term));
    end = index;
  }
  return lambda(ids.slice(0, end), term);
}
