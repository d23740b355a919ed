/** Building and updating records (Report 3.15). */
import { textOf } from '../../syntax/name.ts';
import type { Id } from '../../syntax/name.ts';
import type { Expression, Field } from '../../syntax/tree.ts';
import type { ConstructorDefinition, FieldDefinition } from '../definitions.ts';
import type { Term, TermBinding, TermClause } from '../elaborated.ts';
import type { Frame } from '../origin.ts';
import {
  apply,
  applyEvidence,
  letIn,
  matchOne,
  plainClause,
  variable,
  variablePattern,
} from '../terms.ts';
import { freeVariables, substitute } from '../traverse.ts';
import type { Type } from '../type.ts';
import { headId } from '../type.ts';
import { ERRONEOUS } from './applications.ts';
import type { Checker } from './checker.ts';
import { constructorPattern, constructorTerm, lookUpBuilder } from './constructors.ts';
import { checking, meet } from './expected.ts';
import type { Expected } from './expected.ts';
import { checkExpression, checkPolymorphic } from './expressions.ts';
import type { ExpressionOf } from './expressions.ts';
import { failureAt, matchFailure } from './failures.ts';
import { freshSubstitution, instantiate, splitForalls } from './polymorphism.ts';
import { asFunction } from './syntax-operators.ts';

function checkField(checker: Checker, field: Field<Expression>, type: Type, frame: Frame): Term {
  if (field.form === 'explicit') checker.recordUse(field.label, null);
  return checker.within(frame, () => checkPolymorphic(checker, field.value, type));
}

export function checkConstruction(
  checker: Checker,
  node: ExpressionOf<'construction'>,
  expected: Expected,
): Term {
  const { name, span } = node;
  const definition = lookUpBuilder(checker, name);
  if (!definition) return ERRONEOUS;
  const { type, evidence } = instantiate(
    checker,
    definition.type,
    { kind: 'use', name },
    name.span,
  );
  checker.recordUse(name, type, true);
  let result = type;
  const types = definition.fields.map(() => {
    const { from, to } = asFunction(checker, result, span);
    result = to;
    return from;
  });
  meet(checker, result, expected, span);
  const given = new Map<FieldDefinition, Term>();
  for (const field of node.fields) {
    const index = definition.fields.findIndex(({ label }) => label === field.label.id);
    const frame = { kind: 'field', label: field.label } as const;
    if (index >= 0)
      given.set(definition.fields[index], checkField(checker, field, types[index], frame));
    else
      checker.report(span, {
        kind: 'noSuchField',
        constructor: name,
        label: field.label,
      });
  }
  const omitted = definition.fields.filter((field) => !given.has(field));
  if (omitted.length > 0)
    checker.warn(span, { kind: 'missingFields', constructor: name, fields: omitted });
  const fields = omitted.filter((field) => field.strict);
  if (fields.length > 0)
    checker.report(span, { kind: 'missingStrictFields', constructor: name, fields });
  const missing = ({ label }: FieldDefinition): Term => {
    const text = `Missing field in record construction${label ? ` ${textOf(label)}` : ''}`;
    return { kind: 'failure', failure: failureAt(checker, span, 'RecConError', text) };
  };
  const values = definition.fields.map((field) => given.get(field) ?? missing(field));
  return apply(applyEvidence(constructorTerm(definition), evidence), ...values);
}

/** The record's type, if the update's place or an annotation on the record gives it outright. */
function obviousType(
  checker: Checker,
  { record }: ExpressionOf<'update'>,
  expected: Expected,
): Id | null {
  const pushedIn = expected.kind === 'check' ? headId(expected.type) : null;
  let inner = record;
  while (inner.kind === 'parenthesised') inner = inner.inner;
  if (pushedIn !== null || inner.kind !== 'annotated') return pushedIn;
  const read = checker.reader.signature(inner.signature, { kind: 'expression' }, checker.typeScope);
  return read && headId(splitForalls(read.type).body);
}

/** Of labels that several records have, picks those of the obvious one. Reports it if there is none. */
function settleLabels(checker: Checker, node: ExpressionOf<'update'>, expected: Expected): boolean {
  const { candidates } = node.fields[0];
  if (!candidates) return true;
  const type = obviousType(checker, node, expected);
  const index = candidates.findIndex((label) => {
    const constructor = checker.dataConstructor(
      checker.environment.value(label)?.fieldOf?.[0] ?? '',
    );
    return constructor !== undefined && headId(constructor.result) === type;
  });
  if (index < 0) checker.report(node.span, { kind: 'ambiguousUpdate' });
  for (const field of node.fields) field.label.id = field.candidates?.[index] ?? field.label.id;
  return index >= 0;
}

/** The constructors that have all the updated fields. Reports it if there is none. */
function updatedConstructors(
  checker: Checker,
  node: ExpressionOf<'update'>,
): ConstructorDefinition[] {
  const labels = node.fields.map((field) => field.label);
  const owners = labels.map((label) => checker.environment.value(label.id));
  for (const [index, label] of labels.entries()) {
    if (owners[index]?.fieldOf && !owners[index].unusable) continue;
    const isField = owners[index]?.fieldOf !== undefined;
    checker.report(
      label.span,
      isField ? { kind: 'existentialField', label, use: 'update' } : { kind: 'notAField', label },
    );
    return [];
  }
  const shared = (owners[0]?.fieldOf ?? []).filter((id) =>
    owners.every((owner) => owner?.fieldOf?.includes(id)),
  );
  if (shared.length === 0) checker.report(node.span, { kind: 'noConstructorWithFields', labels });
  return shared.flatMap((id) => checker.dataConstructor(id) ?? []);
}

/** The type's parameters that an update cannot change, because something that stays mentions them. */
function fixedPositions(
  constructors: ConstructorDefinition[],
  isUpdated: (field: FieldDefinition) => boolean,
): Set<number> {
  const positions = new Set<number>();
  for (const { universals, fields, context, required, equalities } of constructors) {
    const kept = fields.filter((field) => !isUpdated(field)).map((field) => field.type);
    const names = freeVariables([...kept, ...context, ...required]);
    for (const equality of equalities) names.add(equality.variable);
    universals.forEach((name, position) => names.has(name) && positions.add(position));
  }
  return positions;
}

export function checkUpdate(
  checker: Checker,
  node: ExpressionOf<'update'>,
  expected: Expected,
): Term {
  const { span } = node;
  if (!settleLabels(checker, node, expected)) return ERRONEOUS;
  const constructors = updatedConstructors(checker, node);
  if (constructors.length === 0) return ERRONEOUS;
  const [first] = constructors;
  const newValues = new Map(node.fields.map(({ label }) => [label.id, checker.freshId('field')]));
  const fixed = fixedPositions(constructors, ({ label }) => newValues.has(label ?? ''));
  const before = freshSubstitution(checker, first.universals);
  const after = new Map(
    [...before].map(([name, type], position) => [
      name,
      fixed.has(position) ? type : checker.meta(name),
    ]),
  );
  meet(checker, substitute(first.result, after), expected, span);
  const update = {
    kind: 'update',
    labels: node.fields.map(({ label }) => label),
    constructors,
  } as const;
  const record = checker.within(update, () =>
    checkExpression(checker, node.record, checking(substitute(first.result, before))),
  );
  const bindings = node.fields.flatMap((field): TermBinding[] => {
    const declared = first.fields.find(({ label }) => label === field.label.id);
    const id = newValues.get(field.label.id);
    if (!declared || !id) return [];
    const frame = { kind: 'expression', expression: field.value } as const;
    const term = checker.within(update, () =>
      checkField(checker, field, substitute(declared.type, after), frame),
    );
    return [{ kind: 'value', id, term }];
  });

  function rebuild(definition: ConstructorDefinition): TermClause {
    const required = definition.required.map((constraint) =>
      checker.want(substitute(constraint, before), { kind: 'recordUpdate' }, span),
    );
    const dictionaries = definition.context.map(() => checker.freshId('dictionary'));
    const olds = definition.fields.map(() => checker.freshId('field'));
    const values = definition.fields.map(({ label }, index) =>
      variable(newValues.get(label ?? '') ?? olds[index]),
    );
    const evidence = [
      ...required,
      ...dictionaries.map((id) => ({ kind: 'parameter', id }) as const),
    ];
    return plainClause(
      constructorPattern(definition, required, dictionaries, olds.map(variablePattern)),
      apply(applyEvidence(constructorTerm(definition), evidence), ...values),
    );
  }

  return letIn(
    bindings,
    matchOne(record, constructors.map(rebuild), matchFailure(checker, { kind: 'case' }, span)),
  );
}
