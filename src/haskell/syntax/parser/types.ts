/** Types, kinds and contexts (Report 4.1). */
import type { TokenType } from '../lexer/token.ts';
import type { Name } from '../name.ts';
import { joinSpans } from '../span.ts';
import type { Span } from '../span.ts';
import type { Signature, TypeBinder, TypeSyntax } from '../type-tree.ts';
import { parseRecordType } from './constructors.ts';
import {
  acceptTupleName,
  atOperator,
  builtinName,
  isOperatorToken,
  nameOf,
  parseOperator,
} from './names.ts';
import type { Parser } from './parser.ts';

const ATOM_STARTS = new Set<TokenType>([
  'constructor',
  'literal',
  '(',
  '[',
  '{',
  '_',
  'prefix!',
  'prefix~',
]);

export function signatureOf(type: TypeSyntax): Signature {
  return { type, implicit: [] };
}

export function parseSignature(parser: Parser): Signature {
  return signatureOf(parseType(parser));
}

/** A type with an optional kind annotation, as between brackets. */
export function parseKindedType(parser: Parser): TypeSyntax {
  const type = parseType(parser);
  if (!parser.accept('::')) return type;
  const annotation = parseType(parser);
  return { kind: 'annotated', span: parser.spanFrom(type.span), type, annotation };
}

export function parseType(parser: Parser): TypeSyntax {
  parser.enter();
  const start = parser.token.span;
  if (parser.atWord('forall')) {
    const binders = parseForall(parser);
    const body = parseType(parser);
    return parser.leave({ kind: 'forall', span: parser.spanFrom(start), binders, body });
  }
  if (parser.token.text.startsWith('?') && parser.at('variable'))
    return parser.leave(parseImplicitParameter(parser));
  const left = parseOperatorType(parser);
  if (parser.accept('=>')) {
    const body = parseType(parser);
    const context = contextOf(left);
    return parser.leave({ kind: 'qualified', span: parser.spanFrom(start), context, body });
  }
  if (!parser.accept('->')) return parser.leave(left);
  const to = parseType(parser);
  return parser.leave({ kind: 'function', span: parser.spanFrom(start), from: left, to });
}

function parseImplicitParameter(parser: Parser): TypeSyntax {
  const { span, text } = parser.advance();
  parser.expect('::');
  const type = parseType(parser);
  return { kind: 'implicit', span: parser.spanFrom(span), label: text.slice(1), type };
}

export function withoutParentheses(type: TypeSyntax): TypeSyntax {
  return type.kind === 'parenthesised' ? withoutParentheses(type.inner) : type;
}

/** The constraints of what turned out to stand before `=>`. */
export function contextOf(type: TypeSyntax): TypeSyntax[] {
  const inner = withoutParentheses(type);
  return inner.kind === 'tuple' && !inner.promoted ? inner.elements : [type];
}

/** `forall a b.` */
export function parseForall(parser: Parser): TypeBinder[] {
  parser.require('ExplicitForAll', 'explicitForall', parser.advance().span);
  const binders: TypeBinder[] = [];
  while (!parser.acceptWord('.')) {
    if (parser.at('->')) {
      parser.fail({ kind: 'unsupported', span: parser.token.span, what: 'a visible ‘forall’' });
    }
    binders.push(parseBinder(parser));
  }
  return binders;
}

function parseBinder(parser: Parser): TypeBinder {
  const start = parser.token.span;
  const inferred = parser.accept('{');
  const parenthesised = !inferred && parser.accept('(');
  const name = nameOf(parser.expect('variable'));
  const annotated = parenthesised || (inferred && parser.at('::'));
  if (annotated) parser.expect('::');
  const annotation = annotated ? parseType(parser) : null;
  if (inferred || parenthesised) parser.expect(inferred ? '}' : ')');
  return { span: parser.spanFrom(start), name, annotation, inferred };
}

function namedType(name: Name, promoted = false, span: Span = name.span): TypeSyntax {
  return /^[\p{Ll}\p{Lo}_]/u.test(name.text)
    ? { kind: 'variable', span, name }
    : { kind: 'constructor', span, name, promoted };
}

function atPromotedOperator(parser: Parser): boolean {
  return parser.at("'") && (isOperatorToken(parser.peek(1)) || parser.peek(1).type === '`');
}

function parseTypeOperator(parser: Parser): TypeSyntax {
  const start = parser.token.span;
  const promoted = parser.accept("'");
  const name = parseOperator(parser);
  if (name.text === '%' && parser.token.span.start === name.span.end) {
    parser.require('LinearTypes', 'linearFunction', name.span);
  }
  return namedType(name, promoted, parser.spanFrom(start));
}

/** Applications with operators between them, and no arrow. */
export function parseOperatorType(parser: Parser): TypeSyntax {
  const operands = [parseApplicationType(parser)];
  const operators: TypeSyntax[] = [];
  while (atOperator(parser) || atPromotedOperator(parser)) {
    operators.push(parseTypeOperator(parser));
    operands.push(parseApplicationType(parser));
  }
  if (operators.length === 0) return operands[0];
  return { kind: 'chain', span: parser.spanFrom(operands[0].span), operands, operators };
}

function atStar(parser: Parser): boolean {
  return parser.atWord('*') && parser.extensions.has('StarIsType');
}

export function atTypeAtom(parser: Parser): boolean {
  const { type, text, qualifier } = parser.token;
  if (type === 'variable') return qualifier === null && text !== 'forall';
  if (type === "'") return !atPromotedOperator(parser);
  return ATOM_STARTS.has(type) || atStar(parser);
}

function parseApplicationType(parser: Parser): TypeSyntax {
  if (atOperator(parser) && !atStar(parser)) {
    const operator = parseOperator(parser);
    parser.fail({ kind: 'lonelyTypeOperator', span: operator.span, operator });
  }
  let head = parseTypeAtom(parser);
  while (atTypeAtom(parser) || parser.at('prefix@')) {
    const kind = parser.accept('prefix@') ? 'kindApplication' : 'application';
    const argument = parseTypeAtom(parser);
    head = { kind, span: parser.spanFrom(head.span), head, argument };
  }
  return head;
}

export function parseTypeAtom(parser: Parser): TypeSyntax {
  if (!atTypeAtom(parser)) parser.unexpected();
  if (parser.at('{')) return parseRecordType(parser);
  const token = parser.advance();
  const { span, literal } = token;
  switch (token.type) {
    case '_':
      parser.wildcards++;
      return { kind: 'wildcard', span };
    case '(':
      return parseParenthesisedType(parser, span, false);
    case '[':
      return parseListType(parser, span, false);
    case "'":
      return parsePromoted(parser, span);
    case 'prefix!':
    case 'prefix~':
      return parseMarkedType(parser, span, token.type === 'prefix!');
    case 'literal':
      if (literal?.kind === 'integer') return { kind: 'natural', span, value: literal.value };
      if (literal?.kind === 'string') return { kind: 'symbol', span, value: literal.value };
      if (literal?.kind !== 'char') return parser.unexpected(token);
      return { kind: 'character', span, value: String.fromCodePoint(literal.value) };
    default:
      return namedType(nameOf(token));
  }
}

function parseMarkedType(parser: Parser, start: Span, strict: boolean): TypeSyntax {
  const type = parseTypeAtom(parser);
  parser.strictness.set(type, { span: joinSpans(start, type.span), strict });
  return type;
}

function parsePromoted(parser: Parser, start: Span): TypeSyntax {
  if (parser.accept('(')) return parseParenthesisedType(parser, start, true);
  if (parser.accept('[')) return parseListType(parser, start, true);
  const name = nameOf(parser.expect('constructor'));
  return namedType(name, true, parser.spanFrom(start));
}

function parseParenthesisedType(parser: Parser, start: Span, promoted: boolean): TypeSyntax {
  if (parser.accept(')')) {
    return { kind: 'tuple', span: parser.spanFrom(start), elements: [], promoted };
  }
  const tupleName = acceptTupleName(parser, start);
  if (tupleName !== null) return namedType(tupleName, promoted);
  if (parser.at(',')) {
    while (parser.at(',')) parser.advance();
    parser.unexpected();
  }
  const isOperator =
    isOperatorToken(parser.token) && !atStar(parser) && parser.peek(1).type === ')';
  if (isOperator || parser.at('->')) {
    const token = parser.advance();
    parser.expect(')');
    return namedType(nameOf(token, parser.spanFrom(start)), promoted);
  }
  const elements = parser.listUntil(')', parseKindedType);
  const span = parser.spanFrom(start);
  return elements.length === 1
    ? { kind: 'parenthesised', span, inner: elements[0] }
    : { kind: 'tuple', span, elements, promoted };
}

function parseListType(parser: Parser, start: Span, promoted: boolean): TypeSyntax {
  const elements = parser.listUntil(']', parseKindedType);
  const span = parser.spanFrom(start);
  if (promoted || elements.length > 1) return { kind: 'promotedList', span, elements };
  if (elements.length === 0) return namedType(builtinName('[]', span));
  return { kind: 'list', span, element: elements[0] };
}

/** The head of an application, and its arguments from left to right. */
export function splitApplication(type: TypeSyntax): { head: TypeSyntax; operands: TypeSyntax[] } {
  const operands: TypeSyntax[] = [];
  let head = type;
  for (; head.kind === 'application'; head = head.head) operands.push(head.argument);
  return { head, operands: operands.reverse() };
}
