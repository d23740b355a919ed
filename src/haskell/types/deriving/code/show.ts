/** Derived Show (Report 11.4). */
import { textOf } from '../../../syntax/name.ts';
import type { Id } from '../../../syntax/name.ts';
import type { Expression, FunctionBinding } from '../../../syntax/tree.ts';
import type { DataType } from '../../declarations/data-type.ts';
import type { ConstructorDefinition } from '../../definitions.ts';
import type { Builder } from './builder.ts';
import { LIBRARY } from './library.ts';
import { APPLICATION_PRECEDENCE, isOperator, precedenceOf } from './spelling.ts';

function prefixName(id: Id): string {
  return isOperator(id) ? `(${textOf(id)})` : textOf(id);
}

function infixName(id: Id): string {
  return isOperator(id) ? textOf(id) : `\`${textOf(id)}\``;
}

function showConstructor(
  build: Builder,
  constructor: ConstructorDefinition,
  context: Expression,
  fields: Expression[],
): Expression {
  const name = build.string(prefixName(constructor.id));
  const shownAt = (precedence: number): Expression[] =>
    fields.map((field) => build.call(LIBRARY.showsPrec, build.integer(precedence), field));
  if (fields.length === 0) return build.call(LIBRARY.showString, name);
  switch (constructor.form) {
    case 'prefix':
      return build.call(
        LIBRARY.showsPrefix,
        context,
        name,
        build.list(shownAt(APPLICATION_PRECEDENCE + 1)),
      );
    case 'infix': {
      const precedence = precedenceOf(constructor);
      const [left, right] = shownAt(precedence + 1);
      const operator = build.string(infixName(constructor.id));
      return build.call(
        LIBRARY.showsInfix,
        context,
        build.integer(precedence),
        left,
        operator,
        right,
      );
    }
    case 'record': {
      const labels = constructor.fields.flatMap(({ label }) => (label ? [prefixName(label)] : []));
      const pairs = shownAt(0).map((shown, index) =>
        build.tuple(build.string(labels[index]), shown),
      );
      return build.call(LIBRARY.showsRecord, context, name, build.list(pairs));
    }
  }
}

export function deriveShow(build: Builder, { constructors }: DataType): FunctionBinding[] {
  if (constructors.length === 0) {
    return [
      build.simpleMethod(LIBRARY.showsPrec, ['a', 'z'], (_, value) => build.caseOf(value, [])),
    ];
  }
  const clauses = constructors.map((constructor) => {
    const context = build.local('a');
    const { pattern, fields } = build.unpack(constructor, 'b');
    return build.clause(
      [context.pattern, pattern],
      showConstructor(build, constructor, context.value, fields),
    );
  });
  return [build.method(LIBRARY.showsPrec, clauses)];
}
