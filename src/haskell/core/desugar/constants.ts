/** Literals, constructors and failures. */
import { fromBigInt } from '../../runtime/machine/values.ts';
import type { Constant, ConstructorShape, Failure } from '../../types/elaborated.ts';
import {
  abstract,
  apply,
  block,
  construct,
  evaluateInto,
  freshLocals,
  literal,
  primitive,
  ZERO,
} from '../build.ts';
import type { Expr, Step } from '../tree.ts';

export function numberOf(constant: Exclude<Constant, { kind: 'string' }>): number | bigint {
  return constant.kind === 'integer' ? fromBigInt(constant.value) : constant.value;
}

export function desugarConstant(constant: Constant): Expr {
  if (constant.kind !== 'string') return literal(numberOf(constant));
  return constant.value === '' ? ZERO : primitive('unpackText', [literal(constant.value)]);
}

export function desugarFailure({ exception, message }: Failure): Expr {
  return primitive('fail', [literal(exception), literal(message)]);
}

/** A constructor applied to any number of arguments. */
export function applyConstructor(shape: ConstructorShape, values: Expr[]): Expr {
  const arity = shape.isNewtype ? 1 : shape.strict.length;
  if (values.length < arity) {
    const parameters = freshLocals(arity);
    return apply(abstract(parameters, applyConstructor(shape, parameters)), values);
  }
  if (shape.isNewtype) return apply(values[0], values.slice(1));
  const steps: Step[] = [];
  const fields = values.map((value, index) =>
    shape.strict[index] ? evaluateInto(steps, value) : value,
  );
  return block(steps, construct(shape.tag, fields));
}
