/** Deriving clauses and standalone deriving declarations. */
import type { DerivingClause, DerivingStrategy, StandaloneDeriving } from '../module-tree.ts';
import type { Span } from '../span.ts';
import type { Signature } from '../type-tree.ts';
import { nameOf } from './names.ts';
import type { Parser } from './parser.ts';
import { parseOverlap } from './pragmas.ts';
import { parseKindedType, parseSignature, signatureOf } from './types.ts';

function parseNamedStrategy(parser: Parser): DerivingStrategy | null {
  const { text, span } = parser.token;
  if (text !== 'stock' && text !== 'anyclass' && text !== 'newtype') return null;
  parser.advance();
  parser.require('DerivingStrategies', 'derivingStrategy', span, text);
  return { kind: text };
}

function parseVia(parser: Parser): DerivingStrategy | null {
  const start = parser.token.span;
  if (!parser.acceptWord('via')) return null;
  const via = signatureOf(parseKindedType(parser));
  parser.require('DerivingVia', 'derivingVia', parser.spanFrom(start));
  return { kind: 'via', via };
}

function parseClasses(parser: Parser): Signature[] {
  if (parser.accept('(')) return parser.listUntil(')', parseSignature);
  const name = nameOf(parser.expect('constructor'));
  return [signatureOf({ kind: 'constructor', span: name.span, name, promoted: false })];
}

/** `declaration` is where the data declaration starts. */
export function parseDerivingClauses(parser: Parser, declaration: Span): DerivingClause[] {
  const clauses: DerivingClause[] = [];
  while (parser.at('deriving')) {
    const start = parser.advance().span;
    const named = parseNamedStrategy(parser);
    const classes = parseClasses(parser);
    const strategy = named ?? parseVia(parser);
    clauses.push({ span: parser.spanFrom(start), strategy, classes });
  }
  if (clauses.length > 1) {
    parser.require('DerivingStrategies', 'derivingClauses', parser.spanFrom(declaration));
  }
  return clauses;
}

export function parseStandaloneDeriving(parser: Parser): StandaloneDeriving {
  const start = parser.advance().span;
  const strategy = parseNamedStrategy(parser) ?? parseVia(parser);
  parser.expect('instance');
  const overlap = parseOverlap(parser);
  const signature = parseSignature(parser);
  const span = parser.spanFrom(start);
  parser.require('StandaloneDeriving', 'standaloneDeriving', span);
  return { kind: 'deriving', span, strategy, overlap, signature };
}
