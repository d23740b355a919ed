/** Names, in their prefix and infix forms (Report 3.2). */
import type { Token, TokenType } from '../lexer/token.ts';
import type { Name } from '../name.ts';
import type { Span } from '../span.ts';
import type { Parser } from './parser.ts';

export function nameOf(token: Token, span: Span = token.span): Name {
  return { span, qualifier: token.qualifier, text: token.text, id: '' };
}

/** A name that is built-in syntax, such as `()`. */
export function builtinName(text: string, span: Span): Name {
  return { span, qualifier: null, text, id: '' };
}

export function isOperatorToken({ type }: Token): boolean {
  return type === 'operator' || type === 'constructorOperator';
}

export function atOperator(parser: Parser): boolean {
  return isOperatorToken(parser.token) || parser.at('`');
}

/** Whether an operator in parentheses comes next. */
export function atParenthesisedOperator(parser: Parser): boolean {
  return parser.at('(') && isOperatorToken(parser.peek(1)) && parser.peek(2).type === ')';
}

/** `+` or `` `div` ``. */
export function parseOperator(parser: Parser): Name {
  if (isOperatorToken(parser.token)) return nameOf(parser.advance());
  const { span } = parser.expect('`');
  const isName = parser.at('constructor') || parser.at('_');
  const token = isName ? parser.advance() : parser.expect('variable');
  parser.expect('`');
  return nameOf(token, parser.spanFrom(span));
}

function parsePrefixName(parser: Parser, word: TokenType, symbol: TokenType): Name {
  if (!parser.at('(')) return nameOf(parser.expect(word));
  const { span } = parser.advance();
  const token = parser.expect(symbol);
  parser.expect(')');
  return nameOf(token, parser.spanFrom(span));
}

/** `x` or `(+)`. */
export function parseVariable(parser: Parser): Name {
  return parsePrefixName(parser, 'variable', 'operator');
}

/** `Just` or `(:|)`. */
export function parseConstructorName(parser: Parser): Name {
  return parsePrefixName(parser, 'constructor', 'constructorOperator');
}

/** A variable or a constructor. */
export function parseAnyName(parser: Parser): Name {
  const { type } = parser.at('(') ? parser.peek(1) : parser.token;
  const isConstructor = type === 'constructor' || type === 'constructorOperator';
  return isConstructor ? parseConstructorName(parser) : parseVariable(parser);
}

/** A variable in a place where the grammar has no qualified names. */
export function parseUnqualifiedVariable(parser: Parser): Name {
  const token = parser.at('(') ? parser.peek(1) : parser.token;
  return token.qualifier === null ? parseVariable(parser) : parser.unexpected(token);
}

/** After `(`, the commas and the `)` of a tuple's constructor, if they come next. */
export function acceptTupleName(parser: Parser, start: Span): Name | null {
  let commas = 0;
  while (parser.peek(commas).type === ',') commas++;
  if (parser.peek(commas).type !== ')') return null;
  for (let count = 0; count < commas; count++) parser.expect(',');
  parser.expect(')');
  return builtinName(`(${','.repeat(commas)})`, parser.spanFrom(start));
}
