/** The functions that the labels of records stand for (Report 3.15.1). */
import { textOf } from '../../syntax/name.ts';
import type { Id } from '../../syntax/name.ts';
import type { ConstructorDefinition } from '../definitions.ts';
import type { Evidence, TermBinding } from '../elaborated.ts';
import {
  lambda,
  matchOne,
  overloaded,
  plainClause,
  variable,
  variablePattern,
  WILDCARD,
} from '../terms.ts';
import type { Checker } from './checker.ts';
import { constructorPattern } from './constructors.ts';

function selector(checker: Checker, label: Id, constructors: ConstructorDefinition[]): TermBinding {
  const [record, value] = [checker.freshId('record'), checker.freshId('field')];
  const parameters = constructors[0].required.map(() => checker.freshId('dictionary'));
  const required = parameters.map((id): Evidence => ({ kind: 'parameter', id }));
  const clauses = constructors.map((definition) => {
    const dictionaries = definition.context.map(() => checker.freshId('dictionary'));
    const fields = definition.fields.map((field) =>
      field.label === label ? variablePattern(value) : WILDCARD,
    );
    return plainClause(
      constructorPattern(definition, required, dictionaries, fields),
      variable(value),
    );
  });
  const message = `No match in record selector ${textOf(label)}`;
  const body = matchOne(variable(record), clauses, { exception: 'RecSelError', message });
  return { kind: 'value', id: label, term: overloaded(parameters, lambda([record], body)) };
}

export function selectorBindings(checker: Checker): TermBinding[] {
  return [...checker.environment.own.values].flatMap(([label, { fieldOf, unusable }]) => {
    if (!fieldOf || unusable) return [];
    return selector(
      checker,
      label,
      fieldOf.flatMap((id) => checker.dataConstructor(id) ?? []),
    );
  });
}
