/** Declarations that begin with `data`, `newtype` or `type`. */
import type {
  ConstructorDeclaration,
  DataBody,
  DataInstance,
  Declaration,
  DeclarationHead,
  FamilyDeclaration,
  FamilyEquation,
} from '../module-tree.ts';
import type { Span } from '../span.ts';
import type { TypeSyntax } from '../type-tree.ts';
import { parseConstructor, parseGadtConstructors } from './constructors.ts';
import { parseDerivingClauses } from './deriving.ts';
import { headOf, parseContextAndHead, parseResultKind } from './heads.ts';
import type { Parser } from './parser.ts';
import {
  atTypeAtom,
  parseKindedType,
  parseOperatorType,
  parseSignature,
  parseTypeAtom,
  signatureOf,
} from './types.ts';

function parseConstructors(parser: Parser): ConstructorDeclaration[] {
  if (parser.accept('=')) return parser.separated('|', parseConstructor);
  return parser.accept('where') ? parser.block('where', parseGadtConstructors).flat() : [];
}

function parseDataBody(parser: Parser, start: Span, isNewtype: boolean): DataBody {
  parser.strictFields = !isNewtype && parser.extensions.has('StrictData');
  const constructors = parseConstructors(parser);
  return { isNewtype, constructors, deriving: parseDerivingClauses(parser, start) };
}

/** What follows `data instance` or `newtype instance`. */
export function finishDataInstance(parser: Parser, start: Span, isNewtype: boolean): DataInstance {
  const left = parseSignature(parser);
  parseResultKind(parser);
  const body = parseDataBody(parser, start, isNewtype);
  return { kind: 'dataInstance', span: parser.spanFrom(start), left, ...body };
}

export function parseDataDeclaration(parser: Parser): Declaration {
  const { span: start, text: keyword } = parser.advance();
  const isNewtype = keyword === 'newtype';
  if (parser.accept('instance')) return finishDataInstance(parser, start, isNewtype);
  if (!isNewtype && parser.acceptWord('family')) return parseFamily(parser, start, 'data');
  const { context, type } = parseContextAndHead(parser);
  if (context !== null) {
    const { span } = context;
    if (parser.extensions.has('DatatypeContexts')) {
      parser.fail({ kind: 'unsupported', span, what: 'a context on a data declaration' });
    }
    parser.require('DatatypeContexts', 'datatypeContext', span, parser.textOf(span));
  }
  const resultKind = parseResultKind(parser);
  const body = parseDataBody(parser, start, isNewtype);
  const head = headOf(parser, keyword, type, resultKind);
  return { kind: 'data', span: parser.spanFrom(start), head, ...body };
}

/** The `= type` of a family's equation, whose left side has been read. */
export function finishEquation(parser: Parser, start: Span, left: TypeSyntax): FamilyEquation {
  parser.expect('=');
  const right = parseKindedType(parser);
  return { kind: 'typeInstance', span: parser.spanFrom(start), left: signatureOf(left), right };
}

export function parseEquation(parser: Parser, start: Span): FamilyEquation {
  return finishEquation(parser, start, parseSignature(parser).type);
}

function parseClosedEquation(parser: Parser): FamilyEquation | null {
  const starts = atTypeAtom(parser) || parser.atWord('forall');
  return starts ? parseEquation(parser, parser.token.span) : null;
}

/** The head of a family, whose name and parameters have been read as `type`. */
export function finishFamilyHead(parser: Parser, sort: string, type: TypeSyntax): DeclarationHead {
  return headOf(parser, `${sort} family`, type, parseResultKind(parser));
}

function parseFamily(parser: Parser, start: Span, sort: 'type' | 'data'): FamilyDeclaration {
  const head = finishFamilyHead(parser, sort, parseOperatorType(parser));
  if (sort === 'type' && parser.at('=')) {
    parser.fail({ kind: 'unsupported', span: parser.token.span, what: 'injective type families' });
  }
  const closed = sort === 'type' && parser.accept('where');
  const equations = closed ? parser.block('where', parseClosedEquation) : null;
  const span = parser.spanFrom(start);
  const { text } = head.name;
  parser.require('TypeFamilies', 'family', span, text, `${sort} family declaration for ‘${text}’`);
  return { kind: 'family', span, sort, head, equations };
}

/** It is kept by the parser, which gives it to its data type at the end of the module. */
function parseRoleAnnotation(parser: Parser): null {
  const type = parseTypeAtom(parser);
  const roles: string[] = [];
  while (parser.at('variable') || parser.at('_')) roles.push(parser.advance().text);
  if (type.kind === 'constructor') parser.roles.set(type.name.text, roles);
  return null;
}

/** Null for a role annotation. */
export function parseTypeDeclaration(parser: Parser): Declaration | null {
  const start = parser.advance().span;
  if (parser.accept('instance')) return parseEquation(parser, start);
  if (parser.acceptWord('family')) return parseFamily(parser, start, 'type');
  if (parser.acceptWord('role')) return parseRoleAnnotation(parser);
  const left = parseOperatorType(parser);
  if (left.kind === 'constructor' && parser.accept('::')) {
    const signature = parseSignature(parser);
    return { kind: 'kindSignature', span: parser.spanFrom(start), name: left.name, signature };
  }
  parser.expect('=');
  const type = parseKindedType(parser);
  const head = headOf(parser, 'type', left, null);
  return { kind: 'synonym', span: parser.spanFrom(start), head, type };
}
