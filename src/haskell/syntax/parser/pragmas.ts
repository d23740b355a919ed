/** The pragmas that mean something here. The lexer has dropped the others. */
import type { Notice, Overlap } from '../module-tree.ts';
import type { Name } from '../name.ts';
import type { InlinePragma } from '../tree.ts';
import { atParenthesisedOperator, parseAnyName, parseVariable } from './names.ts';
import type { Parser } from './parser.ts';

const INLINING = new Map<string, InlinePragma['inline']>([
  ['INLINE', 'always'],
  ['INLINABLE', 'allowed'],
  ['INLINEABLE', 'allowed'],
  ['NOINLINE', 'never'],
  ['NOTINLINE', 'never'],
  ['OPAQUE', 'never'],
]);

const OVERLAPS: Overlap[] = ['overlapping', 'overlappable', 'overlaps', 'incoherent'];

/** Null for a pragma about a pattern synonym, which changes nothing. */
export function parseInlinePragma(parser: Parser): InlinePragma | null {
  const inline = INLINING.get(parser.token.text) ?? parser.unexpected();
  const start = parser.advance().span;
  if (parser.token.text === 'CONLIKE') parser.advance();
  if (parser.accept('[')) {
    // The simplifier phase, as in [1] or [~1].
    parser.accept('prefix~');
    parser.expect('literal');
    parser.expect(']');
  }
  const name = parser.accept('pattern') ? null : parseVariable(parser);
  if (name === null) parser.expect('constructor');
  parser.expect('#-}');
  return name && { kind: 'inline', span: parser.spanFrom(start), name, inline };
}

export function atNotice(parser: Parser): boolean {
  return parser.at('pragma') && ['DEPRECATED', 'WARNING'].includes(parser.token.text);
}

function parseText(parser: Parser): string {
  const { literal } = parser.token;
  if (literal?.kind !== 'string') return parser.unexpected();
  parser.advance();
  return literal.text;
}

/** A DEPRECATED or WARNING pragma. The one after a module's name has no names. */
export function parseNotices(parser: Parser): Notice[] {
  const heading = parser.advance().text === 'DEPRECATED' ? 'Deprecated: ' : '';
  const notices: Notice[] = [];
  while (!parser.accept('#-}')) {
    const names = parser.at('literal') || parser.at('[') ? [] : parser.separated(',', parseAnyName);
    const lines = parser.accept('[') ? parser.listUntil(']', parseText) : [parseText(parser)];
    notices.push({
      names,
      text: `${heading}"${lines.map((line) => line.slice(1, -1)).join(' ')}"`,
    });
    parser.acceptSemicolon();
  }
  return notices;
}

/** The pragma that may follow `instance`. */
export function parseOverlap(parser: Parser): Overlap | null {
  if (!parser.at('pragma')) return null;
  const written = parser.token.text.toLowerCase();
  const overlap = OVERLAPS.find((candidate) => candidate === written) ?? parser.unexpected();
  parser.advance();
  parser.expect('#-}');
  return overlap;
}

function parseAlternatives(parser: Parser): Name[][] {
  parser.enter();
  return parser.leave(parser.separated('|', parseConjunction).flat());
}

function parseConjunction(parser: Parser): Name[][] {
  return parser
    .separated(',', parseRequirement)
    .reduce((sets, choices) => sets.flatMap((set) => choices.map((more) => [...set, ...more])));
}

function parseRequirement(parser: Parser): Name[][] {
  if (atParenthesisedOperator(parser) || !parser.accept('(')) return [[parseVariable(parser)]];
  const sets = parseAlternatives(parser);
  parser.expect(')');
  return sets;
}

/** A MINIMAL pragma, multiplied out into sets of methods of which any one is enough. */
export function parseMinimal(parser: Parser): Name[][] {
  parser.advance();
  const sets = parser.at('#-}') ? [[]] : parseAlternatives(parser);
  parser.expect('#-}');
  return sets;
}
