/** Lists, tuples and `->`, which no Haskell declaration can define. */
import { KNOWN_TYPES, KNOWN_VALUES, tupleSize } from '../names/known.ts';
import type { Id } from '../syntax/name.ts';
import type { ConstructorDefinition, DataDefinition } from './definitions.ts';
import { forallType, functionType, listType, TYPE_KIND, tupleType, variableType } from './type.ts';
import type { Type } from './type.ts';

function parameterNames(count: number): string[] {
  return Array.from({ length: count }, (_, index) =>
    index < 26 ? String.fromCharCode(97 + index) : `t${index}`,
  );
}

function dataDefinition(id: Id, arity: number, constructors: Id[]): DataDefinition {
  const parameters = parameterNames(arity);
  return {
    kind: 'data',
    id,
    ownKind: functionType(
      parameters.map(() => TYPE_KIND),
      TYPE_KIND,
    ),
    parameters,
    isNewtype: false,
    constructors,
    roles: parameters.map(() => 'representational'),
  };
}

function constructorDefinition(
  id: Id,
  universals: string[],
  fields: Type[],
  result: Type,
): ConstructorDefinition {
  return {
    id,
    sort: 'data',
    type: forallType(
      universals.map((name) => ({ name })),
      [],
      functionType(fields, result),
    ),
    universals,
    existentials: [],
    equalities: [],
    context: [],
    required: [],
    fields: fields.map((type) => ({ label: null, strict: false, type })),
    result,
    form: 'prefix',
    tag: 0,
    siblings: 1,
  };
}

export function builtinType(id: Id): DataDefinition | undefined {
  if (id === KNOWN_TYPES.arrow) return dataDefinition(id, 2, []);
  if (id === KNOWN_TYPES.list) return dataDefinition(id, 1, [KNOWN_VALUES.nil, KNOWN_VALUES.cons]);
  const size = tupleSize(id);
  return size === null ? undefined : dataDefinition(id, size, [id]);
}

export function builtinConstructor(id: Id): ConstructorDefinition | undefined {
  const element = variableType('a');
  const list = listType(element);
  if (id === KNOWN_VALUES.nil)
    return { ...constructorDefinition(id, ['a'], [], list), siblings: 2 };
  if (id === KNOWN_VALUES.cons) {
    return {
      ...constructorDefinition(id, ['a'], [element, list], list),
      form: 'infix',
      fixity: { associativity: 'right', precedence: 5 },
      tag: 1,
      siblings: 2,
    };
  }
  const size = tupleSize(id);
  if (size === null) return undefined;
  const names = parameterNames(size);
  const fields = names.map(variableType);
  return constructorDefinition(id, names, fields, tupleType(fields));
}
