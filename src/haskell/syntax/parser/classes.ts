/** Class and instance declarations (Report 4.3). */
import type {
  ClassDeclaration,
  DataInstance,
  FamilyDeclaration,
  FamilyEquation,
  InstanceDeclaration,
} from '../module-tree.ts';
import type { Name } from '../name.ts';
import type { ValueDeclaration } from '../tree.ts';
import { bindingsOf, parseValueDeclaration } from './bindings.ts';
import { headOf, parseContextAndHead } from './heads.ts';
import { nameOf, parseUnqualifiedVariable } from './names.ts';
import type { Parser } from './parser.ts';
import { parseMinimal, parseOverlap } from './pragmas.ts';
import {
  finishDataInstance,
  finishEquation,
  finishFamilyHead,
  parseEquation,
} from './type-declarations.ts';
import { parseOperatorType, parseSignature } from './types.ts';

type ClassItem =
  ValueDeclaration | FamilyDeclaration | FamilyEquation | { kind: 'minimal'; sets: Name[][] };

function parseTypeVariables(parser: Parser): Name[] {
  const names: Name[] = [];
  while (parser.at('variable')) names.push(nameOf(parser.advance()));
  return names;
}

function parseDependency(parser: Parser): ClassDeclaration['dependencies'][number] {
  const from = parseTypeVariables(parser);
  parser.expect('->');
  return { from, to: parseTypeVariables(parser) };
}

function parseAssociatedType(parser: Parser): FamilyDeclaration | FamilyEquation {
  const { span: start, type: keyword } = parser.advance();
  const sort = keyword === 'data' ? 'data' : 'type';
  if (sort === 'type' && parser.accept('instance')) return parseEquation(parser, start);
  parser.acceptWord('family');
  const left = parseOperatorType(parser);
  if (sort === 'type' && parser.at('=')) return finishEquation(parser, start, left);
  const head = finishFamilyHead(parser, sort, left);
  return { kind: 'family', span: parser.spanFrom(start), sort, head, equations: null };
}

function parseDefaultSignature(parser: Parser): ValueDeclaration {
  const start = parser.advance().span;
  const names = parser.separated(',', parseUnqualifiedVariable);
  parser.expect('::');
  const signature = parseSignature(parser);
  const span = parser.spanFrom(start);
  parser.require('DefaultSignatures', 'defaultSignature', span, parser.textOf(span));
  return { kind: 'signature', span, sort: 'default', names, signature };
}

function parseClassItem(parser: Parser): ClassItem | null {
  if (parser.at('type') || parser.at('data')) return parseAssociatedType(parser);
  if (parser.at('default')) return parseDefaultSignature(parser);
  if (parser.at('pragma') && parser.token.text === 'MINIMAL') {
    return { kind: 'minimal', sets: parseMinimal(parser) };
  }
  return parseValueDeclaration(parser);
}

export function parseClass(parser: Parser): ClassDeclaration {
  const start = parser.advance().span;
  const { constraints, type } = parseContextAndHead(parser);
  const dependencies = parser.accept('|') ? parser.separated(',', parseDependency) : [];
  const items = parser.accept('where') ? parser.block('where', parseClassItem) : [];
  const span = parser.spanFrom(start);
  const head = headOf(parser, 'class', type, null);
  const families = items.filter((item) => item.kind === 'family');
  const context = `class declaration for ‘${head.name.text}’`;
  if (dependencies.length > 0) {
    parser.require(
      'FunctionalDependencies',
      'functionalDependencies',
      span,
      head.name.text,
      context,
    );
  }
  for (const family of families) {
    parser.require('TypeFamilies', 'family', family.span, family.head.name.text, context);
  }
  const values = items.filter(
    (item) => item.kind !== 'family' && item.kind !== 'typeInstance' && item.kind !== 'minimal',
  );
  return {
    kind: 'class',
    span,
    context: constraints,
    head,
    dependencies,
    families,
    familyDefaults: items.filter((item) => item.kind === 'typeInstance'),
    body: bindingsOf(values),
    minimal: items.find((item) => item.kind === 'minimal')?.sets ?? null,
  };
}

function parseInstanceItem(
  parser: Parser,
): ValueDeclaration | FamilyEquation | DataInstance | null {
  const { type, span } = parser.token;
  if (type !== 'type' && type !== 'data' && type !== 'newtype')
    return parseValueDeclaration(parser);
  parser.advance();
  parser.accept('instance');
  if (type === 'type') return parseEquation(parser, span);
  return finishDataInstance(parser, span, type === 'newtype');
}

export function parseInstance(parser: Parser): InstanceDeclaration {
  const start = parser.advance().span;
  const overlap = parseOverlap(parser);
  const signature = parseSignature(parser);
  const items = parser.accept('where') ? parser.block('where', parseInstanceItem) : [];
  return {
    kind: 'instance',
    span: parser.spanFrom(start),
    overlap,
    signature,
    familyInstances: items.filter(
      (item) => item.kind === 'typeInstance' || item.kind === 'dataInstance',
    ),
    body: bindingsOf(
      items.filter((item) => item.kind !== 'typeInstance' && item.kind !== 'dataInstance'),
    ),
  };
}
