/** Simplifying cases and join points. */
import { copyOf, literal, ZERO } from '../build.ts';
import { branchesOf } from '../traverse.ts';
import { Local, NUMERIC } from '../tree.ts';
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
  const { siblings } = expr;
  const open = possibleBranches(simplifier, subject, expr);
  const [first = null] = open.alternatives;
  if (branchesOf(open).length <= 1) {
    simplifier.changed = true;
    learnMatch(simplifier, subject, expr, first);
    return simplifier.simplify(first?.body ?? open.fallback ?? ZERO, env, args, out);
  }
  const shared = args.map((argument) => share(simplifier, argument, out));
  const branch = (body: Expr, alternative: Alternative | null): Expr =>
    simplifier.scoped(body, env, shared, () => learnMatch(simplifier, subject, expr, alternative));
  const alternatives = open.alternatives.map((each) => ({
    ...each,
    body: branch(each.body, each),
  }));
  const fallback = open.fallback && branch(open.fallback, null);
  return merged({ kind: 'case', subject, siblings, alternatives, fallback });
}

/** The case without the branches that what is known of its subject rules out. */
function possibleBranches({ facts }: Simplifier, subject: Atom, expr: Case): Case {
  const tag = facts.tagOf(subject);
  if (tag !== undefined) {
    const alternatives = expr.alternatives.filter(({ test }) => test === tag);
    return { ...expr, alternatives, fallback: alternatives.length === 0 ? expr.fallback : null };
  }
  const excluded = facts.excludedFrom(subject);
  const alternatives = expr.alternatives.filter(({ test }) => !excluded.has(test));
  const covered = expr.siblings !== NUMERIC && alternatives.length + excluded.size >= expr.siblings;
  return { ...expr, alternatives, fallback: covered ? null : expr.fallback };
}

/** Notes what taking an alternative, or with null the fallback, tells about the subject. */
export function learnMatch(
  { facts }: Simplifier,
  subject: Atom,
  { siblings, alternatives }: Case,
  taken: Alternative | null,
): void {
  if (subject.kind !== 'local') return;
  if (taken === null) {
    const excluded = [...facts.excludedFrom(subject), ...alternatives.map(({ test }) => test)];
    return facts.learn(subject, { excluded: new Set(excluded) });
  }
  // A Double that matches 0 may be -0.
  const isLiteral = !taken.boxed && !(siblings === NUMERIC && taken.test === 0);
  facts.learn(subject, isLiteral ? { alias: literal(taken.test) } : { tag: taken.test });
}

/** A fallback that tests the same subject again becomes more alternatives. */
function merged(outer: Case): Case {
  const inner = outer.fallback;
  if (inner?.kind !== 'case' || inner.subject !== outer.subject) return outer;
  if (inner.siblings !== outer.siblings) return outer;
  const taken = new Set(outer.alternatives.map(({ test }) => test));
  const further = inner.alternatives.filter(({ test }) => !taken.has(test));
  return {
    ...outer,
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
  const trivial =
    handler.body.kind === 'literal' || handler.parameters.includes(handler.body as Local);
  if (trivial || (label.uses === 1 && !label.pinned)) {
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
