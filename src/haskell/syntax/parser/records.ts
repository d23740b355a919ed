/** Record construction and update (Report 3.15), and selection with a dot. */
import type { Span } from '../span.ts';
import type { Expression, Field } from '../tree.ts';
import { parseElement } from './brackets.ts';
import { nameOf, parseVariable } from './names.ts';
import type { Parser } from './parser.ts';

function parseField(parser: Parser): Field<Expression> {
  const label = parseVariable(parser);
  if (parser.accept('=')) {
    const value = parseElement(parser);
    return { span: parser.spanFrom(label.span), label, value, form: 'explicit' };
  }
  const { span } = label;

  const value: Expression = { kind: 'variable', span, name: { ...label, qualifier: null } };
  return { span, label, value, form: 'pun' };
}

/** The dots and labels that follow `record`, or that stand alone in a section. */
export function parseSelection(parser: Parser, record: Expression | null): Expression {
  const { span } = parser.advance();
  const labels = parser.separated('tight.', () => nameOf(parser.expect('variable')));
  return { kind: 'selection', span: parser.spanFrom(record?.span ?? span), record, labels };
}

/** The braces that follow `record`. */
export function parseRecordBraces(parser: Parser, record: Expression): Expression {
  parser.expect('{');
  const fields: Field<Expression>[] = [];
  let wildcard: Span | null = null;
  if (!parser.at('}')) {
    do {
      if (parser.at('..')) wildcard = parser.advance().span;
      else fields.push(parseField(parser));
    } while (wildcard === null && parser.accept(','));
  }
  parser.expect('}');
  const span = parser.spanFrom(record.span);
  for (const { form, label } of fields) {
    if (form === 'pun') parser.require('NamedFieldPuns', 'fieldPun', span, label.text);
  }
  if (record.kind === 'constructor') {
    if (wildcard !== null) parser.require('RecordWildCards', 'wildcardConstruction', span);
    return { kind: 'construction', span, name: record.name, fields, wildcard };
  }
  if (wildcard !== null) parser.fail({ kind: 'wildcardInUpdate', span: wildcard });
  if (fields.length === 0) parser.fail({ kind: 'emptyUpdate', span });
  return { kind: 'update', span, record, fields };
}
