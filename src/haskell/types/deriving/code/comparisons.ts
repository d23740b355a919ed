/** Derived Eq and Ord (Report 11.1). */
import type { Id } from '../../../syntax/name.ts';
import type { Expression, FunctionBinding } from '../../../syntax/tree.ts';
import type { DataType } from '../../declarations/data-type.ts';
import type { Builder } from './builder.ts';
import { LIBRARY } from './library.ts';

/** Beyond this many constructors GHC derives `compare` alone, which a NaN field can show. */
const MOST_CONSTRUCTORS_WITH_OPERATORS = 3;

/** Goes on from one pair of fields to the comparison of those that follow. */
type Continue = (left: Expression, right: Expression, rest: Expression) => Expression;

/** Compares the fields where the constructors agree, and the tags where they do not. */
function comparison(
  build: Builder,
  { constructors }: DataType,
  method: Id,
  next: Continue,
): FunctionBinding {
  const clauses = constructors
    .filter((constructor) => constructor.fields.length > 0)
    .map((constructor) => {
      const left = build.unpack(constructor, 'a');
      const right = build.unpack(constructor, 'b');
      const last = left.fields.length - 1;
      const body = left.fields
        .slice(0, last)
        .reduceRight(
          (rest, field, index) => next(field, right.fields[index], rest),
          build.call(method, left.fields[last], right.fields[last]),
        );
      return build.clause([left.pattern, right.pattern], body);
    });
  if (constructors.length > 1 || clauses.length === 0) {
    const left = build.local('a');
    const right = build.local('b');
    const tags = build.call(method, build.tagOf(left.value), build.tagOf(right.value));
    clauses.push(build.clause([left.pattern, right.pattern], tags));
  }
  return build.method(method, clauses);
}

export function deriveEq(build: Builder, type: DataType): FunctionBinding[] {
  if (type.constructors.length === 0) {
    return [build.simpleMethod(LIBRARY.equals, ['a', 'b'], () => build.construct(LIBRARY.true))];
  }
  return [
    comparison(build, type, LIBRARY.equals, (left, right, rest) =>
      build.call(LIBRARY.and, build.call(LIBRARY.equals, left, right), rest),
    ),
  ];
}

/** An ordering that the first unequal pair of fields decides. */
function lexicographic(
  build: Builder,
  type: DataType,
  method: Id,
  ifLess: Id,
  ifGreater: Id,
): FunctionBinding {
  return comparison(build, type, method, (left, right, rest) =>
    build.caseOf(build.call(LIBRARY.compare, left, right), [
      build.clause([build.constructorPattern(LIBRARY.lt)], build.construct(ifLess)),
      build.clause([build.constructorPattern(LIBRARY.eq)], rest),
      build.clause([build.constructorPattern(LIBRARY.gt)], build.construct(ifGreater)),
    ]),
  );
}

export function deriveOrd(build: Builder, type: DataType): FunctionBinding[] {
  const { constructors } = type;
  if (constructors.length === 0) {
    return [build.simpleMethod(LIBRARY.compare, ['a', 'b'], () => build.construct(LIBRARY.eq))];
  }
  const compare = lexicographic(build, type, LIBRARY.compare, LIBRARY.lt, LIBRARY.gt);
  const hasFields = constructors.some((constructor) => constructor.fields.length > 0);
  if (hasFields && constructors.length > MOST_CONSTRUCTORS_WITH_OPERATORS) return [compare];
  const less = (left: Expression, right: Expression): Expression =>
    build.call(LIBRARY.less, left, right);
  return [
    compare,
    lexicographic(build, type, LIBRARY.less, LIBRARY.true, LIBRARY.false),
    build.simpleMethod(LIBRARY.lessOrEqual, ['a', 'b'], (a, b) =>
      build.call(LIBRARY.not, less(b, a)),
    ),
    build.simpleMethod(LIBRARY.greater, ['a', 'b'], (a, b) => less(b, a)),
    build.simpleMethod(LIBRARY.greaterOrEqual, ['a', 'b'], (a, b) =>
      build.call(LIBRARY.not, less(a, b)),
    ),
  ];
}
