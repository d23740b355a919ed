/** Turns what was read as an expression into a pattern (Report 3.17). */
import { isConstructorText } from '../lexer/characters.ts';
import type { Name } from '../name.ts';
import type { PatternPlace } from '../problems.ts';
import { joinSpans } from '../span.ts';
import type { Span } from '../span.ts';
import type { ChainItem, Expression, Pattern } from '../tree.ts';
import type { Signature } from '../type-tree.ts';
import { parseExpression } from './expressions.ts';
import { builtinName } from './names.ts';
import type { Parser } from './parser.ts';
import { signatureOf } from './types.ts';

/** The syntax that patterns have and expressions lack. */
export type PatternOnly =
  | { kind: 'as'; name: Name; inner: Expression }
  | { kind: 'lazy' | 'bang'; inner: Expression }
  | { kind: 'view'; view: Expression; inner: Expression };

type ExpressionOf<Kind> = Extract<Expression, { kind: Kind }>;

const ELSEWHERE: PatternPlace = { kind: 'other' };

/** An expression that holds the place of pattern syntax, and prints as the source did. */
export function standIn(parser: Parser, start: Span, form: PatternOnly): Expression {
  const span = parser.spanFrom(start);
  const expression: Expression = {
    kind: 'unbound',
    span,
    name: builtinName(parser.textOf(span), span),
  };
  parser.patternOnly.set(expression, form);
  return expression;
}

export function parsePattern(parser: Parser): Pattern {
  return toPattern(parser, parseExpression(parser));
}

export function toPattern(parser: Parser, expression: Expression, place = ELSEWHERE): Pattern {
  const { span } = expression;
  const convert = (inner: Expression): Pattern => toPattern(parser, inner);
  switch (expression.kind) {
    case 'variable':
      if (expression.name.text === '_') return { kind: 'wildcard', span };
      return { kind: 'variable', span, name: expression.name };
    case 'literal':
      return { kind: 'literal', span, literal: expression.literal, negated: false };
    case 'constructor':
    case 'application':
    case 'typeApplication':
      return constructorPattern(parser, expression, place);
    case 'chain':
      return chainPattern(parser, expression, place);
    case 'parenthesised':
      return { kind: 'parenthesised', span, inner: convert(expression.inner) };
    case 'list':
      return { kind: 'list', span, elements: expression.elements.map(convert) };
    case 'tuple': {
      const elements = expression.elements.filter((element) => element !== null);
      if (elements.length < expression.elements.length) break;
      return { kind: 'tuple', span, elements: elements.map(convert) };
    }
    case 'annotated': {
      const inner = toPattern(parser, expression.expression, place);
      return { kind: 'annotated', span, inner, signature: expression.signature };
    }
    case 'leftSection':
    case 'rightSection': {
      const parts = [expression.operand.span, expression.operator.span];
      const [first, last] = parts.sort((left, right) => left.start - right.start);
      return parser.fail({ kind: 'notAPattern', span: joinSpans(first, last), expression, place });
    }
    case 'construction':
      return recordPattern(parser, expression);
    default: {
      const form = parser.patternOnly.get(expression);
      if (form === undefined) break;
      parser.patternOnly.delete(expression);
      return claimedPattern(parser, span, form);
    }
  }
  return parser.fail({ kind: 'notAPattern', span, expression, place });
}

function claimedPattern(parser: Parser, span: Span, form: PatternOnly): Pattern {
  const inner = toPattern(parser, form.inner);
  switch (form.kind) {
    case 'as':
      return { kind: 'as', span, name: form.name, inner };
    case 'lazy':
      return { kind: 'lazy', span, inner };
    case 'bang':
      parser.require('BangPatterns', 'bangPattern', span, parser.textOf(span));
      return { kind: 'bang', span, inner };
    case 'view':
      parser.require('ViewPatterns', 'viewPattern', span, parser.textOf(span));
      return { kind: 'view', span, view: form.view, inner };
  }
}

function constructorPattern(parser: Parser, whole: Expression, place: PatternPlace): Pattern {
  const { span } = whole;
  const patterns: Pattern[] = [];
  const typeArguments: Signature[] = [];
  let head = whole;
  for (; head.kind === 'application'; head = head.head) {
    patterns.push(toPattern(parser, head.argument));
  }
  for (; head.kind === 'typeApplication'; head = head.head) {
    typeArguments.push(signatureOf(head.argument));
  }
  if (head.kind !== 'constructor') {
    return parser.fail({ kind: 'notAPattern', span, expression: head, place });
  }
  return {
    kind: 'constructor',
    span,
    name: head.name,
    typeArguments: typeArguments.reverse(),
    arguments: patterns.reverse(),
    infix: false,
  };
}

function recordPattern(parser: Parser, record: ExpressionOf<'construction'>): Pattern {
  const { span, name, wildcard } = record;
  const refusal = parser.deferred.findLast((problem) => problem.span === span);
  if (refusal?.kind === 'extensionOff' && refusal.feature === 'wildcardConstruction') {
    refusal.feature = 'wildcardPattern';
  }
  const fields = record.fields.map((field) => ({
    ...field,
    value: toPattern(parser, field.value),
  }));
  return { kind: 'record', span, name, fields, wildcard };
}

function negativeLiteral(parser: Parser, minus: Span, operand: Expression): Pattern {
  const span = joinSpans(minus, operand.span);
  const literal = operand.kind === 'literal' ? operand.literal : null;
  if (literal?.kind === 'integer' || literal?.kind === 'fractional') {
    return { kind: 'literal', span, literal, negated: true };
  }
  const expression: Expression = { kind: 'negation', span, operand };
  return parser.fail({ kind: 'notAPattern', span, expression, place: ELSEWHERE });
}

function chainPattern(parser: Parser, chain: ExpressionOf<'chain'>, place: PatternPlace): Pattern {
  const { span } = chain;
  if (chain.items.some((item) => item.kind === 'operator' && !isConstructorText(item.name.text))) {
    parser.fail({ kind: 'notAPattern', span, expression: chain, place });
  }
  const items: ChainItem<Pattern>[] = [];
  let minus: Span | null = null;
  for (const item of chain.items) {
    if (item.kind === 'operator') {
      items.push(item);
    } else if (item.kind === 'operand') {
      const operand =
        minus === null
          ? toPattern(parser, item.operand, place)
          : negativeLiteral(parser, minus, item.operand);
      items.push({ kind: 'operand', operand });
    }
    minus = item.kind === 'minus' ? item.span : null;
  }
  const [first] = items;
  if (items.length === 1 && first.kind === 'operand') return first.operand;
  return { kind: 'chain', span, items };
}
