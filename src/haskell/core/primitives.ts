/** What the compiler knows about primitives. */
import type { Primitive } from '../runtime/machine/primitive.ts';
import { PRIMITIVES } from '../runtime/primitives/index.ts';
import type { Expr } from './tree.ts';

export function primitiveNamed(name: string): Primitive {
  if (!Object.hasOwn(PRIMITIVES, name)) throw new Error(`There is no primitive named ${name}`);
  return PRIMITIVES[name];
}

/** Whether Core must evaluate the operand before the call. */
export function wantsEvaluated(primitive: Primitive, index: number): boolean {
  return (primitive.modes?.[index] ?? 'value') === 'value';
}

/** A primitive that may run although its result is not yet, or never, needed. */
export function isCheapPrimitive(expr: Expr): boolean {
  return expr.kind === 'primitive' && primitiveNamed(expr.name).cheap === true;
}

/** A primitive that is cheap at least when no operand is a BigInt. */
export function isArithmetic(expr: Expr): boolean {
  if (expr.kind !== 'primitive') return false;
  const { cheap, cheapOnNumbers } = primitiveNamed(expr.name);
  return cheap === true || cheapOnNumbers === true;
}

/** Raises an exception as soon as it is evaluated. */
export function isRaise(expr: Expr): boolean {
  return expr.kind === 'primitive' && (expr.name === 'raise' || expr.name === 'fail');
}

/** The text of a string literal that is not empty, and null for anything else. */
export function textOfLiteral(expr: Expr): string | null {
  const text = expr.kind === 'primitive' && expr.name === 'unpackText' ? expr.operands[0] : null;
  return text?.kind === 'literal' && typeof text.value === 'string' ? text.value : null;
}

export function isStringLiteral(expr: Expr): boolean {
  return textOfLiteral(expr) !== null;
}
