/** The rules for the constructors of a data type or a newtype (Report 4.2). */
import { textOf } from '../../syntax/name.ts';
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { ConstructorDefinition } from '../definitions.ts';
import { matchTypes } from '../matching.ts';
import type { Type } from '../type.ts';
import { refinedResult } from './constructors.ts';
import type { DeclaringContext } from './context.ts';
import type { NewtypeFlaw } from './problems.ts';
import { checkValidType } from './valid-type.ts';

function newtypeFlaw(constructor: ConstructorDefinition): NewtypeFlaw | null {
  if (constructor.fields.length !== 1) return 'fields';
  if (constructor.equalities.length > 0) return 'gadt';
  if (constructor.context.length > 0) return 'context';
  if (constructor.existentials.length > 0) return 'existential';
  return constructor.fields[0].strict ? 'strict' : null;
}

/** Whether Haskell 2010 could declare the constructor. */
function isOrdinary({ existentials, equalities, context }: ConstructorDefinition): boolean {
  return existentials.length + equalities.length + context.length === 0;
}

function checkConstructor(
  context: DeclaringContext,
  span: Span,
  constructor: ConstructorDefinition,
): void {
  const { reporter, module } = context;
  const { id, type, fields } = constructor;
  if (!checkValidType(context, span, type, 'outermost')) return;
  const flaw = constructor.sort === 'newtype' ? newtypeFlaw(constructor) : null;
  const allowsExistentials =
    module.extensions.has('ExistentialQuantification') || module.extensions.has('GADTs');
  if (flaw) {
    reporter.report(span, { kind: 'newtypeShape', flaw, id, type, fieldCount: fields.length });
  } else if (!isOrdinary(constructor) && !allowsExistentials) {
    reporter.report(span, { kind: 'needsExistentials', id, type });
  }
}

/** Whether two lists of types differ only in the names of their variables. */
export function areVariants(left: readonly Type[], right: readonly Type[]): boolean {
  return matchTypes(left, right) !== null && matchTypes(right, left) !== null;
}

function checkSharedFields(
  { reporter }: DeclaringContext,
  span: Span,
  constructors: readonly ConstructorDefinition[],
): void {
  const firstUses = new Map<Id, { owner: Id; record: Type; type: Type }>();
  for (const constructor of constructors) {
    const record = refinedResult(constructor);
    for (const { label, type } of constructor.fields) {
      if (label === null) continue;
      const first = firstUses.get(label);
      if (!first) {
        firstUses.set(label, { owner: constructor.id, record, type });
      } else if (!areVariants([first.record, first.type], [record, type])) {
        const about = areVariants([first.record], [record]) ? 'field' : 'result';
        reporter.report(span, {
          kind: 'fieldClash',
          about,
          label,
          first: first.owner,
          second: constructor.id,
        });
      }
    }
  }
}

export function checkValidData(
  context: DeclaringContext,
  declaration: { span: Span; isNewtype: boolean },
  id: Id,
  constructors: readonly ConstructorDefinition[],
): void {
  const { reporter } = context;
  const { span } = declaration;
  if (declaration.isNewtype && constructors.length !== 1) {
    reporter.report(span, {
      kind: 'newtypeConstructors',
      name: textOf(id),
      count: constructors.length,
    });
    return;
  }
  for (const constructor of constructors) {
    reporter.within({ kind: 'constructor', name: textOf(constructor.id) }, () =>
      checkConstructor(context, constructor.span ?? span, constructor),
    );
  }
  checkSharedFields(context, span, constructors);
}
