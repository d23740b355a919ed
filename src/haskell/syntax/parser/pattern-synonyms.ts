/** Pattern synonyms and their signatures. */
import type { Name } from '../name.ts';
import type { Span } from '../span.ts';
import type { Clause, Pattern, PatternSynonym, ValueDeclaration } from '../tree.ts';
import { parseRightHandSide } from './bindings.ts';
import { atExpression } from './expressions.ts';
import { nameOf, parseConstructorName, parseOperator, parseUnqualifiedVariable } from './names.ts';
import type { Parser } from './parser.ts';
import { parsePattern } from './patterns.ts';
import { parseSignature } from './types.ts';

type LeftSide = Pick<PatternSynonym, 'name' | 'form' | 'parameters'>;

function parseInfixLeftSide(parser: Parser): LeftSide {
  const left = nameOf(parser.advance());
  const name = parser.at('operator') ? parser.unexpected() : parseOperator(parser);
  return { name, form: 'infix', parameters: [left, nameOf(parser.expect('variable'))] };
}

function finishPrefixLeftSide(parser: Parser, name: Name): LeftSide {
  if (parser.accept('{')) {
    return { name, form: 'record', parameters: parser.listUntil('}', parseUnqualifiedVariable) };
  }
  const parameters: Name[] = [];
  while (parser.at('variable')) parameters.push(nameOf(parser.advance()));
  return { name, form: 'prefix', parameters };
}

/** The left side of a builder's equation reads as the synonym applied to patterns. */
function splitBuilderHead(left: Pattern): { head: Clause['head']; patterns: Pattern[] } {
  if (left.kind === 'constructor') {
    return { head: { name: left.name, infix: false }, patterns: left.arguments };
  }
  const items = left.kind === 'chain' && left.items.length === 3 ? left.items : [];
  const operator = items.find((item) => item.kind === 'operator');
  return {
    head: operator && { name: operator.name, infix: true },
    patterns: items.flatMap((item) => (item.kind === 'operand' ? [item.operand] : [])),
  };
}

function parseBuilderClause(parser: Parser, synonym: Name): Clause | null {
  if (!atExpression(parser)) return null;
  const left = parsePattern(parser);
  const rightHandSide = parseRightHandSide(parser, '=');
  const span = parser.spanFrom(left.span);
  const { head, patterns } = splitBuilderHead(left);
  if (head?.name.text !== synonym.text) {
    parser.fail({ kind: 'foreignEquation', span, synonym, text: parser.textOf(span) });
  }
  return { span, patterns, rightHandSide, head };
}

function finishSynonym(parser: Parser, start: Span, left: LeftSide): PatternSynonym {
  const bidirectional = parser.accept('=');
  if (!bidirectional) parser.expect('<-');
  const pattern = parsePattern(parser);
  let builder: PatternSynonym['builder'] = bidirectional ? 'implicit' : 'none';
  if (!bidirectional && parser.accept('where')) {
    builder = parser.block('where', () => parseBuilderClause(parser, left.name));
    if (builder.length === 0) parser.unexpected();
  }
  const span = parser.spanFrom(start);
  return { kind: 'patternSynonym', span, ...left, selectors: [], pattern, builder };
}

/** A declaration that begins with `pattern`. */
export function parsePatternDeclaration(parser: Parser): ValueDeclaration {
  const start = parser.advance().span;
  if (parser.at('variable')) return finishSynonym(parser, start, parseInfixLeftSide(parser));
  const names = parser.separated(',', parseConstructorName);
  if (names.length === 1 && !parser.at('::')) {
    return finishSynonym(parser, start, finishPrefixLeftSide(parser, names[0]));
  }
  parser.expect('::');
  const signature = parseSignature(parser);
  const span = parser.spanFrom(start);
  return { kind: 'signature', span, sort: 'patternSynonym', names, signature };
}
