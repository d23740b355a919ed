/** The types `Rep` and `Rep1`, which describe a data type as a sum of products. */
import { KNOWN_VALUES } from '../../names/known.ts';
import { moduleOf, textOf } from '../../syntax/name.ts';
import type { Id } from '../../syntax/name.ts';
import type { DataType } from '../declarations/data-type.ts';
import type { ConstructorDefinition, FieldDefinition } from '../definitions.ts';
import { peel } from '../matching.ts';
import { substitute, zipSubstitution } from '../traverse.ts';
import { applyTypes, constructorType, expand, variableType } from '../type.ts';
import type { Type } from '../type.ts';
import { precedenceOf, typeNameOf } from './code/spelling.ts';
import { mentions } from './shapes.ts';

/** `Generic` represents a type, and `Generic1` a type without its last parameter. */
export type Arity = 0 | 1;

/** How one field is represented. */
export type Leaf =
  | { kind: 'constant'; type: Type }
  | { kind: 'parameter' }
  | { kind: 'container'; container: Type }
  | { kind: 'composition'; container: Type; inner: Leaf }
  | { kind: 'illegal' };

const ASSOCIATIVITIES = {
  left: 'LeftAssociative',
  right: 'RightAssociative',
  none: 'NotAssociative',
} as const;

/** The modules that we keep in base and GHC does not. */
const GHC_PRIM = ['GHC.Types', 'GHC.Tuple.Prim'];

/** The package of a module whose type is given an instance in the package `current`. */
export function packageOf(module: string, current: string): string {
  return GHC_PRIM.includes(module) ? 'ghc-prim' : current;
}

export function genericsId(name: string): Id {
  return `GHC.Generics:${name}`;
}

/** Sums and products nest as a balanced tree, whose left half is the smaller. */
export function balanced<Item>(
  items: readonly Item[],
  join: (left: Item, right: Item) => Item,
): Item {
  if (items.length === 1) return items[0];
  const middle = Math.floor(items.length / 2);
  return join(balanced(items.slice(0, middle), join), balanced(items.slice(middle), join));
}

function leafOf(type: Type, parameter: string): Leaf {
  if (!mentions(type, parameter)) return { kind: 'constant', type };
  if (expand(type).kind === 'variable') return { kind: 'parameter' };
  const parts = peel(expand(type));
  if (!parts || mentions(parts.head, parameter)) return { kind: 'illegal' };
  const inner = leafOf(parts.argument, parameter);
  if (inner.kind === 'illegal') return inner;
  return inner.kind === 'parameter'
    ? { kind: 'container', container: parts.head }
    : { kind: 'composition', container: parts.head, inner };
}

/** In terms of the data type's variables. */
export function leavesOf(
  { variables }: DataType,
  { universals, fields }: ConstructorDefinition,
  arity: Arity,
): Leaf[] {
  const renaming = zipSubstitution(universals, variables.map(variableType));
  return fields
    .map((field) => substitute(field.type, renaming))
    .map((type) =>
      arity === 0 ? { kind: 'constant', type } : leafOf(type, variables[variables.length - 1]),
    );
}

function generic(name: string, ...types: Type[]): Type {
  return applyTypes(constructorType(genericsId(name)), types);
}

function promoted(id: Id, ...types: Type[]): Type {
  return applyTypes({ kind: 'constructor', id, promoted: true }, types);
}

function meta(name: string, ...types: Type[]): Type {
  return promoted(genericsId(name), ...types);
}

function symbol(value: string): Type {
  return { kind: 'literal', sort: 'symbol', value };
}

function truth(value: boolean): Type {
  return promoted(value ? KNOWN_VALUES.true : KNOWN_VALUES.false);
}

function leafType(leaf: Leaf): Type {
  switch (leaf.kind) {
    case 'constant':
      return generic('K1', generic('R'), leaf.type);
    case 'parameter':
      return generic('Par1');
    case 'container':
      return generic('Rec1', leaf.container);
    case 'composition':
      return generic(':.:', leaf.container, leafType(leaf.inner));
    case 'illegal':
      throw new Error('A field that Generic1 refuses has no representation.');
  }
}

function fieldType({ label, strict }: FieldDefinition, leaf: Leaf): Type {
  const description = meta(
    'MetaSel',
    label ? promoted(KNOWN_VALUES.just, symbol(textOf(label))) : promoted(KNOWN_VALUES.nothing),
    meta('NoSourceUnpackedness'),
    meta(strict ? 'SourceStrict' : 'NoSourceStrictness'),
    meta(strict ? 'DecidedStrict' : 'DecidedLazy'),
  );
  return generic('M1', generic('S'), description, leafType(leaf));
}

function fixityType(constructor: ConstructorDefinition): Type {
  if (constructor.form !== 'infix') return meta('PrefixI');
  const value = String(precedenceOf(constructor));
  const associativity = ASSOCIATIVITIES[constructor.fixity?.associativity ?? 'left'];
  return meta('InfixI', meta(associativity), { kind: 'literal', sort: 'natural', value });
}

function alternativeType(constructor: ConstructorDefinition, leaves: Leaf[]): Type {
  const { id, fields, form } = constructor;
  const description = meta(
    'MetaCons',
    symbol(textOf(id)),
    fixityType(constructor),
    truth(form === 'record' && fields.length > 0),
  );
  const factors = fields.map((field, index) => fieldType(field, leaves[index]));
  const product =
    factors.length === 0
      ? generic('U1')
      : balanced(factors, (left, right) => generic(':*:', left, right));
  return generic('M1', generic('C'), description, product);
}

export function representationOf(dataType: DataType, arity: Arity, packageName: string): Type {
  const { id, isNewtype, constructors } = dataType;
  const names = [typeNameOf(id), moduleOf(id), packageName].map(symbol);
  const alternatives = constructors.map((one) =>
    alternativeType(one, leavesOf(dataType, one, arity)),
  );
  const sum =
    alternatives.length === 0
      ? generic('V1')
      : balanced(alternatives, (left, right) => generic(':+:', left, right));
  return generic('M1', generic('D'), meta('MetaData', ...names, truth(isNewtype)), sum);
}
