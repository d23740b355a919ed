/** Field labels, and the fields that `..` stands for. */
import { textOf } from '../syntax/name.ts';
import type { Id, Name } from '../syntax/name.ts';
import type { Span } from '../syntax/span.ts';
import type { Field } from '../syntax/tree.ts';
import { repeatedNames } from './duplicates.ts';
import type { Entity } from './module-interface.ts';
import type { Meaning } from './module-scope.ts';
import type { RecordUse } from './problems.ts';
import type { Resolver } from './resolver.ts';

type Labelled = { span: Span; fields: Field<unknown>[] };

/** Resolves the labels of a construction or a pattern. */
export function resolveLabels(
  resolver: Resolver,
  record: Labelled,
  use: RecordUse,
  constructor: Entity | null,
): void {
  for (const { label } of record.fields) {
    resolver.choose(label, 'field', meaningsOf(resolver, label, constructor));
  }
  reportRepeats(resolver, record, use);
}

/** With DuplicateRecordFields, the labels of an update mean those of a record that has them all. */
export function resolveUpdatedLabels(resolver: Resolver, update: Labelled): void {
  if (!resolver.extensions.has('DuplicateRecordFields')) {
    return resolveLabels(resolver, update, 'update', null);
  }
  const meanings = update.fields.map(({ label }) => meaningsOf(resolver, label, null));
  const ofRecord = (some: Meaning[], parent: Id | undefined): Meaning[] =>
    some.filter(({ entity }) => entity.parent === parent);
  const records = meanings[0]
    .map(({ entity }) => entity.parent)
    .filter((parent) => meanings.every((some) => ofRecord(some, parent).length === 1));
  update.fields.forEach((field, index) => {
    const fitting = records.flatMap((parent) => ofRecord(meanings[index], parent));
    resolver.choose(field.label, 'field', records.length > 0 ? [fitting[0]] : meanings[index]);
    if (records.length > 1) field.candidates = fitting.map(({ entity }) => entity.id);
  });
  reportRepeats(resolver, update, 'update');
}

function reportRepeats(resolver: Resolver, { span, fields }: Labelled, use: RecordUse): void {
  for (const [label] of repeatedNames(fields.map((field) => field.label))) {
    resolver.report({ kind: 'duplicateField', span, label, use });
  }
}

/** A label never means a local variable. */
function meaningsOf(resolver: Resolver, label: Name, constructor: Entity | null): Meaning[] {
  const meanings = resolver.scope.lookup('value', label.qualifier, label.text);
  const fields = meanings.filter(({ entity }) => entity.sort === 'field');
  if (!resolver.extensions.has('DisambiguateRecordFields')) return meanings;
  const id = constructor?.fields?.find((field) => textOf(field) === label.text);
  const own = id === undefined ? null : resolver.scope.find('value', id);
  if (own) return [own];
  return fields.length > 0 ? fields : meanings;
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
