/** What stands between parentheses or square brackets: sections, tuples, lists and the like. */
import type { Span } from '../span.ts';
import { joinSpans } from '../span.ts';
import type { Expression } from '../tree.ts';
import { namedExpression, parseChain, parseExpression, withAnnotation } from './expressions.ts';
import {
  acceptTupleName,
  atOperator,
  atParenthesisedOperator,
  builtinName,
  parseAnyName,
  parseOperator,
} from './names.ts';
import type { Parser } from './parser.ts';
import { standIn } from './patterns.ts';
import { parseSelection } from './records.ts';
import { parseQualifiers } from './statements.ts';

/** An expression, a view pattern, or a section whose span does not yet take in its parentheses. */
function parseEnclosed(parser: Parser): { expression: Expression; isSection: boolean } {
  const start = parser.token.span;
  if (atOperator(parser) && !parser.atWord('-')) {
    const operator = namedExpression(parseOperator(parser));
    const operand = parseChain(parser);
    const span = parser.spanFrom(start);
    return { expression: { kind: 'rightSection', span, operator, operand }, isSection: true };
  }
  const chain = parseChain(parser, true);
  if (chain.kind === 'leftSection' && chain.span.end === chain.operator.span.end) {
    return { expression: chain, isSection: true };
  }
  const view = withAnnotation(parser, chain);
  if (!parser.accept('->')) return { expression: view, isSection: false };
  parser.enter();
  const inner = parser.leave(parseElement(parser));
  return { expression: standIn(parser, start, { kind: 'view', view, inner }), isSection: false };
}

function elementOf(parser: Parser, enclosed: ReturnType<typeof parseEnclosed>): Expression {
  const { expression: section, isSection } = enclosed;
  if (isSection) parser.deferred.push({ kind: 'bareSection', span: section.span, section });
  return section;
}

/** An element of a tuple or a list, or the value of a field. */
export function parseElement(parser: Parser): Expression {
  return elementOf(parser, parseEnclosed(parser));
}

export function parseParenthesised(parser: Parser): Expression {
  if (atParenthesisedOperator(parser)) return namedExpression(parseAnyName(parser));
  const start = parser.advance().span;
  const name = acceptTupleName(parser, start);
  if (name !== null) return namedExpression(name);
  if (parser.at(',')) return parseTuple(parser, start, null);
  if (parser.at('prefix.')) {
    const section = parseSelection(parser, null);
    parser.expect(')');
    return { ...section, span: parser.spanFrom(start) };
  }
  const first = parseEnclosed(parser);
  if (!parser.accept(')')) return parseTuple(parser, start, elementOf(parser, first));
  const span = parser.spanFrom(start);
  const inner = first.expression;
  return first.isSection ? { ...inner, span } : { kind: 'parenthesised', span, inner };
}

function parseTuple(parser: Parser, start: Span, first: Expression | null): Expression {
  const elements = [first];
  while (parser.accept(',')) {
    elements.push(parser.at(',') || parser.at(')') ? null : parseElement(parser));
  }
  parser.expect(')');
  const span = parser.spanFrom(start);
  if (elements.includes(null)) parser.require('TupleSections', 'tupleSection', span);
  return { kind: 'tuple', span, elements };
}

export function parseBracketed(parser: Parser): Expression {
  const start = parser.advance().span;
  if (parser.accept(']')) return namedExpression(builtinName('[]', parser.spanFrom(start)));
  if (parser.at('|') && parser.token.span.start === start.end) {
    const span = joinSpans(start, parser.token.span);
    parser.fail({ kind: 'unsupported', span, what: 'Template Haskell' });
  }
  const elements = parser.separated(',', parseElement);
  if (elements.length === 1 && parser.accept('|')) {
    return parseComprehension(parser, start, elements[0]);
  }
  if (elements.length <= 2 && parser.accept('..')) {
    const to = parser.at(']') ? null : parseExpression(parser);
    parser.expect(']');
    const next = elements.at(1) ?? null;
    return { kind: 'range', span: parser.spanFrom(start), from: elements[0], next, to };
  }
  parser.expect(']');
  return { kind: 'list', span: parser.spanFrom(start), elements };
}

function parseComprehension(parser: Parser, start: Span, result: Expression): Expression {
  const branches = parser.separated('|', parseQualifiers);
  if (branches.length > 1) {
    const span = parser.spanFrom(branches[0][0].span);
    parser.require('ParallelListComp', 'parallelComprehension', span);
  }
  parser.expect(']');
  return { kind: 'comprehension', span: parser.spanFrom(start), result, branches };
}
