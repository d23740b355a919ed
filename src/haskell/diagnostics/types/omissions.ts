/** Warnings of methods and fields that are left out. */
import { fsep, hsep, nest, parens, punctuate, sep, vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { textOf } from '../../syntax/name.ts';
import type { Id } from '../../syntax/name.ts';
import { writtenName } from '../../syntax/printer/index.ts';
import type { FieldDefinition } from '../../types/definitions.ts';
import type { Omission } from '../../types/problems.ts';
import type { Message } from '../message.ts';
import { typed } from './wording.ts';
import type { Wording } from './wording.ts';

/** `name` is that of the warning's flag. */
export function omission(omitted: Omission, wording: Wording): Message & { name: string } {
  if (omitted.kind === 'missingFields') {
    const heading = `Fields of ‘${writtenName(omitted.constructor)}’ not initialised`;
    return {
      name: 'missing-fields',
      code: '20125',
      document: withFields(heading, omitted.fields, wording),
    };
  }
  const methods = eitherOf(omitted.alternatives);
  return {
    name: 'missing-methods',
    code: '06201',
    document: vcat(['No explicit implementation for', nest(2, methods)]),
  };
}

/** A heading, and below it those of the fields that have labels. */
export function withFields(
  heading: string,
  fields: readonly FieldDefinition[],
  { printer }: Wording,
): Document {
  const lines = fields.flatMap(({ label, type }) =>
    label === null ? [] : [typed(textOf(label), printer.type(type))],
  );
  return lines.length > 0 ? vcat([`${heading}:`, nest(2, vcat(lines))]) : heading;
}

function allOf(methods: readonly Id[]): Document {
  const names = methods.map((id) => `‘${textOf(id)}’`);
  if (names.length < 3) return names.join(' and ');
  return fsep(punctuate(',', [...names.slice(0, -1), `and ${names.at(-1)}`]));
}

function eitherOf(alternatives: readonly Id[][]): Document {
  if (alternatives.length === 1) return allOf(alternatives[0]);
  const options = alternatives.map((ids) => (ids.length > 1 ? parens(allOf(ids)) : allOf(ids)));
  return hsep([
    'either',
    sep(options.flatMap((option, index) => (index > 0 ? ['or', option] : [option]))),
  ]);
}
