/** The type of an expression, and the term that it stands for. */
import { KNOWN_TYPES, KNOWN_VALUES, tupleId } from '../../names/known.ts';
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { Expression } from '../../syntax/tree.ts';
import type { Term } from '../elaborated.ts';
import { apply, lambda, letIn, tupleTerm, variable } from '../terms.ts';
import {
  BOOL,
  expand,
  functionType,
  headId,
  listType,
  splitApplication,
  tupleType,
} from '../type.ts';
import type { Type } from '../type.ts';
import { checkApplication, checkRightSection } from './applications.ts';
import { checkLocalBindings } from './bindings.ts';
import type { Checker } from './checker.ts';
import { checkCase, checkFunction, checkMultiIf } from './clauses.ts';
import { checkDo } from './do-blocks.ts';
import { checking, infer, meet } from './expected.ts';
import type { Expected } from './expected.ts';
import { checkLiteral } from './literals.ts';
import { generally } from './polymorphism.ts';
import { checkComprehension } from './qualifiers.ts';
import { checkConstruction, checkUpdate } from './records.ts';
import { applySyntax } from './syntax-operators.ts';

export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

/** Checks an expression, which messages from within will mention. */
export function checkExpression(
  checker: Checker,
  expression: Expression,
  expected: Expected,
): Term {
  const outer = checker.frames;
  checker.frames = { item: { kind: 'expression', expression }, outer };
  const term = checkBare(checker, expression, expected);
  checker.frames = outer;
  return term;
}

export function inferExpression(
  checker: Checker,
  expression: Expression,
): { term: Term; type: Type } {
  const { result, type } = infer(checker, (expected) =>
    checkExpression(checker, expression, expected),
  );
  return { term: result, type };
}

/** Checks against a type that may begin with `forall`. */
export function checkPolymorphic(checker: Checker, expression: Expression, type: Type): Term {
  if (expand(type).kind !== 'forall') return checkBare(checker, expression, checking(type));
  return generally(checker, type, { kind: 'expected', type, span: expression.span }, [], (body) =>
    checkBare(checker, expression, checking(body)),
  );
}

/** Checks an expression whose place the caller has already described. */
export function checkBare(checker: Checker, expression: Expression, expected: Expected): Term {
  const { span } = expression;
  switch (expression.kind) {
    case 'variable':
    case 'constructor':
    case 'unbound':
    case 'application':
    case 'typeApplication':
    case 'infix':
    case 'leftSection':
    case 'annotated':
      return checkApplication(checker, expression, expected);
    case 'rightSection':
      return checkRightSection(checker, expression, expected);
    case 'parenthesised':
      return checkBare(checker, expression.inner, expected);
    case 'literal':
      return checkLiteral(checker, { ...expression, negated: false }, expected);
    case 'negation':
      return checkNegation(checker, expression, expected);
    case 'lambda':
      return checkFunction(
        checker,
        { kind: 'lambda', expression },
        [expression.clause],
        expected,
        span,
      );
    case 'lambdaCase': {
      const owner = { kind: 'lambdaCase', expression, plural: expression.plural } as const;
      return checkFunction(checker, owner, expression.clauses, expected, span);
    }
    case 'let':
      return checker.scoped(() => {
        const bindings = checkLocalBindings(checker, expression.bindings);
        return letIn(bindings, checkExpression(checker, expression.body, expected));
      });
    case 'if':
      return checkIf(checker, expression, expected);
    case 'multiIf':
      return checkMultiIf(checker, expression, expected);
    case 'case':
      return checkCase(checker, expression, expected);
    case 'do':
      return checkDo(checker, expression, expected);
    case 'tuple':
      return checkTuple(checker, expression, expected);
    case 'list': {
      const element = elementType(checker, expected, span);
      const elements = expression.elements.map((item) => checkPart(checker, item, element));
      return { kind: 'list', elements };
    }
    case 'range':
      return checkRange(checker, expression, expected);
    case 'comprehension':
      return checkComprehension(checker, expression, expected);
    case 'construction':
      return checkConstruction(checker, expression, expected);
    case 'update':
      return checkUpdate(checker, expression, expected);
    case 'expansion':
      return checkBare(checker, expression.meaning, expected);
    case 'chain':
    case 'selection':
    case 'proc':
    case 'feed':
      throw new Error(`Name resolution leaves no ${expression.kind}`);
  }
}

/** Says that the thing at `span` is a list, and gives the type of its elements. */
export function elementType(checker: Checker, expected: Expected, span: Span): Type {
  const element = knownParts(expected, KNOWN_TYPES.list)?.[0] ?? checker.meta('a');
  meet(checker, listType(element), expected, span);
  return element;
}

/** The arguments of the expected type, if it has this head. Unlike metas, they may be polytypes. */
export function knownParts(expected: Expected, head: Id): Type[] | null {
  if (expected.kind !== 'check' || headId(expected.type) !== head) return null;
  return splitApplication(expected.type).arguments;
}

/** An element of a list or a tuple. */
function checkPart(checker: Checker, expression: Expression, type: Type): Term {
  return checker.within({ kind: 'expression', expression }, () =>
    checkPolymorphic(checker, expression, type),
  );
}

/** A meta for each element of a tuple. */
export function tupleMetas(checker: Checker, size: number): Type[] {
  return Array.from({ length: size }, (_, index) =>
    checker.meta(String.fromCharCode(97 + (index % 26))),
  );
}

function checkNegation(checker: Checker, node: ExpressionOf<'negation'>, expected: Expected): Term {
  const { operand, rebound, span } = node;
  const isNumber =
    operand.kind === 'literal' && ['integer', 'fractional'].includes(operand.literal.kind);
  if (isNumber && !rebound)
    return checkLiteral(checker, { ...operand, span, negated: true }, expected);
  const operator = rebound?.negate ?? KNOWN_VALUES.negate;
  const negate = applySyntax(checker, operator, 1, expected, { kind: 'negation' }, span);
  return apply(negate.term, checkExpression(checker, operand, checking(negate.parameters[0])));
}

function checkIf(checker: Checker, node: ExpressionOf<'if'>, expected: Expected): Term {
  if (node.rebound?.ifThenElse) {
    const { term, parameters } = applySyntax(
      checker,
      node.rebound.ifThenElse,
      3,
      expected,
      { kind: 'if' },
      node.span,
    );
    const parts = [node.condition, node.consequent, node.alternative];
    return apply(
      term,
      ...parts.map((part, index) => checkExpression(checker, part, checking(parameters[index]))),
    );
  }
  return {
    kind: 'if',
    condition: checkExpression(checker, node.condition, checking(BOOL)),
    consequent: checkExpression(checker, node.consequent, expected),
    alternative: checkExpression(checker, node.alternative, expected),
  };
}

function checkTuple(checker: Checker, node: ExpressionOf<'tuple'>, expected: Expected): Term {
  const isSection = node.elements.includes(null);
  const types = isSection
    ? node.elements.map(() => checker.meta())
    : (knownParts(expected, tupleId(node.elements.length)) ??
      tupleMetas(checker, node.elements.length));
  const missing = types.filter((_, index) => node.elements[index] === null);
  meet(checker, functionType(missing, tupleType(types)), expected, node.span);
  const parameters: Id[] = [];
  const elements = node.elements.map((element, index) => {
    if (element) return checkPart(checker, element, types[index]);
    const id = checker.freshId('element');
    parameters.push(id);
    return variable(id);
  });
  return lambda(parameters, tupleTerm(elements));
}

function rangeFunction({ next, to }: ExpressionOf<'range'>): Id {
  if (next) return to ? KNOWN_VALUES.enumFromThenTo : KNOWN_VALUES.enumFromThen;
  return to ? KNOWN_VALUES.enumFromTo : KNOWN_VALUES.enumFrom;
}

function checkRange(checker: Checker, node: ExpressionOf<'range'>, expected: Expected): Term {
  const bounds = [node.from, node.next, node.to].filter((bound) => bound !== null);
  const origin = { kind: 'range', expression: node } as const;
  const { term, parameters } = applySyntax(
    checker,
    rangeFunction(node),
    bounds.length,
    expected,
    origin,
    node.span,
  );
  return apply(
    term,
    ...bounds.map((bound) => checkExpression(checker, bound, checking(parameters[0]))),
  );
}
