/**
 * Operators, applications and atoms (Report 3). As in GHC, a pattern is first read as an expression,
 * because only what follows tells them apart; `patterns.ts` converts it.
 */
import { isConstructorText } from '../lexer/characters.ts';
import type { TokenType } from '../lexer/token.ts';
import type { Name } from '../name.ts';
import { joinSpans } from '../span.ts';
import type { ChainItem, Expression } from '../tree.ts';
import { parseBlockExpression } from './block-expressions.ts';
import { parseBracketed, parseParenthesised } from './brackets.ts';
import { atOperator, nameOf, parseOperator } from './names.ts';
import type { Parser } from './parser.ts';
import { standIn } from './patterns.ts';
import { parseRecordBraces, parseSelection } from './records.ts';
import { parseSignature, parseTypeAtom } from './types.ts';

const BLOCK_STARTS = new Set<TokenType>(['\\', 'let', 'if', 'case', 'do', 'mdo', 'proc']);

const ATOM_STARTS = new Set<TokenType>([
  'variable',
  'constructor',
  'literal',
  '_',
  '(',
  '[',
  'prefix!',
  'prefix~',
  "'",
  "''",
  ...BLOCK_STARTS,
]);

const BLOCK_KINDS = new Set<Expression['kind']>([
  'lambda',
  'lambdaCase',
  'let',
  'if',
  'case',
  'do',
  'proc',
]);

export function atAtom(parser: Parser): boolean {
  return ATOM_STARTS.has(parser.token.type);
}

export function atExpression(parser: Parser): boolean {
  return atAtom(parser) || parser.atWord('-');
}

/** A variable or a constructor, as the name's spelling says. */
export function namedExpression(name: Name): Expression {
  return { kind: isConstructorText(name.text) ? 'constructor' : 'variable', span: name.span, name };
}

export function parseExpression(parser: Parser): Expression {
  return withAnnotation(parser, parseChain(parser));
}

function parseFeed(parser: Parser, arrow: Expression): Expression {
  const higherOrder = parser.advance().type === '-<<';
  parser.enter();
  const input = parser.leave(parseExpression(parser));
  return { kind: 'feed', span: parser.spanFrom(arrow.span), arrow, input, higherOrder };
}

/** Adds the `:: type`, or the `-< input`, that may follow an expression. */
export function withAnnotation(parser: Parser, expression: Expression): Expression {
  if (parser.at('-<') || parser.at('-<<')) return parseFeed(parser, expression);
  if (!parser.accept('::')) return expression;
  const signature = parseSignature(parser);
  return { kind: 'annotated', span: parser.spanFrom(expression.span), expression, signature };
}

function chainOf(items: ChainItem<Expression>[]): Expression {
  const [first] = items;
  if (items.length === 1 && first.kind === 'operand') return first.operand;
  return { kind: 'chain', span: spanOfItems(items), items };
}

function spanOfItems(items: ChainItem<Expression>[]): Expression['span'] {
  const [first, last] = [items[0], items[items.length - 1]].map((item) => {
    if (item.kind === 'minus') return item.span;
    return item.kind === 'operand' ? item.operand.span : item.name.span;
  });
  return joinSpans(first, last);
}

/** Part of a chain as an expression of its own. */
export function subchain(items: ChainItem<Expression>[], from: number, to?: number): Expression {
  return chainOf(items.slice(from, to));
}

/** Operands with operators between them. With `section`, an operator may come last. */
export function parseChain(parser: Parser, section = false): Expression {
  const items: ChainItem<Expression>[] = [];
  for (;;) {
    if (parser.atWord('-')) items.push({ kind: 'minus', span: parser.advance().span });
    items.push({ kind: 'operand', operand: parseApplication(parser) });
    if (!atOperator(parser)) return chainOf(items);
    const name = parseOperator(parser);
    if (section && !atExpression(parser)) {
      const operand = chainOf(items);
      const span = parser.spanFrom(operand.span);
      return { kind: 'leftSection', span, operand, operator: namedExpression(name) };
    }
    items.push({ kind: 'operator', name });
  }
}

function checkBlockArgument(parser: Parser, block: Expression): void {
  if (BLOCK_KINDS.has(block.kind) && !parser.extensions.has('BlockArguments')) {
    parser.undecided.push({ kind: 'blockArgument', span: block.span, block });
  }
}

function parseApplication(parser: Parser): Expression {
  let head = parseAtom(parser);
  for (;;) {
    if (parser.accept('prefix@')) {
      const argument = parseTypeAtom(parser);
      head = { kind: 'typeApplication', span: parser.spanFrom(head.span), head, argument };
      const written = parser.textOf(argument.span);
      parser.require('TypeApplications', 'typeApplication', head.span, written);
    } else if (atAtom(parser)) {
      const argument = parseAtom(parser);
      checkBlockArgument(parser, head);
      checkBlockArgument(parser, argument);
      head = { kind: 'application', span: parser.spanFrom(head.span), head, argument };
    } else {
      return head;
    }
  }
}

/** What can be an argument without parentheses. */
export function parseAtom(parser: Parser): Expression {
  parser.enter();
  const { type, span } = parser.token;
  if (BLOCK_STARTS.has(type)) return parser.leave(parseBlockExpression(parser));
  if (type === 'prefix!' || type === 'prefix~') {
    parser.advance();
    const inner = parseAtom(parser);
    const kind = type === 'prefix!' ? 'bang' : 'lazy';
    return parser.leave(standIn(parser, span, { kind, inner }));
  }
  let atom = parseSimpleAtom(parser);
  if (atom.kind === 'variable' && atom.name.text !== '_' && parser.accept('tight@')) {
    const inner = parseAtom(parser);
    return parser.leave(standIn(parser, span, { kind: 'as', name: atom.name, inner }));
  }
  while (parser.at('{') || parser.at('tight.')) {
    atom = parser.at('{') ? parseRecordBraces(parser, atom) : parseSelection(parser, atom);
  }
  return parser.leave(atom);
}

function parseSimpleAtom(parser: Parser): Expression {
  const { token } = parser;
  const { span, literal } = token;
  if (literal !== null) {
    parser.advance();
    return { kind: 'literal', span, literal };
  }
  switch (token.type) {
    case 'variable':
    case '_':
      return { kind: 'variable', span, name: nameOf(parser.advance()) };
    case 'constructor':
      return { kind: 'constructor', span, name: nameOf(parser.advance()) };
    case '(':
      return parseParenthesised(parser);
    case '[':
      return parseBracketed(parser);
    case "'":
    case "''":
      return parseQuotedName(parser);
    default:
      return parser.unexpected();
  }
}

/** Template Haskell's `'name`, which is how GHC reads a string in single quotes. */
function parseQuotedName(parser: Parser): Expression {
  const quote = parser.advance();
  if (!parser.at('variable') && !parser.at('constructor')) {
    if (quote.type === "''") parser.fail({ kind: 'emptyQuotes', span: quote.span });
    parser.unexpected();
  }
  parser.advance();
  const span = parser.spanFrom(quote.span);
  const text = parser.textOf(span);
  parser.require('TemplateHaskellQuotes', 'quotation', span, text);
  return { kind: 'literal', span, literal: { kind: 'string', text, value: text } };
}
