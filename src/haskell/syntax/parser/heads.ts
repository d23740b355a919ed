/** The left sides of type and class declarations. They are read as types, and then taken apart. */
import type { DeclarationHead } from '../module-tree.ts';
import type { Name } from '../name.ts';
import type { TypeBinder, TypeSyntax } from '../type-tree.ts';
import type { Parser } from './parser.ts';
import {
  contextOf,
  parseOperatorType,
  parseType,
  splitApplication,
  withoutParentheses,
} from './types.ts';

interface Applied {
  name: Name;
  operands: TypeSyntax[];
}

function appliedName(type: TypeSyntax): Applied | null {
  const { head, operands } = splitApplication(type);
  if (head.kind === 'constructor') return { name: head.name, operands };
  if (head.kind === 'parenthesised') {
    const inner = appliedName(head.inner);
    return inner && { name: inner.name, operands: [...inner.operands, ...operands] };
  }
  if (head.kind !== 'chain' || head.operators.length > 1) return null;
  const [operator] = head.operators;
  return operator.kind === 'constructor' ? { name: operator.name, operands: head.operands } : null;
}

function binderOf(type: TypeSyntax): TypeBinder | null {
  const inner = withoutParentheses(type);
  const variable = inner.kind === 'annotated' ? inner.type : inner;
  if (variable.kind !== 'variable') return null;
  const annotation = inner.kind === 'annotated' ? inner.annotation : null;
  return { span: type.span, name: variable.name, annotation, inferred: false };
}

/** `keyword` names the sort of declaration, for a message. */
export function headOf(
  parser: Parser,
  keyword: string,
  type: TypeSyntax,
  resultKind: TypeSyntax | null,
): DeclarationHead {
  const { name, operands } =
    appliedName(type) ?? parser.fail({ kind: 'malformedHead', span: type.span, head: type });
  const count = operands.length;
  const parameters = operands.map((operand) => {
    const inner = withoutParentheses(operand);
    const { span } = inner;
    return (
      binderOf(operand) ??
      parser.fail({ kind: 'notAParameter', span, type: inner, keyword, name, count })
    );
  });
  return { name, parameters, resultKind, implicit: [] };
}

/** A head, and the context that may come before it. */
export function parseContextAndHead(parser: Parser): {
  context: TypeSyntax | null;
  constraints: TypeSyntax[];
  type: TypeSyntax;
} {
  const first = parseOperatorType(parser);
  if (!parser.accept('=>')) return { context: null, constraints: [], type: first };
  return { context: first, constraints: contextOf(first), type: parseOperatorType(parser) };
}

export function parseResultKind(parser: Parser): TypeSyntax | null {
  return parser.accept('::') ? parseType(parser) : null;
}
