/** Derived Ix (Report 19.2), for an enumeration or a product. */
import type { Id } from '../../../syntax/name.ts';
import type { Expression, FunctionBinding, Pattern, Statement } from '../../../syntax/tree.ts';
import type { DataType } from '../../declarations/data-type.ts';
import type { ConstructorDefinition } from '../../definitions.ts';
import type { Builder } from './builder.ts';
import { enumerate, isBetween } from './enumerations.ts';
import { LIBRARY } from './library.ts';

/** A method of a pair of bounds and maybe an index, in terms of the tags of those. */
function overTags(
  build: Builder,
  method: Id,
  texts: string[],
  body: (...tags: Expression[]) => Expression,
): FunctionBinding {
  const locals = texts.map((text) => build.local(text));
  const [low, high, ...index] = locals.map((local) => local.pattern);
  const tags = locals.map((local) => build.tagOf(local.value));
  return build.method(method, [
    build.clause([build.tuplePattern(low, high), ...index], body(...tags)),
  ]);
}

function enumerationMethods(build: Builder): FunctionBinding[] {
  return [
    overTags(build, LIBRARY.range, ['a', 'b'], (low, high) =>
      enumerate(build, LIBRARY.enumFromTo, low, high),
    ),
    overTags(build, LIBRARY.unsafeIndex, ['a', 'b', 'c'], (low, _, index) =>
      build.call(LIBRARY.minus, index, low),
    ),
    overTags(build, LIBRARY.inRange, ['a', 'b', 'c'], (low, high, index) =>
      isBetween(build, low, index, high),
    ),
  ];
}

/** A match on a pair of bounds, and the pair of bounds that it gives each field. */
function unpackBounds(
  build: Builder,
  constructor: ConstructorDefinition,
): { pattern: Pattern; bounds: Expression[] } {
  const low = build.unpack(constructor, 'a');
  const high = build.unpack(constructor, 'b');
  return {
    pattern: build.tuplePattern(low.pattern, high.pattern),
    bounds: low.fields.map((field, index) => build.tuple(field, high.fields[index])),
  };
}

function productRange(build: Builder, constructor: ConstructorDefinition): FunctionBinding {
  const { span } = build;
  const { pattern, bounds } = unpackBounds(build, constructor);
  const locals = bounds.map((_, index) => build.local(`c${index + 1}`));
  const generators = locals.map((local, index): Statement => ({
    kind: 'bind',
    span,
    pattern: local.pattern,
    expression: build.call(LIBRARY.range, bounds[index]),
  }));
  const result = build.construct(constructor.id, ...locals.map((local) => local.value));
  const body: Expression = { kind: 'comprehension', span, result, branches: [generators] };
  return build.method(LIBRARY.range, [build.clause([pattern], body)]);
}

/** A method that applies itself to each field, and joins the results from the left. */
function acrossFields(
  build: Builder,
  constructor: ConstructorDefinition,
  method: Id,
  join: (earlier: Expression, own: Expression, bounds: Expression) => Expression,
): FunctionBinding {
  const { pattern, bounds } = unpackBounds(build, constructor);
  const index = build.unpack(constructor, 'c');
  const body = index.fields
    .map((field, position) => build.call(method, bounds[position], field))
    .reduce((earlier, own, position) => join(earlier, own, bounds[position]));
  return build.method(method, [build.clause([pattern, index.pattern], body)]);
}

export function deriveIx(build: Builder, { constructors: [first] }: DataType): FunctionBinding[] {
  if (first.fields.length === 0) return enumerationMethods(build);
  return [
    productRange(build, first),
    acrossFields(build, first, LIBRARY.unsafeIndex, (earlier, own, bounds) => {
      const stride = build.call(LIBRARY.unsafeRangeSize, bounds);
      return build.call(LIBRARY.plus, own, build.call(LIBRARY.times, stride, earlier));
    }),
    acrossFields(build, first, LIBRARY.inRange, (earlier, own) =>
      build.call(LIBRARY.and, earlier, own),
    ),
  ];
}
