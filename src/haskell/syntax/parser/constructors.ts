/** The constructors of a data declaration, in ordinary and in GADT syntax (Report 4.2.1). */
import { isConstructorText } from '../lexer/characters.ts';
import type { ConstructorDeclaration, ConstructorField } from '../module-tree.ts';
import type { Name } from '../name.ts';
import type { TypeSyntax } from '../type-tree.ts';
import { parseConstructorName, parseUnqualifiedVariable } from './names.ts';
import type { Parser } from './parser.ts';
import { contextOf, parseForall, parseOperatorType, parseType, splitApplication } from './types.ts';

type Shape = Pick<ConstructorDeclaration, 'name' | 'form' | 'fields'>;

function fieldOf(parser: Parser, type: TypeSyntax): ConstructorField {
  const mark = parser.strictness.get(type);
  parser.strictness.delete(type);
  if (mark?.strict === false) parser.require('StrictData', 'lazyField', mark.span);
  const strict = mark?.strict ?? parser.extensions.has('StrictData');
  return { span: mark?.span ?? type.span, label: null, strict, type };
}

/** Later phases write into trees, so each of several names that share a type gets its own copy. */
function copyUnlessFirst<Tree>(tree: Tree, index: number): Tree {
  return index === 0 ? tree : structuredClone(tree);
}

function parseFieldGroup(parser: Parser): ConstructorField[] {
  const labels = parser.separated(',', parseUnqualifiedVariable);
  parser.expect('::');
  const field = fieldOf(parser, parseType(parser));
  const span = parser.spanFrom(labels[0].span);
  return labels.map((label, index) => ({ ...copyUnlessFirst(field, index), span, label }));
}

function parseRecordFields(parser: Parser): ConstructorField[] {
  parser.expect('{');
  return parser.listUntil('}', parseFieldGroup).flat();
}

function constructorName(parser: Parser, type: TypeSyntax, whole: TypeSyntax): Name {
  const mark = parser.strictness.get(type);
  if ((type.kind !== 'constructor' && type.kind !== 'variable') || mark !== undefined) {
    const span = mark?.span ?? whole.span;
    parser.fail({ kind: 'malformedConstructor', span, text: parser.textOf(span), infix: false });
  }
  const { span, text } = type.name;
  return isConstructorText(text) ? type.name : parser.fail({ kind: 'notAConstructor', span, text });
}

function finishShape(parser: Parser, type: TypeSyntax): Shape {
  const { span } = type;
  if (type.kind === 'tuple')
    parser.fail({ kind: 'tupleConstructor', span, size: type.elements.length });
  if (type.kind === 'chain') {
    if (type.operators.length > 1) {
      parser.fail({ kind: 'malformedConstructor', span, text: parser.textOf(span), infix: true });
    }
    const name = constructorName(parser, type.operators[0], type);
    return { name, form: 'infix', fields: type.operands.map((side) => fieldOf(parser, side)) };
  }
  const { head, operands } = splitApplication(type);
  const name = constructorName(parser, head, type);
  if (operands.length === 0 && parser.at('{')) {
    return { name, form: 'record', fields: parseRecordFields(parser) };
  }
  return { name, form: 'prefix', fields: operands.map((operand) => fieldOf(parser, operand)) };
}

export function parseConstructor(parser: Parser): ConstructorDeclaration {
  const start = parser.token.span;
  const binders = parser.atWord('forall') ? parseForall(parser) : [];
  const first = parseOperatorType(parser);
  const hasContext = parser.accept('=>');
  const context = hasContext ? contextOf(first) : [];
  const shape = finishShape(parser, hasContext ? parseOperatorType(parser) : first);
  return { span: parser.spanFrom(start), ...shape, binders, implicit: [], context, result: null };
}

type GadtType = Pick<ConstructorDeclaration, 'form' | 'context' | 'fields' | 'result'>;

function parseGadtType(parser: Parser, context: TypeSyntax[] | null): GadtType {
  if (parser.at('{')) {
    const fields = parseRecordFields(parser);
    parser.expect('->');
    return { form: 'record', context: context ?? [], fields, result: parseType(parser) };
  }
  const fields: ConstructorField[] = [];
  let result = parseOperatorType(parser);
  if (context === null && parser.accept('=>')) return parseGadtType(parser, contextOf(result));
  while (parser.accept('->')) {
    fields.push(fieldOf(parser, result));
    result = parseOperatorType(parser);
  }
  return { form: 'prefix', context: context ?? [], fields, result };
}

/** `A, B :: type`. Null at a token that starts no constructor. */
export function parseGadtConstructors(parser: Parser): ConstructorDeclaration[] | null {
  if (!parser.at('constructor') && !parser.at('(')) return null;
  const names = parser.separated(',', parseConstructorName);
  parser.expect('::');
  const binders = parser.atWord('forall') ? parseForall(parser) : [];
  const shared = { binders, ...parseGadtType(parser, null) };
  const span = parser.spanFrom(names[0].span);
  return names.map((name, index) => ({
    span,
    name,
    implicit: [],
    ...copyUnlessFirst(shared, index),
  }));
}
