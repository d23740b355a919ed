/**
 * A case of a case. The outer branches become join points, and each inner branch that ends in a
 * known constructor jumps straight to the right one, so the constructor need not be built.
 */
import { apply, block, evaluateInto, ZERO } from '../build.ts';
import { mapLeaves } from '../rewrite.ts';
import { leavesOf } from '../traverse.ts';
import { isAtom, isJump, Local } from '../tree.ts';
import type { Alternative, Case, Expr, Step } from '../tree.ts';
import { learnMatch, newLabel } from './branches.ts';
import type { Environment, Pending } from './environment.ts';
import { diverges } from './program.ts';
import type { Simplifier } from './simplifier.ts';
import { share } from './values.ts';

/** Bounds the tests that are copied into the inner branches whose constructor is not known. */
const MOST_COPIED_TESTS = 48;

interface Exit {
  label: Local;
  body: Expr;
  alternative: Alternative | null;
  used: boolean;
}

function tagOfLeaf(simplifier: Simplifier, leaf: Expr): number | bigint | string | undefined {
  if (leaf.kind === 'construct') return leaf.tag;
  if (leaf.kind === 'literal') return leaf.value;
  const known = isAtom(leaf) ? simplifier.facts.known.get(leaf) : undefined;
  return known?.kind === 'constructor' ? known.tag : undefined;
}

function isWorthwhile(simplifier: Simplifier, inner: Expr, outer: Case): boolean {
  if (inner.kind !== 'case' && inner.kind !== 'join') return false;
  const leaves = leavesOf(inner).filter((leaf) => !isJump(leaf));
  const known = leaves.filter((leaf) => tagOfLeaf(simplifier, leaf) !== undefined).length;
  const copies = Math.max(leaves.length - known, 1) * outer.alternatives.length;
  return known > 0 && copies <= MOST_COPIED_TESTS;
}

/** `inner` is simplified already, and is the subject of `outer`, which is not. Null if nothing is gained. */
export function caseOfCase(
  simplifier: Simplifier,
  inner: Expr,
  outer: Case,
  env: Environment,
  args: Pending[],
  out: Step[],
): Expr | null {
  if (!isWorthwhile(simplifier, inner, outer)) return null;
  simplifier.changed = true;
  const shared = args.map((argument) => share(simplifier, argument, out));
  const exitTo = (body: Expr, alternative: Alternative | null): Exit => ({
    label: newLabel(),
    body,
    alternative,
    used: false,
  });
  const exits = outer.alternatives.map((alternative) => exitTo(alternative.body, alternative));
  if (outer.fallback !== null) exits.push(exitTo(outer.fallback, null));

  let result = mapLeaves(inner, (leaf) => redirect(simplifier, leaf, outer, exits));
  for (const { label, body, alternative } of exits.filter((exit) => exit.used)) {
    const subject = new Local('value', true);
    env.set(outer.subject as Local, subject);
    const simplified = simplifier.scoped(body, env, shared, () => {
      learnMatch(simplifier, subject, outer, alternative);
    });
    const handler = { kind: 'lambda' as const, parameters: [subject], body: simplified };
    result = { kind: 'join', label, handler, body: result };
  }
  return result;
}

function redirect(simplifier: Simplifier, leaf: Expr, outer: Case, exits: Exit[]): Expr {
  if (isJump(leaf) || diverges(simplifier.program, leaf)) return leaf;
  const jump = (test: unknown, value: Expr): Expr => {
    const exit = exits.find(({ alternative }) => alternative === null || alternative.test === test);
    if (exit === undefined) return ZERO;
    exit.used = true;
    return apply(exit.label, [value]);
  };
  const tag = tagOfLeaf(simplifier, leaf);
  if (tag !== undefined) return jump(tag, leaf);
  const steps: Step[] = [];
  const subject = evaluateInto(steps, leaf);
  return block(steps, {
    kind: 'case',
    subject,
    siblings: outer.siblings,
    alternatives: outer.alternatives.map((each) => ({ ...each, body: jump(each.test, subject) })),
    fallback: outer.fallback && jump(null, subject),
  });
}
