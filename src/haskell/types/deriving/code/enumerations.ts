/** Derived Enum and Bounded (Report 11.2 and 11.3). */
import { textOf } from '../../../syntax/name.ts';
import type { Id } from '../../../syntax/name.ts';
import type { Expression, FunctionBinding } from '../../../syntax/tree.ts';
import type { DataType } from '../../declarations/data-type.ts';
import type { ConstructorDefinition } from '../../definitions.ts';
import type { Builder } from './builder.ts';
import { LIBRARY } from './library.ts';

/** The constructors whose tags one of Int's own enumerations gives. */
export function enumerate(build: Builder, range: Id, ...tags: Expression[]): Expression {
  return build.call(LIBRARY.map, build.call(LIBRARY.fromTag), build.call(range, ...tags));
}

function neighbour(build: Builder, type: DataType, method: 'succ' | 'pred'): FunctionBinding {
  const [end, endTag, move] =
    method === 'succ'
      ? (['last', type.constructors.length - 1, LIBRARY.plus] as const)
      : (['first', 0, LIBRARY.minus] as const);
  const message = `${method}{${textOf(type.id)}}: tried to take \`${method}' of ${end} tag in enumeration`;
  return build.simpleMethod(LIBRARY[method], ['a'], (value) =>
    build.ifThenElse(
      build.call(LIBRARY.equals, build.tagOf(value), build.integer(endTag)),
      build.call(LIBRARY.error, build.string(message)),
      build.call(LIBRARY.fromTag, build.call(move, build.tagOf(value), build.integer(1))),
    ),
  );
}

export function isBetween(
  build: Builder,
  low: Expression,
  tag: Expression,
  high: Expression,
): Expression {
  return build.call(
    LIBRARY.and,
    build.call(LIBRARY.greaterOrEqual, tag, low),
    build.call(LIBRARY.lessOrEqual, tag, high),
  );
}

function toEnum(build: Builder, type: DataType): FunctionBinding {
  const last = type.constructors.length - 1;
  const before = build.string(`toEnum{${textOf(type.id)}}: tag (`);
  const after = build.string(`) is outside of enumeration's range (0,${last})`);
  return build.simpleMethod(LIBRARY.toEnum, ['a'], (tag) => {
    const shown = build.call(LIBRARY.showsPrec, build.integer(0), tag, after);
    return build.ifThenElse(
      isBetween(build, build.integer(0), tag, build.integer(last)),
      build.call(LIBRARY.fromTag, tag),
      build.call(LIBRARY.error, build.call(LIBRARY.showString, before, shown)),
    );
  });
}

export function deriveEnum(build: Builder, type: DataType): FunctionBinding[] {
  const last = build.integer(type.constructors.length - 1);
  return [
    neighbour(build, type, 'succ'),
    neighbour(build, type, 'pred'),
    toEnum(build, type),
    build.simpleMethod(LIBRARY.fromEnum, ['a'], (value) => build.tagOf(value)),
    build.simpleMethod(LIBRARY.enumFrom, ['a'], (first) =>
      enumerate(build, LIBRARY.enumFromTo, build.tagOf(first), last),
    ),
    build.simpleMethod(LIBRARY.enumFromThen, ['a', 'b'], (first, second) => {
      const tags = [build.tagOf(first), build.tagOf(second)];
      const end = build.ifThenElse(build.call(LIBRARY.greater, ...tags), build.integer(0), last);
      return enumerate(build, LIBRARY.enumFromThenTo, ...tags, end);
    }),
  ];
}

export function deriveBounded(build: Builder, { constructors }: DataType): FunctionBinding[] {
  const bound = (method: Id, { id, fields }: ConstructorDefinition): FunctionBinding =>
    build.simpleMethod(method, [], () =>
      build.construct(id, ...fields.map(() => build.call(method))),
    );
  return [
    bound(LIBRARY.minBound, constructors[0]),
    bound(LIBRARY.maxBound, constructors[constructors.length - 1]),
  ];
}
