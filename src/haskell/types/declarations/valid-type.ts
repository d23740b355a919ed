/** What kinds do not rule out: unsaturated synonyms, and `forall` where only a monotype may stand. */
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import { follow } from '../type.ts';
import type { Type } from '../type.ts';
import type { ReadingContext } from './context.ts';
import type { PolymorphismExtension, TypeFault } from './problems.ts';

/** Where a type stands, which decides whether it may be polymorphic. */
export type Position = 'outermost' | 'nested' | 'argument' | 'constraint';

/** `synonym` is the innermost one whose expansion holds the fault. */
type Finding = TypeFault & { synonym?: Id };

const NEEDED_FOR_POLYMORPHISM: Record<Position, PolymorphismExtension | null> = {
  outermost: null,
  nested: 'RankNTypes',
  argument: 'ImpredicativeTypes',
  constraint: 'QuantifiedConstraints',
};

function firstFault(context: ReadingContext, types: Type[], position: Position): Finding | null {
  for (const type of types) {
    const fault = findFault(context, type, position);
    if (fault) return fault;
  }
  return null;
}

function saturationFault(context: ReadingContext, head: Type, given: number): Finding | null {
  if (head.kind !== 'constructor' || head.promoted) return null;
  const definition = context.environment.type(head.id);
  const isTypeFamily = definition?.kind === 'family' && definition.sort === 'type';
  if (definition?.kind !== 'synonym' && !isTypeFamily) return null;
  const arity = definition.parameters.length;
  if (given >= arity) return null;
  return {
    kind: 'unsaturated',
    sort: isTypeFamily ? 'family' : 'synonym',
    id: head.id,
    arity,
    given,
  };
}

function applicationFault(context: ReadingContext, type: Type): Finding | null {
  const types: Type[] = [];
  let head = type;
  while (head.kind === 'application') {
    types.unshift(head.argument);
    head = head.head;
  }
  if (head.kind !== 'constructor') return firstFault(context, [head, ...types], 'argument');
  return saturationFault(context, head, types.length) ?? firstFault(context, types, 'argument');
}

function findFault(context: ReadingContext, part: Type, position: Position): Finding | null {
  const { extensions } = context.module;
  const type = follow(part);
  switch (type.kind) {
    case 'constructor':
    case 'application':
      return applicationFault(context, type);
    case 'function':
      return firstFault(
        context,
        [type.from, type.to],
        position === 'outermost' ? 'nested' : position,
      );
    case 'forall': {
      const needs = NEEDED_FOR_POLYMORPHISM[position];
      if (needs && !extensions.has(needs)) return { kind: 'polymorphic', type, needs };
      return (
        firstFault(context, type.context, 'constraint') ?? findFault(context, type.body, position)
      );
    }
    case 'synonym': {
      const strict = !extensions.has('LiberalTypeSynonyms');
      const fault = strict ? firstFault(context, type.arguments, 'argument') : null;
      const inner = fault ? null : findFault(context, type.expansion, position);
      return fault ?? (inner && { synonym: type.id, ...inner });
    }
    case 'family':
      return firstFault(context, type.arguments, 'argument');
    default:
      return null;
  }
}

/** Reports a type's first fault, and says whether it had none. */
export function checkValidType(
  context: ReadingContext,
  span: Span,
  type: Type,
  position: Position,
): boolean {
  const fault = findFault(context, type, position);
  if (!fault) return true;
  const { reporter } = context;
  const { synonym } = fault;
  if (synonym) reporter.within({ kind: 'expansion', synonym }, () => reporter.report(span, fault));
  else reporter.report(span, fault);
  return false;
}
