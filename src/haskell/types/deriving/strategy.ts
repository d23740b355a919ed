/** Chooses how an instance is derived, by the rules of GHC's guide under "Deriving strategies". */
import { builtinConstructor } from '../builtin.ts';
import type { DeclaringContext } from '../declarations/context.ts';
import type { DataType } from '../declarations/data-type.ts';
import { headId } from '../type.ts';
import type { Type } from '../type.ts';
import type { Obstacle } from './problems.ts';
import { wrappedType } from './representation.ts';
import type { Request } from './requests.ts';
import { STOCK_CLASSES, stockObstacle } from './stock.ts';
import type { StockClass } from './stock.ts';

export type Plan =
  | { kind: 'stock'; stock: StockClass; dataType: DataType }
  /** The methods are those of the same class at the type `lender`. */
  | { kind: 'borrow'; lender: Type }
  | { kind: 'defaults' };

export type Choice = Plan | { kind: 'blocked'; obstacle: Obstacle };

function blocked(obstacle: Obstacle): Choice {
  return { kind: 'blocked', obstacle };
}

/** Stock and newtype deriving look at the constructors, so the author must be able to name them. */
function accessObstacle(
  { module }: DeclaringContext,
  { id, constructors }: DataType,
): Obstacle | null {
  const visible = constructors.every(
    (one) => module.isValueInScope(one.id) || builtinConstructor(one.id),
  );
  return visible ? null : { kind: 'hiddenConstructors', id };
}

function chooseStock(
  context: DeclaringContext,
  { head, dataType, infersContext }: Request,
): Choice {
  const classId = head.definition.id;
  if (!dataType) return blocked({ kind: 'notData' });
  const stock = STOCK_CLASSES.get(classId);
  if (!stock) return blocked({ kind: 'notStock', suggest: null });
  const { extensions } = context.module;
  const obstacle = stockObstacle(classId, stock, dataType, { extensions, infersContext });
  return obstacle ? blocked(obstacle) : { kind: 'stock', stock, dataType };
}

function chooseNewtype({ head, dataType }: Request): Choice {
  if (!dataType) return blocked({ kind: 'notData' });
  const constructor = dataType.constructors.at(0);
  if (!dataType.isNewtype || !constructor) return blocked({ kind: 'notNewtype' });
  const lender = wrappedType(constructor, head.types[head.types.length - 1]);
  return lender ? { kind: 'borrow', lender } : blocked({ kind: 'cannotReduce' });
}

function chooseAnyClass({ module }: DeclaringContext): Choice {
  return module.extensions.has('DeriveAnyClass')
    ? { kind: 'defaults' }
    : blocked({ kind: 'needsAnyClass' });
}

function chooseByDefault(context: DeclaringContext, request: Request): Choice {
  const { head, dataType } = request;
  const subject = head.types.at(-1);
  if (!subject || headId(subject) === null) return chooseAnyClass(context);
  const mayBorrow = context.module.extensions.has('GeneralizedNewtypeDeriving');
  const anyClass = context.module.extensions.has('DeriveAnyClass');
  const stock = STOCK_CLASSES.get(head.definition.id);
  const written = chooseStock(context, request);
  if (!dataType) return written;

  const borrowed = chooseNewtype(request);
  if (borrowed.kind === 'borrow' && stock?.borrows !== 'never') {
    if (stock?.borrows === 'always' || (mayBorrow && !anyClass)) return borrowed;
    if (mayBorrow && stock && written.kind === 'blocked') return borrowed;
  }
  if (stock) return written;
  if (anyClass) return { kind: 'defaults' };
  if (!dataType.isNewtype) return blocked({ kind: 'notStock', suggest: 'DeriveAnyClass' });
  return mayBorrow
    ? borrowed
    : blocked({ kind: 'notStock', suggest: 'GeneralizedNewtypeDeriving' });
}

export function choosePlan(context: DeclaringContext, request: Request): Choice {
  const { strategy, dataType, infersContext } = request;
  if (strategy?.kind === 'via') return { kind: 'borrow', lender: strategy.type };
  if (strategy?.kind === 'anyclass') return chooseAnyClass(context);
  const hidden = dataType && !infersContext ? accessObstacle(context, dataType) : null;
  if (hidden) return blocked(hidden);
  if (!strategy) return chooseByDefault(context, request);
  if (strategy.kind === 'stock') return chooseStock(context, request);
  const mayBorrow = context.module.extensions.has('GeneralizedNewtypeDeriving');
  return mayBorrow ? chooseNewtype(request) : blocked({ kind: 'needsNewtypeDeriving' });
}
