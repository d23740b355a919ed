/** A module's header and its top-level declarations (Report 5.1). */
import type { Declaration, Import, Module, Notice } from '../module-tree.ts';
import { finishValueDeclaration, joinEquations, parseValueDeclaration } from './bindings.ts';
import { parseClass, parseInstance } from './classes.ts';
import { parseStandaloneDeriving } from './deriving.ts';
import { atExpression, parseChain } from './expressions.ts';
import { parseImport, parseItemList, parseModuleName } from './imports.ts';
import { parseUnqualifiedVariable } from './names.ts';
import type { Parser } from './parser.ts';
import { parsePatternDeclaration } from './pattern-synonyms.ts';
import { atNotice, parseNotices } from './pragmas.ts';
import { parseDataDeclaration, parseTypeDeclaration } from './type-declarations.ts';
import { parseSignature, parseType } from './types.ts';

export type ModuleBody = Pick<Module, 'header' | 'imports' | 'declarations' | 'notices'>;

function parseDefault(parser: Parser): Declaration {
  const start = parser.advance().span;
  parser.expect('(');
  const types = parser.listUntil(')', parseType);
  return { kind: 'default', span: parser.spanFrom(start), types };
}

function parseForeign(parser: Parser): Declaration {
  const start = parser.advance().span;
  if (!parser.acceptWord('export')) parser.expect('import');
  if (!parser.library || !parser.acceptWord('prim')) {
    const what = 'the foreign function interface';
    parser.fail({ kind: 'unsupported', span: parser.spanFrom(start), what });
  }
  const { literal } = parser.token;
  const primitive = literal?.kind === 'string' ? literal.value : parser.unexpected();
  parser.advance();
  const name = parseUnqualifiedVariable(parser);
  parser.expect('::');
  const signature = parseSignature(parser);
  return { kind: 'primitive', span: parser.spanFrom(start), primitive, name, signature };
}

/** To GHC's grammar, an expression on its own is a Template Haskell splice. */
function parseBindingOrExpression(parser: Parser): Declaration | null {
  const left = parseChain(parser);
  const continues = parser.at('=') || parser.at('|') || parser.at('::') || parser.at(',');
  if (continues) return finishValueDeclaration(parser, left);
  parser.settleExpressions(left.span.start);
  parser.deferred.push({ kind: 'nakedExpression', span: left.span });
  return null;
}

function parseDeclaration(parser: Parser): Declaration | null {
  switch (parser.token.type) {
    case 'data':
    case 'newtype':
      return parseDataDeclaration(parser);
    case 'type':
      return parseTypeDeclaration(parser);
    case 'class':
      return parseClass(parser);
    case 'instance':
      return parseInstance(parser);
    case 'deriving':
      return parseStandaloneDeriving(parser);
    case 'default':
      return parseDefault(parser);
    case 'foreign':
      return parseForeign(parser);
    case 'pattern':
      return parsePatternDeclaration(parser);
    default:
      return atExpression(parser)
        ? parseBindingOrExpression(parser)
        : parseValueDeclaration(parser);
  }
}

function parseHeader(parser: Parser): Module['header'] {
  if (!parser.accept('module')) return null;
  const { name, span } = parseModuleName(parser);
  if (atNotice(parser)) parseNotices(parser);
  const exports = parser.at('(') ? parseItemList(parser, true) : null;
  parser.expect('where');
  return { span, name, exports };
}

export function parseModuleBody(parser: Parser): ModuleBody {
  const header = parseHeader(parser);
  const imports: Import[] = [];
  const notices: Notice[] = [];
  let importsEnded = false;
  const declarations = parser.block('module', () => {
    const { token } = parser;
    if (token.type === 'import' && !importsEnded) {
      imports.push(parseImport(parser));
      return null;
    }
    if (atNotice(parser)) {
      notices.push(...parseNotices(parser));
      return null;
    }
    const declaration = parseDeclaration(parser);
    importsEnded ||= parser.token !== token;

    return declaration;
  });
  for (const declaration of declarations.filter((found) => found.kind === 'data')) {
    const roles = parser.roles.get(declaration.head.name.text);
    if (roles) declaration.roles = roles;
  }
  return { header, imports, notices, declarations: joinEquations(declarations) };
}
