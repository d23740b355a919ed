/** The type checker's warnings, with those of methods and fields that are left out. */
import { hcat, hsep, nest, parens, sep, vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { renderFlat } from '../../syntax/document-layout.ts';
import { textOf } from '../../syntax/name.ts';
import type { Id } from '../../syntax/name.ts';
import { writtenName } from '../../syntax/printer/index.ts';
import type { FieldDefinition } from '../../types/definitions.ts';
import type { Oversight } from '../../types/problems.ts';
import type { Message } from '../message.ts';
import { incomplete, unreachable } from './coverage.ts';
import { typed } from './wording.ts';
import type { Wording } from './wording.ts';

/** `name` is that of the warning's flag. */
export function describeOversight(
  oversight: Oversight,
  wording: Wording,
): Message & { name: string } {
  if (oversight.kind === 'unreachable')
    return { name: 'overlapping-patterns', ...unreachable(oversight) };
  if (oversight.kind === 'incomplete')
    return { name: 'incomplete-patterns', ...incomplete(oversight, wording) };
  if (oversight.kind === 'missingFields') {
    const heading = `Fields of ‘${writtenName(oversight.constructor)}’ not initialised`;
    return {
      name: 'missing-fields',
      code: '20125',
      document: withFields(heading, oversight.fields, wording),
    };
  }
  const methods = describeAlternatives(oversight.alternatives, wording);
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

function allOf(parts: readonly Document[]): Document {
  if (parts.length < 2) return hsep(parts);
  const earlier = parts.slice(0, -1);
  const listed = parts.length === 2 ? earlier : earlier.map((part) => hcat([part, ',']));
  return hsep([...listed, hsep(['and', parts[parts.length - 1]])]);
}

/** What every alternative needs, and then the choice between what remains of them. */
function describeAlternatives(alternatives: readonly Id[][], { printer }: Wording): Document {
  const quoted = (ids: Id[]): Document[] => ids.map((id) => `‘${printer.name(id, 'value')}’`);
  const common = alternatives[0].filter((id) => alternatives.every((ids) => ids.includes(id)));
  const options = alternatives.map((ids) => quoted(ids.filter((id) => !common.includes(id))));
  if (options.some((names) => names.length === 0)) return allOf(quoted(common));
  const choices = options.map((names) => (names.length > 1 ? parens(allOf(names)) : names[0]));
  const choice = hsep([
    'either',
    sep(choices.flatMap((one, index) => (index > 0 ? ['or', one] : [one]))),
  ]);
  return common.length > 0 ? allOf([...quoted(common), parens(renderFlat(choice))]) : choice;
}
