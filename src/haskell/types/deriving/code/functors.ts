/** Derived Functor, Foldable and Traversable, by the rules in GHC's guide. */
import { tupleId } from '../../../names/known.ts';
import type { Id } from '../../../syntax/name.ts';
import type { Expression, FunctionBinding, Pattern } from '../../../syntax/tree.ts';
import type { DataType } from '../../declarations/data-type.ts';
import { fieldShapes } from '../shapes.ts';
import type { Shape } from '../shapes.ts';
import type { Builder } from './builder.ts';
import { LIBRARY } from './library.ts';

interface Part {
  shape: Shape;
  value: Expression;
}

/** A constructor's fields, or a tuple's elements, each bound to a variable. */
interface Product {
  id: Id;
  parts: Part[];
}

/** The function that the method was given, and the means to write code. */
interface Mapping {
  build: Builder;
  f: Expression;
}

function matchProduct(build: Builder, id: Id, shapes: Shape[]): Product & { pattern: Pattern } {
  const locals = shapes.map((_, index) => build.local(`a${index + 1}`));
  return {
    id,
    pattern: build.constructorPattern(
      id,
      locals.map((local) => local.pattern),
    ),
    parts: shapes.map((shape, index) => ({ shape, value: locals[index].value })),
  };
}

function caseOfTuple(
  build: Builder,
  value: Expression,
  shapes: Shape[],
  body: (product: Product) => Expression,
): Expression {
  const product = matchProduct(build, tupleId(shapes.length), shapes);
  return build.caseOf(value, [build.clause([product.pattern], body(product))]);
}

function isPresent(part: Part): boolean {
  return part.shape.kind !== 'absent';
}

/** What to do to each element of a container. `f` itself needs no lambda round it. */
function elementwise(
  { build, f }: Mapping,
  shape: Shape,
  body: (part: Part) => Expression,
): Expression {
  return shape.kind === 'element' ? f : build.abstract('b', (value) => body({ shape, value }));
}

function mapPart(mapping: Mapping, { shape, value }: Part): Expression {
  const { build, f } = mapping;
  switch (shape.kind) {
    case 'element':
      return build.apply(f, value);
    case 'inside':
      return build.call(
        LIBRARY.fmap,
        elementwise(mapping, shape.inner, (part) => mapPart(mapping, part)),
        value,
      );
    case 'tuple':
      return caseOfTuple(build, value, shape.elements, (product) => mapProduct(mapping, product));
    case 'function':
      return build.abstract('b', (argument) => {
        const result = build.apply(value, mapPart(mapping, { shape: shape.from, value: argument }));
        return mapPart(mapping, { shape: shape.to, value: result });
      });
    default:
      return value;
  }
}

function mapProduct(mapping: Mapping, { id, parts }: Product): Expression {
  return mapping.build.construct(id, ...parts.map((part) => mapPart(mapping, part)));
}

function foldPart(mapping: Mapping, { shape, value }: Part, rest: Expression): Expression {
  const { build, f } = mapping;
  switch (shape.kind) {
    case 'element':
      return build.apply(f, value, rest);
    case 'inside': {
      const step = elementwise(mapping, shape.inner, (part) =>
        build.abstract('z', (later) => foldPart(mapping, part, later)),
      );
      return build.call(LIBRARY.foldr, step, rest, value);
    }
    case 'tuple':
      return caseOfTuple(build, value, shape.elements, (product) =>
        foldProduct(mapping, product, rest),
      );
    default:
      return rest;
  }
}

function foldProduct(mapping: Mapping, { parts }: Product, end: Expression): Expression {
  return parts.reduceRight((rest, part) => foldPart(mapping, part, rest), end);
}

/** `foldMap` and `traverse` treat a part alike, and differ only in how they join a product's parts. */
function visitPart(
  mapping: Mapping,
  method: Id,
  visitProduct: (mapping: Mapping, product: Product) => Expression,
  { shape, value }: Part,
): Expression {
  const { build, f } = mapping;
  if (shape.kind === 'tuple') {
    return caseOfTuple(build, value, shape.elements, (product) => visitProduct(mapping, product));
  }
  if (shape.kind !== 'inside') return build.apply(f, value);
  const visit = elementwise(mapping, shape.inner, (part) =>
    visitPart(mapping, method, visitProduct, part),
  );
  return build.call(method, visit, value);
}

function summariseProduct(mapping: Mapping, { parts }: Product): Expression {
  const { build } = mapping;
  const summaries = parts
    .filter(isPresent)
    .map((part) => visitPart(mapping, LIBRARY.foldMap, summariseProduct, part));
  if (summaries.length === 0) return build.call(LIBRARY.mempty);
  return summaries.reduceRight((later, summary) => build.call(LIBRARY.mappend, summary, later));
}

function traverseProduct(mapping: Mapping, { id, parts }: Product): Expression {
  const { build } = mapping;
  const results = new Map(parts.filter(isPresent).map((part) => [part, build.local('b')]));
  const rebuilt = build.construct(
    id,
    ...parts.map((part) => results.get(part)?.value ?? part.value),
  );
  if (results.size === 0) return build.call(LIBRARY.pure, rebuilt);
  const rebuild = build.lambda(
    [...results.values()].map((local) => local.pattern),
    rebuilt,
  );
  const actions = [...results.keys()].map((part) =>
    visitPart(mapping, LIBRARY.traverse, traverseProduct, part),
  );
  const start = build.call(
    actions.length === 1 ? LIBRARY.fmap : LIBRARY.liftA2,
    rebuild,
    ...actions.slice(0, 2),
  );
  return actions
    .slice(2)
    .reduce((earlier, action) => build.call(LIBRARY.applyInside, earlier, action), start);
}

/** A method with an equation for each constructor. `extra` names its parameters after `f`. */
function overConstructors(
  build: Builder,
  { constructors }: DataType,
  method: Id,
  extra: string[],
  body: (mapping: Mapping, product: Product, ...extra: Expression[]) => Expression,
): FunctionBinding {
  const clauses = constructors.map((constructor) => {
    const locals = ['f', ...extra].map((text) => build.local(text));
    const [f, ...values] = locals.map((local) => local.value);
    const product = matchProduct(build, constructor.id, fieldShapes(constructor));
    const patterns = [...locals.map((local) => local.pattern), product.pattern];
    return build.clause(patterns, body({ build, f }, product, ...values));
  });
  return build.method(method, clauses);
}

export function deriveFunctor(build: Builder, type: DataType): FunctionBinding[] {
  if (type.constructors.length > 0)
    return [overConstructors(build, type, LIBRARY.fmap, [], mapProduct)];
  return [build.simpleMethod(LIBRARY.fmap, ['f', 'z'], (_, value) => build.caseOf(value, []))];
}

export function deriveFoldable(build: Builder, type: DataType): FunctionBinding[] {
  if (type.constructors.length === 0) {
    return [build.simpleMethod(LIBRARY.foldMap, ['f', 'z'], () => build.call(LIBRARY.mempty))];
  }
  return [
    overConstructors(build, type, LIBRARY.foldr, ['z'], foldProduct),
    overConstructors(build, type, LIBRARY.foldMap, [], summariseProduct),
  ];
}

export function deriveTraversable(build: Builder, type: DataType): FunctionBinding[] {
  if (type.constructors.length > 0)
    return [overConstructors(build, type, LIBRARY.traverse, [], traverseProduct)];
  return [
    build.simpleMethod(LIBRARY.traverse, ['f', 'z'], (_, value) =>
      build.call(LIBRARY.pure, build.caseOf(value, [])),
    ),
  ];
}
