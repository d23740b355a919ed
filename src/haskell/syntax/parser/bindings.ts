/** Equations, pattern bindings, signatures and fixities (Report 4.4). */
import { isConstructorText } from '../lexer/characters.ts';
import type { Declaration } from '../module-tree.ts';
import type { Name } from '../name.ts';
import type { PatternPlace } from '../problems.ts';
import { joinSpans } from '../span.ts';
import type {
  Binding,
  Bindings,
  Expression,
  GuardedBody,
  RightHandSide,
  ValueDeclaration,
} from '../tree.ts';
import { atExpression, parseChain, parseExpression, subchain } from './expressions.ts';
import { parseOperator, parseUnqualifiedVariable } from './names.ts';
import type { Parser } from './parser.ts';
import { toPattern } from './patterns.ts';
import { parseInlinePragma } from './pragmas.ts';
import { parseQualifiers } from './statements.ts';
import { parseSignature } from './types.ts';

const HIGHEST_PRECEDENCE = 9;

export function parseGuardedBodies(parser: Parser, separator: '=' | '->'): GuardedBody[] {
  const bodies: GuardedBody[] = [];
  do {
    const start = parser.expect('|').span;
    const guards = parseQualifiers(parser);
    parser.expect(separator);
    const body = parseExpression(parser);
    bodies.push({ span: parser.spanFrom(start), guards, body });
  } while (parser.at('|'));
  return bodies;
}

function parseUnguardedBody(parser: Parser, separator: '=' | '->'): GuardedBody {
  const start = parser.expect(separator).span;
  const body = parseExpression(parser);
  return { span: parser.spanFrom(start), guards: [], body };
}

export function parseRightHandSide(parser: Parser, separator: '=' | '->'): RightHandSide {
  const bodies = parser.at('|')
    ? parseGuardedBodies(parser, separator)
    : [parseUnguardedBody(parser, separator)];
  return { bodies, where: parser.accept('where') ? parseLocalBindings(parser, 'where') : null };
}

export function parseLocalBindings(parser: Parser, keyword: 'let' | 'where'): Bindings {
  parser.enter();
  return parser.leave(bindingsOf(parser.block(keyword, parseValueDeclaration)));
}

export function bindingsOf(declarations: ValueDeclaration[]): Bindings {
  return { declarations: joinEquations(declarations), groups: [] };
}

/** Joins adjacent equations for one function. Two equations with no arguments stay a clash. */
export function joinEquations<Item extends Declaration>(declarations: Item[]): Item[] {
  const joined: Item[] = [];
  for (const declaration of declarations) {
    const last = joined.at(-1);
    if (
      last?.kind === 'function' &&
      declaration.kind === 'function' &&
      last.name.text === declaration.name.text &&
      last.clauses[0].patterns.length > 0
    ) {
      last.clauses.push(...declaration.clauses);
      last.span = joinSpans(last.span, declaration.span);
    } else {
      joined.push(declaration);
    }
  }
  return joined;
}

/** Null at a token that starts no such declaration. */
export function parseValueDeclaration(parser: Parser): ValueDeclaration | null {
  if (parser.at('infix') || parser.at('infixl') || parser.at('infixr')) return parseFixity(parser);
  if (parser.at('pragma')) return parseInlinePragma(parser);
  return atExpression(parser) ? finishValueDeclaration(parser, parseChain(parser)) : null;
}

function parseFixity(parser: Parser): ValueDeclaration {
  const { type, span: start } = parser.advance();
  const associativity = type === 'infixl' ? 'left' : type === 'infixr' ? 'right' : 'none';
  let precedence = HIGHEST_PRECEDENCE;
  const { literal, span } = parser.token;
  if (literal?.kind === 'integer') {
    parser.advance();
    precedence = Number(literal.value);
    if (precedence > HIGHEST_PRECEDENCE) {
      parser.fail({ kind: 'precedenceRange', span, precedence: literal.value });
    }
  }
  const names = parser.separated(',', parseOperator);
  const fixity = { associativity, precedence } as const;
  return { kind: 'fixity', span: parser.spanFrom(start), fixity, names };
}

/** The name of a variable that can be bound: not `_`. */
function variableName(expression: Expression): Name | null {
  return expression.kind === 'variable' && expression.name.text !== '_' ? expression.name : null;
}

/** The rest of a signature or a binding, whose left side has been read. */
export function finishValueDeclaration(parser: Parser, left: Expression): ValueDeclaration {
  const first = variableName(left);
  const names = first === null || first.qualifier !== null ? [] : [first];
  while (names.length > 0 && parser.accept(',')) names.push(parseUnqualifiedVariable(parser));
  if (names.length <= 1 && !parser.at('::')) return finishBinding(parser, left);
  parser.expect('::');
  const { wildcards } = parser;
  const signature = parseSignature(parser);
  if (parser.wildcards > wildcards) signature.partial = true;
  const span = parser.spanFrom(left.span);
  if (names.length <= 1 && (parser.at('=') || parser.at('|'))) {
    return finishBinding(parser, { kind: 'annotated', span, expression: left, signature });
  }
  if (names.length > 0) return { kind: 'signature', span, sort: 'value', names, signature };
  const patternSynonyms = parser.extensions.has('PatternSynonyms');
  return parser.fail({ kind: 'invalidSignature', span: left.span, left, patternSynonyms });
}

interface FunctionHead {
  name: Name;
  infix: boolean;
  operands: Expression[];
}

/** Reads a left side as a function and its arguments, if it is one (Report 4.4.3). */
function functionHead(left: Expression, later: Expression[]): FunctionHead | null {
  const applied: Expression[] = [];
  let head = left;
  for (; head.kind === 'application'; head = head.head) applied.push(head.argument);
  const operands = [...applied.reverse(), ...later];
  const name = variableName(head);
  if (name !== null) return { name, infix: false, operands };
  if (head.kind === 'parenthesised' && operands.length > 0) {
    return functionHead(head.inner, operands);
  }
  if (head.kind !== 'chain') return null;
  const { items } = head;
  const index = items.findLastIndex(
    (item) => item.kind === 'operator' && !isConstructorText(item.name.text),
  );
  const operator = index < 0 ? null : items[index];
  if (operator?.kind !== 'operator') return null;
  const sides = [subchain(items, 0, index), subchain(items, index + 1)];
  return { name: operator.name, infix: true, operands: [...sides, ...operands] };
}

function finishBinding(parser: Parser, left: Expression): Binding {
  const rightHandSide = parseRightHandSide(parser, '=');
  parser.settleExpressions(left.span.end);
  const span = parser.spanFrom(left.span);
  const head = functionHead(left, []);
  if (head === null) {
    return { kind: 'pattern', span, pattern: toPattern(parser, left), rightHandSide };
  }
  const { name, infix, operands } = head;
  const place: PatternPlace = infix ? { kind: 'operand', operator: name } : { kind: 'other' };
  const patterns = operands.map((operand) => toPattern(parser, operand, place));
  const clause = { span, patterns, rightHandSide, head: { name: { ...name }, infix } };
  return { kind: 'function', span, name, clauses: [clause] };
}
