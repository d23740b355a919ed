/** Lowering an expression that is evaluated now. */
import { isStringLiteral, primitiveNamed } from '../core/primitives.ts';
import type { Expr, Join, PrimitiveCall, Step } from '../core/tree.ts';
import { isAtom } from '../core/tree.ts';
import { mayUnwind } from '../runtime/machine/primitive.ts';
import { allocate, bindGroup, delay, delayedOperand } from './allocation.ts';
import type { Builder } from './builder.ts';
import { lowerCall } from './calls.ts';
import { lowerCase, postponeCondition, primitiveCode } from './cases.ts';
import { newSite } from './procedure.ts';

/** Where a value goes. With no `exit`, control runs on to the next statement. */
export type Destination =
  { kind: 'return' } | { kind: 'variable'; target: string | null; exit: string | null };

export const RETURN: Destination = { kind: 'return' };

/** Sends the value of some JavaScript to its destination. */
export function deliver(builder: Builder, to: Destination, value: string, unwinds = false): void {
  if (to.kind === 'return') return builder.emit({ kind: 'return', value });
  if (unwinds) builder.emit({ kind: 'call', target: to.target, value, site: newSite() });
  else builder.emit({ kind: 'assign', target: to.target ?? 't', value });
  if (to.exit !== null) builder.emit({ kind: 'break', label: to.exit });
}

/** Runs `write` with a destination that leaves by a jump, as each of several branches must. */
export function withExit(
  builder: Builder,
  to: Destination,
  write: (to: Destination) => void,
): void {
  if (to.kind === 'return' || to.exit !== null) write(to);
  else builder.labelled((exit) => write({ ...to, exit }));
}

export function lower(builder: Builder, expr: Expr, to: Destination): void {
  switch (expr.kind) {
    case 'local':
    case 'global':
    case 'literal':
      if (builder.isEvaluated(expr)) return deliver(builder, to, builder.operand(expr));
      return deliverForced(builder, to, builder.operand(expr));
    case 'construct':
    case 'lambda':
      return deliver(builder, to, allocate(builder, expr));
    case 'apply':
      return lowerCall(builder, expr, to);
    case 'primitive':
      return lowerPrimitive(builder, expr, to);
    case 'method':
      return deliverForced(builder, to, builder.read(evaluate(builder, expr.of), expr.index));
    case 'return':
      return deliver(builder, to, delay(builder, expr.value));
    case 'case':
      return withExit(builder, to, (exit) =>
        lowerCase(builder, expr, (body) => lower(builder, body, exit)),
      );
    case 'join':
      return withExit(builder, to, (exit) =>
        lowerJoin(builder, expr, (body) => lower(builder, body, exit)),
      );
    case 'block':
      for (const step of expr.steps) lowerStep(builder, step);
      return lower(builder, expr.result, to);
  }
}

/** Evaluates an expression, and gives a variable or a literal for its value. */
export function evaluate(builder: Builder, expr: Expr): string {
  if (isAtom(expr)) {
    const operand = builder.operand(expr);
    return builder.isEvaluated(expr) ? operand : builder.force(operand);
  }
  const target = builder.declare();
  lower(builder, expr, { kind: 'variable', target, exit: null });
  return target;
}

function deliverForced(builder: Builder, to: Destination, value: string): void {
  if (to.kind === 'variable') return deliver(builder, to, builder.force(value));
  const name = builder.variable(value);
  deliver(builder, to, `${name} instanceof Thunk ? force(d, ${name}) : ${name}`);
}

function lowerPrimitive(builder: Builder, expr: PrimitiveCall, to: Destination): void {
  if (isStringLiteral(expr)) return deliver(builder, to, delay(builder, expr));
  const declared = primitiveNamed(expr.name);
  if (!mayUnwind(declared)) return deliver(builder, to, primitiveCode(builder, expr));
  const values = expr.operands.map((operand) => delay(builder, operand));
  deliver(builder, to, builder.call(builder.lowering.symbols.primitive(expr.name), values), true);
}

export function lowerJoin(
  builder: Builder,
  { label, handler, body }: Join,
  lowerBranch: (body: Expr) => void,
): void {
  const { operands, joins } = builder.lowering;
  const parameters = handler.parameters.map((parameter) => {
    if (parameter.uses === 0) return null;
    const name = builder.declare();
    operands.set(parameter, name);
    return name;
  });
  builder.labelled((name) => {
    joins.set(label, { label: name, parameters });
    lowerBranch(body);
  });
  lowerBranch(handler.body);
}

export function lowerStep(builder: Builder, step: Step): void {
  const { operands } = builder.lowering;
  switch (step.kind) {
    case 'recursive':
      return bindGroup(builder, step.bindings);
    case 'let':
      if (step.value.kind === 'lambda') return bindGroup(builder, [step]);
      return void operands.set(step.binder, delayedOperand(builder, step.value));
    case 'select':
      return void operands.set(step.binder, builder.read(builder.operand(step.of), step.index));
    case 'evaluate':
      if (postponeCondition(builder, step)) return;
      return void operands.set(step.binder, evaluate(builder, step.value));
    case 'perform': {
      const target = step.binder.uses === 0 ? null : builder.declare();
      lower(builder, step.value, { kind: 'variable', target, exit: null });
      if (target !== null) operands.set(step.binder, target);
    }
  }
}
