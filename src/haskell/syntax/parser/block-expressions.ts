/** The expressions that begin with a keyword or a backslash and reach as far right as they can. */
import type { Span } from '../span.ts';
import type { Clause, Expression, Pattern } from '../tree.ts';
import { parseGuardedBodies, parseLocalBindings, parseRightHandSide } from './bindings.ts';
import { atAtom, atExpression, parseAtom, parseExpression } from './expressions.ts';
import type { Parser } from './parser.ts';
import { parsePattern, toPattern } from './patterns.ts';
import { parseStatementBlock } from './statements.ts';

export function parseBlockExpression(parser: Parser): Expression {
  const { type, span: start, qualifier } = parser.advance();
  if (type === '\\') return parseLambda(parser, start);
  if (type === 'if') return parseIf(parser, start);
  if (type === 'proc') {
    const pattern = toPattern(parser, parseAtom(parser));
    parser.expect('->');
    const command = parseExpression(parser);
    return { kind: 'proc', span: parser.spanFrom(start), pattern, command };
  }
  if (type === 'let') {
    const bindings = parseLocalBindings(parser, 'let');
    parser.expect('in');
    const body = parseExpression(parser);
    return { kind: 'let', span: parser.spanFrom(start), bindings, body };
  }
  if (type === 'case') {
    const scrutinee = parseExpression(parser);
    parser.expect('of');
    const clauses = parseAlternatives(parser, start);
    return { kind: 'case', span: parser.spanFrom(start), scrutinee, clauses };
  }
  if (qualifier !== null) parser.require('QualifiedDo', 'qualifiedDo', start, parser.textOf(start));
  const statements = parseStatementBlock(parser);
  const span = parser.spanFrom(start);
  return {
    kind: 'do',
    span,
    statements,
    recursive: type === 'mdo',
    ...(qualifier === null ? {} : { qualifier }),
  };
}

function parseArgumentPatterns(parser: Parser): Pattern[] {
  const patterns: Pattern[] = [];
  while (atAtom(parser)) patterns.push(toPattern(parser, parseAtom(parser)));
  return patterns;
}

function finishAlternative(parser: Parser, start: Span, patterns: Pattern[]): Clause {
  const rightHandSide = parseRightHandSide(parser, '->');
  return { span: parser.spanFrom(start), patterns, rightHandSide };
}

function parseAlternative(parser: Parser): Clause | null {
  if (!atExpression(parser)) return null;
  return finishAlternative(parser, parser.token.span, [parsePattern(parser)]);
}

function parsePluralAlternative(parser: Parser): Clause | null {
  if (!atAtom(parser) && !parser.at('->') && !parser.at('|')) return null;
  return finishAlternative(parser, parser.token.span, parseArgumentPatterns(parser));
}

function parseAlternatives(parser: Parser, start: Span): Clause[] {
  const clauses = parser.block('of', parseAlternative);
  if (clauses.length === 0) parser.require('EmptyCase', 'emptyCase', parser.spanFrom(start));
  return clauses;
}

function parseLambda(parser: Parser, start: Span): Expression {
  if (parser.at('case')) {
    parser.require('LambdaCase', 'lambdaCase', parser.advance().span);
    const clauses = parseAlternatives(parser, start);
    return { kind: 'lambdaCase', span: parser.spanFrom(start), clauses, plural: false };
  }
  if (parser.extensions.has('LambdaCase') && parser.acceptWord('cases')) {
    const clauses = parser.block('of', parsePluralAlternative);
    if (clauses.length === 0) parser.unexpected();
    return { kind: 'lambdaCase', span: parser.spanFrom(start), clauses, plural: true };
  }
  const patterns = parseArgumentPatterns(parser);
  parser.expect('->');
  const body = parseExpression(parser);
  const span = parser.spanFrom(start);
  if (patterns.length === 0) parser.undecided.push({ kind: 'emptyLambda', span });
  const rightHandSide = { bodies: [{ span: body.span, guards: [], body }], where: null };
  return { kind: 'lambda', span, clause: { span, patterns, rightHandSide } };
}

/** In a `do` block, `then` and `else` may start lines level with their `if` (Report 3.6). */
function parseBranch(parser: Parser, keyword: 'then' | 'else'): Expression {
  parser.acceptSemicolon();
  parser.expect(keyword);
  return parseExpression(parser);
}

function parseIf(parser: Parser, start: Span): Expression {
  const next = parser.peek(0).type;
  if (next === '|' || next === '{') return parseMultiWayIf(parser, start);
  const condition = parseExpression(parser);
  const consequent = parseBranch(parser, 'then');
  const alternative = parseBranch(parser, 'else');
  return { kind: 'if', span: parser.spanFrom(start), condition, consequent, alternative };
}

function parseMultiWayIf(parser: Parser, start: Span): Expression {
  const explicit = parser.openExplicit();
  if (!explicit && !parser.openImplicit('if', { mayAlign: true, separatesItems: false })) {
    parser.unexpected();
  }
  const alternatives = parseGuardedBodies(parser, '->');
  if (explicit) parser.expect('}');
  else parser.closeBlock();
  parser.require('MultiWayIf', 'multiWayIf', start);
  return { kind: 'multiIf', span: parser.spanFrom(start), alternatives };
}
