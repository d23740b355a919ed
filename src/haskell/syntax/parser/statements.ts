/** Statements of `do` blocks, qualifiers of comprehensions, and guards. */
import type { Expression, Statement } from '../tree.ts';
import { parseLocalBindings } from './bindings.ts';
import { atExpression, parseExpression } from './expressions.ts';
import type { Parser } from './parser.ts';
import { toPattern } from './patterns.ts';

function parseLetStatement(parser: Parser): Statement {
  const start = parser.advance().span;
  const bindings = parseLocalBindings(parser, 'let');
  if (!parser.accept('in')) return { kind: 'let', span: parser.spanFrom(start), bindings };
  parser.enter();
  const body = parser.leave(parseExpression(parser));
  const span = parser.spanFrom(start);
  const expression: Expression = { kind: 'let', span, bindings, body };
  return { kind: 'expression', span, expression };
}

function parseQualifier(parser: Parser): Statement {
  if (parser.at('let')) return parseLetStatement(parser);
  const first = parseExpression(parser);
  if (!parser.accept('<-')) return { kind: 'expression', span: first.span, expression: first };
  const expression = parseExpression(parser);
  const pattern = toPattern(parser, first, { kind: 'statement' });
  return { kind: 'bind', span: parser.spanFrom(first.span), pattern, expression };
}

export function parseQualifiers(parser: Parser): Statement[] {
  return parser.separated(',', parseQualifier);
}

/** Null at a token that starts no statement. */
export function parseStatement(parser: Parser): Statement | null {
  if (!parser.at('rec')) return atExpression(parser) ? parseQualifier(parser) : null;
  parser.enter();
  const start = parser.advance().span;
  const statements = parseStatementBlock(parser);
  return parser.leave({ kind: 'rec', span: parser.spanFrom(start), statements });
}

export function parseStatementBlock(parser: Parser): Statement[] {
  return parser.block('do', parseStatement);
}
