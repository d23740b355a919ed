/** Simplifying cases and join points. */
import { copyOf, literal, ZERO } from '../build.ts';
import { Local } from '../tree.ts';
import type { Alternative, Apply, Atom, Case, Expr, Join, Step } from '../tree.ts';
import { bind } from './blocks.ts';
import { pending } from './environment.ts';
import type { Environment, KeptJoin, Pending } from './environment.ts';
import type { Simplifier } from './simplifier.ts';
import { isValue, share } from './values.ts';

export function simplifyCase(
  simplifier: Simplifier,
  expr: Case,
  env: Environment,
  args: Pending[],
  out: Step[],
): Expr {
  const subject = simplifier.force(expr.subject, env, out);
  const tag = simplifier.facts.tagOf(subject);
  if (tag !== undefined) {
    simplifier.changed = true;
    const chosen = expr.alternatives.find(({ test }) => test === tag)?.body ?? expr.fallback;
    return simplifier.simplify(chosen ?? ZERO, env, args, out);
  }
  const shared = args.map((argument) => share(simplifier, argument, out));
  const alternatives = expr.alternatives.map((alternative) => ({
    test: alternative.test,
    boxed: alternative.boxed,
    body: simplifier.scoped(alternative.body, env, shared, () =>
      learnMatch(simplifier, subject, expr, alternative),
    ),
  }));
  const fallback = expr.fallback && simplifier.scoped(expr.fallback, env, shared);
  return merged({ kind: 'case', subject, numeric: expr.numeric, alternatives, fallback });
}

export function learnMatch(
  simplifier: Simplifier,
  subject: Atom,
  { numeric }: Case,
  { test, boxed }: Alternative,
): void {
  if (subject.kind !== 'local') return;
  // A Double that matches 0 may be -0.
  const isLiteral = !boxed && !(numeric && test === 0);
  simplifier.facts.learn(subject, isLiteral ? { alias: literal(test) } : { tag: test });
}

/** A fallback that tests the same subject again becomes more alternatives. */
function merged(outer: Case): Case {
  const inner = outer.fallback;
  if (inner?.kind !== 'case' || inner.subject !== outer.subject) return outer;
  const taken = new Set(outer.alternatives.map(({ test }) => test));
  const further = inner.alternatives.filter(({ test }) => !taken.has(test));
  return {
    ...outer,
    numeric: outer.numeric && inner.numeric,
    alternatives: [...outer.alternatives, ...further],
    fallback: inner.fallback,
  };
}

export function newLabel(): Local {
  const label = new Local();
  label.isLabel = true;
  return label;
}

/** The body goes first, so that the handler gains from whatever the body's opening steps found out. */
export function simplifyJoin(
  simplifier: Simplifier,
  { label, handler, body }: Join,
  env: Environment,
  args: Pending[],
  out: Step[],
): Expr {
  if (label.uses === 1 && !label.pinned) {
    env.set(label, { kind: 'handler', handler });
    return simplifier.simplify(body, env, args, out);
  }
  const shared = args.map((argument) => share(simplifier, argument, out));
  const evaluated = handler.parameters.map(() => true);
  const kept: KeptJoin = { kind: 'label', label: newLabel(), handler, evaluated, jumps: 0 };
  env.set(label, kept);
  const simplified = simplifier.simplify(body, env, shared, out);
  if (kept.jumps === 0) return simplified;
  simplifier.changed ||= kept.jumps === 1;
  const parameters = handler.parameters.map((parameter, index) => {
    const copy = copyOf(parameter);
    copy.evaluated ||= evaluated[index];
    env.set(parameter, copy);
    return copy;
  });
  return {
    kind: 'join',
    label: kept.label,
    handler: { kind: 'lambda', parameters, body: simplifier.scoped(handler.body, env, shared) },
    body: simplified,
  };
}

export function simplifyJump(
  simplifier: Simplifier,
  jump: Apply & { head: Local },
  env: Environment,
  args: Pending[],
  out: Step[],
): Expr {
  const target = env.get(jump.head);
  if (target?.kind === 'handler') {
    target.handler.parameters.forEach((parameter, index) =>
      bind(simplifier, parameter, pending(jump.arguments[index], env), env, out),
    );
    return simplifier.simplify(target.handler.body, env, args, out);
  }
  if (target?.kind !== 'label') throw new Error('A jump has left its join point');
  target.jumps++;
  const values = jump.arguments.map((argument, index) => {
    if (target.handler.parameters[index].uses === 0) return ZERO;
    const value = simplifier.delay(pending(argument, env), out);
    target.evaluated[index] &&= isValue(simplifier, value);
    return value;
  });
  // The handler has been given `args` already.
  return { kind: 'apply', head: target.label, arguments: values };
}
