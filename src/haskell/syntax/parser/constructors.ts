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
  const strict = mark?.strict ?? parser.strictFields;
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

/** As in GHC, a record's braces are read as a type, wherever they stand. Gives a stand-in. */
export function parseRecordType(parser: Parser): TypeSyntax {
  const start = parser.expect('{').span;
  const fields = parser.listUntil('}', parseFieldGroup).flat();
  const type: TypeSyntax = {
    kind: 'tuple',
    span: parser.spanFrom(start),
    elements: [],
    promoted: false,
  };
  parser.recordTypes.set(type, fields);
  return type;
}

/** The fields of a constructor with these arguments. */
function fieldsOf(parser: Parser, types: TypeSyntax[]): Pick<Shape, 'form' | 'fields'> {
  const labelled = types.length === 1 ? parser.recordTypes.get(types[0]) : undefined;
  if (labelled === undefined)
    return { form: 'prefix', fields: types.map((type) => fieldOf(parser, type)) };
  parser.recordTypes.delete(types[0]);
  return { form: 'record', fields: labelled };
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
  if (type.kind === 'tuple' && !parser.recordTypes.has(type))
    parser.fail({ kind: 'tupleConstructor', span, size: type.elements.length });
  if (type.kind === 'chain') {
    if (type.operators.length > 1) {
      parser.fail({ kind: 'malformedConstructor', span, text: parser.textOf(span), infix: true });
    }
    const name = constructorName(parser, type.operators[0], type);
    return { name, form: 'infix', fields: type.operands.map((side) => fieldOf(parser, side)) };
  }
  const { head, operands } = splitApplication(type);
  return { name: constructorName(parser, head, type), ...fieldsOf(parser, operands) };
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

function parseGadtType(parser: Parser): GadtType {
  const first = parseOperatorType(parser);
  const hasContext = parser.accept('=>');
  const parameters: TypeSyntax[] = [];
  let result = hasContext ? parseOperatorType(parser) : first;
  while (parser.accept('->')) {
    parameters.push(result);
    result = parseOperatorType(parser);
  }
  return { ...fieldsOf(parser, parameters), context: hasContext ? contextOf(first) : [], result };
}

/** `A, B :: type`. Null at a token that starts no constructor. */
export function parseGadtConstructors(parser: Parser): ConstructorDeclaration[] | null {
  if (!parser.at('constructor') && !parser.at('(')) return null;
  const names = parser.separated(',', parseConstructorName);
  parser.expect('::');
  const binders = parser.atWord('forall') ? parseForall(parser) : [];
  const shared = { binders, ...parseGadtType(parser) };
  const span = parser.spanFrom(names[0].span);
  return names.map((name, index) => ({
    span,
    name,
    implicit: [],
    ...copyUnlessFirst(shared, index),
  }));
}
