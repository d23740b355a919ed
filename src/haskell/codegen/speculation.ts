/**
 * Speculation at run time. Where a thunk would only do a little arithmetic or read a field, the code
 * first looks whether the operands are evaluated already, and if so computes the value instead. No
 * program can tell, and lazy counters and accumulators stop building chains of thunks.
 *
 * In the same way a function such as `map` or `++` runs ahead of its consumer by a few cells, for as
 * long as its input is evaluated, and so makes one thunk where it would have made many.
 */
import { isCheapPrimitive } from '../core/primitives.ts';
import { isAtom, isJump } from '../core/tree.ts';
import type { Apply, Atom, Expr, PrimitiveCall, Step } from '../core/tree.ts';
import { fieldName } from '../runtime/machine/values.ts';
import { allocate, delay, suspend } from './allocation.ts';
import type { Builder } from './builder.ts';
import { lowerCall } from './calls.ts';
import { lowerCase, postponeCondition, primitiveCode } from './cases.ts';
import { deliver, lowerJoin, lowerStep, RETURN, withExit } from './expressions.ts';
import type { Destination } from './expressions.ts';
import { canTry, isWorthTrying } from './prospects.ts';
import type { Licence } from './prospects.ts';

function licenceOf({ self }: Builder, allocates: boolean): Licence {
  return { self: self?.ahead ? self : null, allocates };
}

/** JavaScript for the value if that comes cheaply, and otherwise for a thunk. */
export function speculate(builder: Builder, expr: Expr): string {
  const licence = licenceOf(builder, false);
  if (!isWorthTrying(licence, expr)) return suspend(builder, expr);
  if (expr.kind === 'apply') return nextTurn(builder, expr);
  const target = builder.declare();
  builder.labelled((exit) => {
    builder.labelled((abandon) => {
      new Attempt(builder, licence, abandon).lower(expr, { kind: 'variable', target, exit }, true);
    });
    builder.emit({ kind: 'assign', target, value: suspend(builder, expr) });
  });
  return target;
}

/** The body of the procedure that runs a function ahead. Its `d` is the number of turns left. */
export function runAhead(builder: Builder, body: Expr, call: Expr): void {
  builder.labelled((abandon) => {
    const attempt = new Attempt(builder, licenceOf(builder, true), abandon);
    attempt.abandonIf('d === 0');
    attempt.lower(body, RETURN, true);
  });
  deliver(builder, RETURN, suspend(builder, call));
}

function nextTurn(builder: Builder, call: Apply): string {
  const ahead = builder.self?.ahead;
  if (!ahead) throw new Error('Only a function that runs ahead can be speculated');
  const values = call.arguments.map((argument) => delay(builder, argument));
  return `${ahead.name}(${[ahead.turns, ...ahead.captured, ...values].join(', ')})`;
}

class Attempt {
  private readonly builder: Builder;
  private readonly licence: Licence;
  private readonly abandon: string;

  constructor(builder: Builder, licence: Licence, abandon: string) {
    this.builder = builder;
    this.licence = licence;
    this.abandon = abandon;
  }

  lower(expr: Expr, to: Destination, final: boolean): void {
    const { builder } = this;
    if (!canTry(this.licence, expr, final))
      return builder.emit({ kind: 'break', label: this.abandon });
    if (isAtom(expr)) return deliver(builder, to, final ? builder.operand(expr) : this.ready(expr));
    switch (expr.kind) {
      case 'construct':
        return deliver(builder, to, allocate(builder, expr));
      case 'apply':
        if (isJump(expr)) return lowerCall(builder, expr, to);
        return deliver(builder, to, nextTurn(builder, expr));
      case 'primitive':
        this.requireSmall(expr);
        return deliver(builder, to, primitiveCode(builder, expr));
      case 'method': {
        const field = `${this.evaluate(expr.of)}.${fieldName(expr.index)}`;
        return deliver(builder, to, final ? field : this.unwrapped(field));
      }
      case 'case':
        return withExit(builder, to, (exit) =>
          lowerCase(builder, expr, (body) => this.lower(body, exit, final)),
        );
      case 'join':
        return withExit(builder, to, (exit) =>
          lowerJoin(builder, expr, (body) => this.lower(body, exit, final)),
        );
      case 'block':
        for (const step of expr.steps) this.step(step);
        return this.lower(expr.result, to, final);
      default:
        throw new Error(`A ${expr.kind} cannot be speculated`);
    }
  }

  private step(step: Step): void {
    const { builder } = this;
    if (step.kind !== 'evaluate') return lowerStep(builder, step);
    if (isCheapPrimitive(step.value) && postponeCondition(builder, step)) return;
    // The same code may have been lowered before, in a thunk.
    builder.lowering.conditions.delete(step.binder);
    builder.lowering.operands.set(step.binder, this.evaluate(step.value));
  }

  private evaluate(expr: Expr): string {
    if (isAtom(expr)) return this.ready(expr);
    const target = this.builder.declare();
    this.lower(expr, { kind: 'variable', target, exit: null }, false);
    return target;
  }

  private ready(atom: Atom): string {
    const operand = this.builder.operand(atom);
    return this.builder.isEvaluated(atom) ? operand : this.unwrapped(operand);
  }

  private unwrapped(value: string): string {
    const name = this.builder.variable(value);
    this.abandonIf(
      `${name} instanceof Thunk && (${name}.code !== null || (${name} = ${name}.a, false))`,
    );
    return name;
  }

  private requireSmall(call: PrimitiveCall): void {
    if (isCheapPrimitive(call)) return;
    for (const operand of call.operands as Atom[]) {
      if (operand.kind === 'literal' && typeof operand.value === 'number') continue;
      this.abandonIf(`typeof ${this.builder.operand(operand)} !== 'number'`);
    }
  }

  abandonIf(condition: string): void {
    this.builder.emit({ kind: 'if', condition, body: [{ kind: 'break', label: this.abandon }] });
  }
}
