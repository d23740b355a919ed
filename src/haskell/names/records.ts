/** Field labels, and the fields that `..` stands for. */
import { textOf } from '../syntax/name.ts';
import type { Name } from '../syntax/name.ts';
import type { Span } from '../syntax/span.ts';
import type { Field } from '../syntax/tree.ts';
import { repeatedNames } from './duplicates.ts';
import type { Entity } from './module-interface.ts';
import type { RecordUse } from './problems.ts';
import type { Resolver } from './resolver.ts';

/** Resolves the labels between a pair of braces. An update has no constructor. */
export function resolveLabels(
  resolver: Resolver,
  record: { span: Span; fields: Field<unknown>[] },
  use: RecordUse,
  constructor: Entity | null,
): void {
  const labels = record.fields.map((field) => field.label);
  for (const label of labels) resolveLabel(resolver, label, constructor);
  for (const [label] of repeatedNames(labels)) {
    resolver.report({ kind: 'duplicateField', span: record.span, label, use });
  }
}

/** A label never means a local variable. */
function resolveLabel(resolver: Resolver, label: Name, constructor: Entity | null): void {
  let meanings = resolver.meanings(label, 'value');
  if (resolver.extensions.has('DisambiguateRecordFields')) {
    const id = constructor?.fields?.find((field) => textOf(field) === label.text);
    const own = id === undefined ? null : resolver.scope.find('value', id);
    const fields = meanings.filter(({ entity }) => entity.sort === 'field');
    if (own) meanings = [own];
    else if (fields.length > 0) meanings = fields;
  }
  resolver.choose(label, 'field', meanings);
}

/**
 * The fields that a record's `..` stands for: those that are in scope and not written out. Each
 * has for its value an unresolved variable of the same name.
 */
export function wildcardFields(
  resolver: Resolver,
  record: { span: Span; name: Name; fields: Field<unknown>[]; wildcard: Span | null },
  constructor: Entity | null,
): Field<{ kind: 'variable'; span: Span; name: Name }>[] {
  const span = record.wildcard;
  if (!span || !constructor) return [];
  if (!constructor.fields?.length) {
    resolver.report({ kind: 'wildcardWithoutFields', span: record.span, constructor: record.name });
    return [];
  }
  const written = new Set(record.fields.map((field) => field.label.id));
  return constructor.fields
    .filter((id) => !written.has(id) && resolver.scope.find('value', id))
    .map((id) => {
      const label: Name = { span, qualifier: null, text: textOf(id), id };
      const name = { ...label, id: '' };
      return { span, label, form: 'wildcard', value: { kind: 'variable', span, name } };
    });
}
