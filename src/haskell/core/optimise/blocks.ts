/** Simplifying steps: which bindings move to their uses, and which stay. */
import { copyOf, ZERO } from '../build.ts';
import { asSelector, lastCallIn } from '../selectors.ts';
import { Local } from '../tree.ts';
import type { Atom, Binding, Block, Expr, SelectStep, Step } from '../tree.ts';
import { raiseArity } from './arity.ts';
import { caseOfCase } from './case-of-case.ts';
import { lookThrough, pending } from './environment.ts';
import type { Environment, Pending } from './environment.ts';
import { defineFunction, openGroup, plainVersion } from './functions.ts';
import { diverges } from './program.ts';
import type { Simplifier } from './simplifier.ts';
import { evaluateOutput, nameOutput, NEARBY_STEPS } from './values.ts';

export function simplifyBlock(
  simplifier: Simplifier,
  { steps, result }: Block,
  env: Environment,
  args: Pending[],
  out: Step[],
): Expr {
  const lastCall = lastCallIn(steps);
  for (const [index, step] of steps.entries()) {
    if (step.kind === 'recursive') bindRecursively(simplifier, step.bindings, env, out);
    else if (step.kind === 'select') env.set(step.binder, select(simplifier, step, env, out));
    else if (step.kind === 'let') {
      bind(simplifier, step.binder, pending(step.value, env), env, out, index < lastCall);
    } else {
      const value = simplifier.simplify(step.value, env, [], out);
      if (diverges(simplifier.program, value)) return value;
      if (step.kind === 'perform') {
        env.set(step.binder, perform(simplifier, value, out));
        continue;
      }
      if (step === steps.at(-1) && result.kind === 'case' && result.subject === step.binder) {
        const fused = caseOfCase(simplifier, value, result, env, args, out);
        if (fused !== null) return fused;
      }
      env.set(step.binder, evaluateOutput(simplifier, value, out));
    }
  }
  return simplifier.simplify(result, env, args, out);
}

/**
 * Binds a variable lazily. A value that is used once moves to that use, unless that would repeat
 * work. `beforeCall` says that a call or an effect may come between here and there.
 */
export function bind(
  simplifier: Simplifier,
  binder: Local,
  argument: Pending,
  env: Environment,
  out: Step[],
  beforeCall = false,
): void {
  if (binder.uses === 0) return;
  const value = lookThrough(argument);
  if (value.kind !== 'pending') return void env.set(binder, value);
  const { expr } = value;
  // Put off, the selection of one half of a pair would keep the other half alive meanwhile.
  const wouldLeak = (binder.insideThunk || beforeCall) && asSelector(expr) !== null;
  const movable = binder.uses === 1 && !binder.pinned && !wouldLeak;
  if (movable && (expr.kind === 'lambda' || !binder.insideLambda)) env.set(binder, value);
  else if (expr.kind === 'lambda') {
    const defined = defineFunction(binder, expr, value.env, openGroup(simplifier, false, out));
    env.set(binder, defined);
    if (binder.pinned) plainVersion(simplifier, defined);
  } else env.set(binder, nameOutput(simplifier, simplifier.delay(value, out), out));
}

function bindRecursively(
  simplifier: Simplifier,
  bindings: Binding[],
  env: Environment,
  out: Step[],
): void {
  const group = openGroup(simplifier, true, out);
  for (const { binder, value } of bindings) {
    const isFunction = value.kind === 'lambda';
    env.set(binder, isFunction ? defineFunction(binder, value, env, group) : new Local());
  }
  for (const { binder, value } of bindings) {
    const substitute = env.get(binder);
    if (substitute?.kind === 'local') {
      const simplified = raiseArity(simplifier, simplifier.scoped(value, env, []), substitute);
      group.step.bindings.push({ binder: substitute, value: simplified });
    } else if (substitute?.kind === 'function' && binder.pinned) {
      plainVersion(simplifier, substitute);
    }
  }
}

function select(simplifier: Simplifier, step: SelectStep, env: Environment, out: Step[]): Atom {
  const { facts } = simplifier;
  const of = simplifier.force(step.of, env, out);
  const known = facts.fieldOf(of, step.index);
  if (known !== undefined) {
    simplifier.changed ||= facts.known.has(of);
    return known;
  }
  // Only code that can never run selects from anything else.
  if (of.kind !== 'local') return ZERO;
  const field = copyOf(step.binder);
  // Beside an earlier selection, so that the object need not outlive the steps in between.
  const recent = out.slice(-NEARBY_STEPS);
  const earlier = recent.findLastIndex((each) => each.kind === 'select' && each.of === of);
  const position = earlier === -1 ? out.length : out.length - recent.length + earlier + 1;
  out.splice(position, 0, { kind: 'select', binder: field, of, index: step.index });
  facts.learnField(of, step.index, field);
  return field;
}

function perform(simplifier: Simplifier, action: Expr, out: Step[]): Atom {
  if (action.kind === 'return') return nameOutput(simplifier, action.value, out);
  const binder = new Local();
  out.push({ kind: 'perform', binder, value: action });
  return binder;
}
