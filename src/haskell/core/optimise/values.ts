/** Naming and evaluating expressions that are already simplified. */
import { apply, evaluateInto, lambda } from '../build.ts';
import { isCheapPrimitive, isArithmetic } from '../primitives.ts';
import { branchesOf, sizeOf } from '../traverse.ts';
import { isAtom, Local } from '../tree.ts';
import type { Atom, Expr, Lambda, Step } from '../tree.ts';
import { missingParameters } from './arity.ts';
import { lookThrough, settled } from './environment.ts';
import type { Pending } from './environment.ts';
import type { Simplifier } from './simplifier.ts';

const LARGEST_SPECULATION = 16;
/** How far back to look for a step that has to do with a new one. */
export const NEARBY_STEPS = 24;

export function isEvaluated(simplifier: Simplifier, atom: Atom): boolean {
  if (atom.kind === 'global') return simplifier.program.callee(atom.id).arity > 0;
  return atom.kind === 'literal' || atom.evaluated;
}

/** Whether the expression only allocates: it is a constructor, a function or a partial application. */
export function isValue(simplifier: Simplifier, expr: Expr): boolean {
  if (isAtom(expr)) return isEvaluated(simplifier, expr);
  return expr.kind === 'construct' || missingParameters(simplifier, expr).length > 0;
}

/** Small, sure to end, and sure to succeed: computing it costs less than a thunk would. */
export function isSpeculable(expr: Expr): boolean {
  if (expr.kind === 'case') return sizeOf(expr) <= LARGEST_SPECULATION && isTotal(expr);
  return isCheapPrimitive(expr);
}

function isTotal(expr: Expr): boolean {
  if (expr.kind === 'local') return expr.evaluated;
  if (expr.kind === 'block') return expr.steps.every(isFloatable) && isTotal(expr.result);
  if (expr.kind === 'case') return branchesOf(expr).every(isTotal);
  if (expr.kind === 'construct') return expr.fields.every(isAtom);
  return expr.kind === 'literal' || isCheapPrimitive(expr);
}

/** Whether a step may run although its result is never needed. */
export function isFloatable(step: Step): boolean {
  return step.kind === 'evaluate' ? isSpeculable(step.value) : step.kind !== 'perform';
}

/** Gives an atom for an expression, without evaluating it. */
export function nameOutput(simplifier: Simplifier, value: Expr, out: Step[]): Atom {
  if (isAtom(value)) return value;
  const name = (part: Expr): Atom => nameOutput(simplifier, part, out);
  const binder = new Local('value', isValue(simplifier, value));
  const { known } = simplifier.facts;
  if (value.kind === 'construct') {
    const fields = value.fields.map(name);
    known.set(binder, { kind: 'constructor', tag: value.tag, fields });
    value = { kind: 'construct', tag: value.tag, fields };
  } else if (binder.evaluated) {
    const whole = asLambda(simplifier, value, out);
    const arity = whole.parameters.length;
    known.set(binder, { kind: 'function', arity, lambda: whole, size: null });
    value = whole;
  } else if (value.kind === 'apply' && value.head.kind === 'global') {
    const { id } = value.head;
    if (simplifier.program.callee(id).sort === 'instance') {
      const context = value.arguments.map(name);
      known.set(binder, { kind: 'instance', id, context });
      value = apply(value.head, context);
    }
  }
  out.push({ kind: 'let', binder, value });
  return binder;
}

/** A partial application becomes a lambda, so that its calls are calls of a known function. */
function asLambda(simplifier: Simplifier, value: Expr, out: Step[]): Lambda {
  if (value.kind === 'lambda') return value;
  if (value.kind !== 'apply') throw new Error('A function is neither a lambda nor an application');
  const parameters = missingParameters(simplifier, value).map((role) => new Local(role));
  const given = value.arguments.map((argument) => nameOutput(simplifier, argument, out));
  simplifier.changed = true;
  return lambda(parameters, apply(value.head, [...given, ...parameters]));
}

/** Gives an evaluated atom for an expression. */
export function evaluateOutput(simplifier: Simplifier, value: Expr, out: Step[]): Atom {
  if (isValue(simplifier, value)) return nameOutput(simplifier, value, out);
  if (value.kind !== 'local') return evaluateInto(out, value);
  if (evaluateWhereBound(value, out)) {
    simplifier.changed = true;
    return value;
  }
  const alias = evaluateInto(out, value);
  simplifier.facts.learn(value, { alias });
  return alias;
}

/** A `let` that is evaluated before anything else happens needs no thunk. */
function evaluateWhereBound(local: Local, out: Step[]): boolean {
  const earliest = Math.max(out.length - NEARBY_STEPS, 0);
  for (let index = out.length - 1; index >= earliest; index--) {
    const step = out[index];
    if (step.kind === 'let' && step.binder === local) {
      step.kind = 'evaluate';
      local.evaluated = true;
      return true;
    }
    if (step.kind === 'perform' || (step.kind === 'evaluate' && !isArithmetic(step.value))) break;
  }
  return false;
}

/** Makes an argument safe to use more than once. */
export function share(simplifier: Simplifier, argument: Pending, out: Step[]): Pending {
  const { kind } = lookThrough(argument);
  if (kind !== 'pending') return argument;
  return settled(nameOutput(simplifier, simplifier.delay(argument, out), out));
}
