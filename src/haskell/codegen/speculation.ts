/**
 * Speculation at run time. Where a thunk would only do a little arithmetic or read a field, the code
 * first looks whether the operands are evaluated already, and if so computes the value instead. No
 * program can tell, and lazy counters and accumulators stop building chains of thunks.
 */
import { isArithmetic, isCheapPrimitive } from '../core/primitives.ts';
import { branchesOf, sizeOf } from '../core/traverse.ts';
import { isAtom } from '../core/tree.ts';
import type { Atom, Expr, PrimitiveCall, Step } from '../core/tree.ts';
import { fieldName } from '../runtime/machine/values.ts';
import { allocate } from './allocation.ts';
import type { Builder } from './builder.ts';
import { lowerCase, postponeCondition, primitiveCode } from './cases.ts';
import { deliver, lowerStep, withExit } from './expressions.ts';
import type { Destination } from './expressions.ts';

const LARGEST_ATTEMPT = 40;

function canTryStep(step: Step): boolean {
  return step.kind === 'select' || (step.kind === 'evaluate' && canTry(step.value));
}

/** Whether some path through the expression is cheap all the way. */
function canTry(expr: Expr): boolean {
  switch (expr.kind) {
    case 'block':
      return expr.steps.every(canTryStep) && canTry(expr.result);
    case 'case':
      return branchesOf(expr).some(canTry);
    case 'construct':
      return expr.fields.every(isAtom);
    case 'method':
      return canTry(expr.of);
    case 'primitive':
      return isArithmetic(expr) && expr.operands.every(isAtom);
    default:
      return isAtom(expr);
  }
}

export function isWorthTrying(expr: Expr): boolean {
  return canTry(expr) && sizeOf(expr) <= LARGEST_ATTEMPT;
}

/** Gives a variable that holds the value if that came cheaply, and otherwise what `suspend` makes. */
export function speculate(builder: Builder, expr: Expr, suspend: () => string): string {
  const target = builder.declare();
  builder.labelled((exit) => {
    builder.labelled((abandon) => {
      new Attempt(builder, abandon).lower(expr, { kind: 'variable', target, exit }, true);
    });
    builder.emit({ kind: 'assign', target, value: suspend() });
  });
  return target;
}

class Attempt {
  private readonly builder: Builder;
  private readonly abandon: string;

  constructor(builder: Builder, abandon: string) {
    this.builder = builder;
    this.abandon = abandon;
  }

  /** The final result may itself be a thunk: it is as good as the one that would have been made. */
  lower(expr: Expr, to: Destination, final: boolean): void {
    const { builder } = this;
    if (!canTry(expr)) return builder.emit({ kind: 'break', label: this.abandon });
    if (isAtom(expr)) return deliver(builder, to, final ? builder.operand(expr) : this.ready(expr));
    switch (expr.kind) {
      case 'construct':
        return deliver(builder, to, allocate(builder, expr));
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

  private abandonIf(condition: string): void {
    this.builder.emit({ kind: 'if', condition, body: [{ kind: 'break', label: this.abandon }] });
  }
}
