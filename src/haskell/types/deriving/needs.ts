/** The constraints that the methods of a derived instance need, before they are simplified. */
import { KNOWN_CLASSES } from '../../names/known.ts';
import { atInstance } from '../declarations/constraints.ts';
import type { ClassConstraint } from '../declarations/constraints.ts';
import type { DataType } from '../declarations/data-type.ts';
import { namedApplication } from '../declarations/heads.ts';
import type { ConstructorDefinition } from '../definitions.ts';
import type { Environment } from '../environment.ts';
import { freeVariables, substitute, zipSubstitution } from '../traverse.ts';
import { classConstraint, expand, variableType } from '../type.ts';
import type { Type } from '../type.ts';
import { plainParameters } from './code/data.ts';
import { leavesOf } from './generic-representation.ts';
import type { Arity, Leaf } from './generic-representation.ts';
import type { Need } from './problems.ts';
import { fieldShapes, shapesWithin } from './shapes.ts';
import type { StockClass } from './stock.ts';
import type { Plan } from './strategy.ts';

export interface Wanted {
  constraint: Type;
  need: Need;
}

/** An instance's arguments, with the type whose instance is borrowed in place of the last. */
export function lenderArguments({ types }: ClassConstraint, lender: Type): Type[] {
  return [...types.slice(0, -1), lender];
}

export function lenderConstraint(head: ClassConstraint, lender: Type): Type {
  return namedApplication(head.definition.id, lenderArguments(head, lender));
}

/** For each field, the types that must be instances of the class. */
function fieldSubjects(stock: StockClass, constructor: ConstructorDefinition): Type[][] {
  if (stock.suits !== 'container') return constructor.fields.map((field) => [field.type]);
  return fieldShapes(constructor).map((shape) =>
    shapesWithin(shape).flatMap((part) => (part.kind === 'inside' ? [part.container] : [])),
  );
}

function fieldNeeds(head: ClassConstraint, stock: StockClass, dataType: DataType): Wanted[] {
  return dataType.constructors.flatMap((constructor) => {
    const renaming = zipSubstitution(constructor.universals, dataType.variables.map(variableType));
    // Only a field's own context can say anything of a variable that the field quantifies.
    const isUniversal = (type: Type): boolean =>
      [...freeVariables([type])].every((name) => renaming.has(name));
    return fieldSubjects(stock, constructor).flatMap((subjects, index) => {
      const type = substitute(constructor.fields[index].type, renaming);
      const need: Need = { kind: 'field', constructor: constructor.id, position: index + 1, type };
      return subjects.filter(isUniversal).map((subject) => ({
        constraint: classConstraint(head.definition.id, substitute(subject, renaming)),
        need,
      }));
    });
  });
}

/** A representation needs nothing of the fields, but to map over a container of containers. */
function compositionNeeds(dataType: DataType, arity: Arity): Wanted[] {
  const outerContainers = (leaf: Leaf): Type[] =>
    leaf.kind === 'composition' ? [leaf.container, ...outerContainers(leaf.inner)] : [];
  return dataType.constructors
    .flatMap((constructor) => leavesOf(dataType, constructor, arity))
    .flatMap(outerContainers)
    .map((container) => ofClause(classConstraint(KNOWN_CLASSES.functor, container)));
}

function stockNeeds(
  environment: Environment,
  head: ClassConstraint,
  stock: StockClass,
  dataType: DataType,
): Wanted[] {
  if (stock.represents !== undefined) return compositionNeeds(dataType, stock.represents);
  const { id } = head.definition;
  const parameters = id === KNOWN_CLASSES.data ? plainParameters(environment, dataType) : [];
  return [
    ...parameters.map((parameter) => ofClause(classConstraint(id, parameter))),
    ...fieldNeeds(head, stock, dataType),
  ];
}

/** The constraints of the default signatures, other than those on a method's own variables. */
function defaultConstraints(head: ClassConstraint): Type[] {
  const { methods, parameters } = head.definition;
  const constraints = methods.flatMap(({ defaultType }) => {
    const scheme = defaultType && expand(defaultType);
    return scheme?.kind === 'forall' ? scheme.context : [];
  });
  const isOfClass = (type: Type): boolean =>
    [...freeVariables([type])].every((name) => parameters.includes(name));
  return atInstance(head, constraints.filter(isOfClass));
}

function ofClause(constraint: Type): Wanted {
  return { constraint, need: { kind: 'clause' } };
}

export function wantedBy(environment: Environment, head: ClassConstraint, plan: Plan): Wanted[] {
  const superclasses = atInstance(head, head.definition.superclasses).map(ofClause);
  switch (plan.kind) {
    case 'stock':
      return [...superclasses, ...stockNeeds(environment, head, plan.stock, plan.dataType)];
    case 'borrow':
      return [...superclasses, ofClause(lenderConstraint(head, plan.lender))];
    case 'defaults':
      return [...superclasses, ...defaultConstraints(head).map(ofClause)];
  }
}
