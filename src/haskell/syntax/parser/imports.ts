/** Import declarations, and the lists of imports and exports (Report 5.2, 5.3). */
import { isConstructorText } from '../lexer/characters.ts';
import type { Import, ListItem } from '../module-tree.ts';
import type { Name } from '../name.ts';
import type { Span } from '../span.ts';
import { parseAnyName, parseConstructorName } from './names.ts';
import type { Parser } from './parser.ts';

export function parseModuleName(parser: Parser): { name: string; span: Span } {
  const { span } = parser.expect('constructor');
  return { name: parser.textOf(span), span };
}

function parseMember(parser: Parser): Name | null {
  if (parser.accept('..')) return null;
  parser.accept('type');
  return parseAnyName(parser);
}

function parseListItem(parser: Parser, exporting: boolean): ListItem {
  const start = parser.token.span;
  if (exporting && parser.accept('module')) {
    const module = parseModuleName(parser).name;
    return { kind: 'module', span: parser.spanFrom(start), module };
  }
  if (parser.accept('pattern')) {
    const name = parseConstructorName(parser);
    return { kind: 'patternSynonym', span: parser.spanFrom(start), name };
  }
  const isType = parser.accept('type');
  const name = parseAnyName(parser);
  if (!isType && !isConstructorText(name.text)) {
    if (parser.at('(')) parser.fail({ kind: 'membersOfVariable', span: name.span, name });
    return { kind: 'value', span: name.span, name };
  }
  const listed = parser.accept('(') ? parser.listUntil(')', parseMember) : null;
  const all = listed?.includes(null) ?? false;
  const named = listed?.filter((member) => member !== null) ?? null;
  const members = all && named?.length === 0 ? null : named;
  return { kind: 'type', span: parser.spanFrom(start), name, all, members };
}

/** A list in parentheses, which may have stray commas. */
export function parseItemList(parser: Parser, exporting: boolean): ListItem[] {
  parser.expect('(');
  const items: ListItem[] = [];
  do {
    if (!parser.at(',') && !parser.at(')')) items.push(parseListItem(parser, exporting));
  } while (parser.accept(','));
  parser.expect(')');
  return items;
}

export function parseImport(parser: Parser): Import {
  const start = parser.advance().span;
  parser.acceptWord('safe');
  let qualified = parser.acceptWord('qualified');
  const namesPackage = parser.token.literal?.kind === 'string' && parser.accept('literal');
  const { name: module, span: moduleSpan } = parseModuleName(parser);
  if (parser.acceptWord('qualified')) {
    const { span } = parser.previous;
    if (qualified) parser.problems.push({ kind: 'qualifiedTwice', span });
    parser.require('ImportQualifiedPost', 'postpositiveQualified', span);
    qualified = true;
  }
  const alias = parser.acceptWord('as') ? parseModuleName(parser).name : null;
  const hiding = parser.acceptWord('hiding');
  const items = hiding || parser.at('(') ? parseItemList(parser, false) : null;
  const span = parser.spanFrom(start);
  if (namesPackage) parser.require('PackageImports', 'packageImport', span);
  return { span, module, moduleSpan, qualified, alias, hiding, items };
}
