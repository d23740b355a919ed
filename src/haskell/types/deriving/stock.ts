/** The classes whose methods the compiler can write, and the types for which it can. */
import { KNOWN_CLASSES } from '../../names/known.ts';
import type { Id } from '../../syntax/name.ts';
import type { FunctionBinding } from '../../syntax/tree.ts';
import type { DataType } from '../declarations/data-type.ts';
import type { ConstructorDefinition } from '../definitions.ts';
import type { Environment } from '../environment.ts';
import { freeVariables, someType } from '../traverse.ts';
import { expand } from '../type.ts';
import type { Builder } from './code/builder.ts';
import { deriveEq, deriveOrd } from './code/comparisons.ts';
import { deriveData } from './code/data.ts';
import { deriveBounded, deriveEnum } from './code/enumerations.ts';
import { deriveFoldable, deriveFunctor, deriveTraversable } from './code/functors.ts';
import { deriveGeneric } from './code/generics.ts';
import { deriveIx } from './code/indices.ts';
import { deriveRead } from './code/read.ts';
import { deriveShow } from './code/show.ts';
import { leavesOf } from './generic-representation.ts';
import type { Arity } from './generic-representation.ts';
import type { ConstructorFlaw, Obstacle } from './problems.ts';
import { fieldShapes, shapesWithin } from './shapes.ts';

export interface StockClass {
  methods: (build: Builder, type: DataType, environment: Environment) => FunctionBinding[];
  /** The types that it suits. A `container` class is one of the type without its last parameter. */
  suits: 'any' | 'enumeration' | 'enumerationOrProduct' | 'container';
  /** Whether a newtype's instance is always, or never, that of the type that it wraps. */
  borrows?: 'always' | 'never';
  extension?: string;
  /** Set for Generic and Generic1, which also define the type's representation. */
  represents?: Arity;
}

function genericClass(represents: Arity): StockClass {
  const methods: StockClass['methods'] = (build, type) => deriveGeneric(build, type, represents);
  return { methods, suits: 'any', borrows: 'never', extension: 'DeriveGeneric', represents };
}

export const STOCK_CLASSES: ReadonlyMap<Id, StockClass> = new Map<Id, StockClass>([
  [KNOWN_CLASSES.eq, { methods: deriveEq, suits: 'any', borrows: 'always' }],
  [KNOWN_CLASSES.ord, { methods: deriveOrd, suits: 'any', borrows: 'always' }],
  [KNOWN_CLASSES.show, { methods: deriveShow, suits: 'any', borrows: 'never' }],
  [KNOWN_CLASSES.read, { methods: deriveRead, suits: 'any', borrows: 'never' }],
  [KNOWN_CLASSES.enum, { methods: deriveEnum, suits: 'enumeration' }],
  [
    KNOWN_CLASSES.bounded,
    { methods: deriveBounded, suits: 'enumerationOrProduct', borrows: 'always' },
  ],
  [KNOWN_CLASSES.ix, { methods: deriveIx, suits: 'enumerationOrProduct', borrows: 'always' }],
  [
    KNOWN_CLASSES.functor,
    { methods: deriveFunctor, suits: 'container', extension: 'DeriveFunctor' },
  ],
  [
    KNOWN_CLASSES.foldable,
    { methods: deriveFoldable, suits: 'container', extension: 'DeriveFoldable' },
  ],
  [
    KNOWN_CLASSES.traversable,
    {
      methods: deriveTraversable,
      suits: 'container',
      borrows: 'never',
      extension: 'DeriveTraversable',
    },
  ],
  [KNOWN_CLASSES.generic, genericClass(0)],
  [KNOWN_CLASSES.generic1, genericClass(1)],
  [
    KNOWN_CLASSES.data,
    { methods: deriveData, suits: 'any', borrows: 'never', extension: 'DeriveDataTypeable' },
  ],
]);

function isPolymorphic({ fields }: ConstructorDefinition): boolean {
  return fields.some(({ type }) => someType(type, (part) => expand(part).kind === 'forall'));
}

/** What stops a context from being inferred. A standalone declaration states its own. */
function inferenceFlaw(
  { suits, represents }: StockClass,
  constructor: ConstructorDefinition,
): ConstructorFlaw | null {
  if (constructor.equalities.length > 0) return 'gadt';
  if (constructor.existentials.length > 0) return 'existential';
  if (constructor.context.length > 0) return 'context';
  const allowsPolymorphism = suits === 'container' || represents !== undefined;
  return isPolymorphic(constructor) && !allowsPolymorphism ? 'higherRank' : null;
}

function representationObstacle(type: DataType, arity: Arity): Obstacle | null {
  for (const constructor of type.constructors) {
    const { id, equalities, existentials, context } = constructor;
    if (equalities.length + existentials.length + context.length > 0) {
      return { kind: 'notVanilla', id };
    }
    if (isPolymorphic(constructor)) return { kind: 'polymorphicField', id };
    if (leavesOf(type, constructor, arity).some((leaf) => leaf.kind === 'illegal')) {
      return { kind: 'misplacedParameter', id };
    }
  }
  return null;
}

function containerFlaw(classId: Id, constructor: ConstructorDefinition): ConstructorFlaw | null {
  const { universals, equalities, context } = constructor;
  const constrained = freeVariables([...context, ...equalities.map(({ type }) => type)]);
  for (const { variable } of equalities) constrained.add(variable);
  if (classId !== KNOWN_CLASSES.foldable && constrained.has(universals[universals.length - 1])) {
    return 'constrainedVariable';
  }
  for (const shape of fieldShapes(constructor).flatMap(shapesWithin)) {
    if (shape.kind === 'illegal') return shape.flaw;
    if (shape.kind === 'function' && classId !== KNOWN_CLASSES.functor) return 'function';
  }
  return null;
}

function shapeObstacle({ suits }: StockClass, { id, constructors }: DataType): Obstacle | null {
  const isEnumeration =
    constructors.length > 0 &&
    constructors.every(({ fields, equalities }) => fields.length + equalities.length === 0);
  if (isEnumeration) return null;
  if (suits === 'enumeration') return { kind: 'notEnumeration', id };
  if (suits === 'enumerationOrProduct' && constructors.length !== 1) {
    return { kind: 'notEnumerationOrProduct', id };
  }
  return null;
}

/** Why a stock class cannot be derived for a type, or null if it can. */
export function stockObstacle(
  classId: Id,
  stock: StockClass,
  type: DataType,
  { extensions, infersContext }: { extensions: ReadonlySet<string>; infersContext: boolean },
): Obstacle | null {
  if (stock.extension && !extensions.has(stock.extension)) {
    return { kind: 'needsExtension', extension: stock.extension };
  }
  const isContainer = stock.suits === 'container';
  // The Report's classes alone, which need no extension, refuse a type without constructors.
  if (infersContext && !stock.extension && type.constructors.length === 0) {
    if (!extensions.has('EmptyDataDeriving')) return { kind: 'noConstructors', id: type.id };
  }
  for (const constructor of type.constructors) {
    const flaw =
      (infersContext ? inferenceFlaw(stock, constructor) : null) ??
      (isContainer ? containerFlaw(classId, constructor) : null);
    if (flaw) return { kind: 'constructor', id: constructor.id, flaw };
  }
  if (stock.represents !== undefined) return representationObstacle(type, stock.represents);
  return shapeObstacle(stock, type);
}
