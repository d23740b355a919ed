/** Which expressions may be speculated: those with a path that is quick and cannot fail. */
import { isArithmetic } from '../core/primitives.ts';
import { branchesOf, forEachChild, sizeOf } from '../core/traverse.ts';
import { isAtom, isJump } from '../core/tree.ts';
import type { Expr, Lambda, Step } from '../core/tree.ts';
import type { Self } from './builder.ts';

const LARGEST_ATTEMPT = 40;
const LARGEST_RUN_AHEAD = 70;

/** How far speculation may go. */
export interface Licence {
  /** A function that can run ahead, and so may be called in place of a thunk for it. */
  self: Self | null;
  /** Whether it may make thunks. That pays only when it saves a longer run of them. */
  allocates: boolean;
}

export function isSelfCall(self: Self | null, expr: Expr): boolean {
  if (expr.kind !== 'apply' || expr.arguments.length !== self?.parameters.length) return false;
  return self.name === (expr.head.kind === 'global' ? expr.head.id : expr.head);
}

function canTryStep(licence: Licence, step: Step): boolean {
  if (step.kind === 'evaluate') return canTry(licence, step.value, false);
  return step.kind === 'select' || (step.kind === 'let' && licence.allocates);
}

/** `final` is set if the result may be a thunk, as that of the whole attempt may. */
export function canTry(licence: Licence, expr: Expr, final: boolean): boolean {
  switch (expr.kind) {
    case 'block':
      return (
        expr.steps.every((step) => canTryStep(licence, step)) && canTry(licence, expr.result, final)
      );
    case 'case':
      return branchesOf(expr).some((body) => canTry(licence, body, final));
    case 'join':
      return licence.allocates && canTry(licence, expr.body, final);
    case 'construct':
      return licence.allocates || expr.fields.every(isAtom);
    case 'apply':
      return isJump(expr) || (final && isSelfCall(licence.self, expr));
    case 'method':
      return canTry(licence, expr.of, false);
    case 'primitive':
      return isArithmetic(expr) && expr.operands.every(isAtom);
    default:
      return isAtom(expr);
  }
}

export function isWorthTrying(licence: Licence, expr: Expr): boolean {
  return canTry(licence, expr, true) && sizeOf(expr) <= LARGEST_ATTEMPT;
}

/** The most calls to itself on any path. */
function mostSelfCalls(self: Self, expr: Expr): number {
  if (expr.kind === 'case')
    return Math.max(...branchesOf(expr).map((body) => mostSelfCalls(self, body)));
  let count = isSelfCall(self, expr) ? 1 : 0;
  forEachChild(expr, (child) => (count += mostSelfCalls(self, child)));
  return count;
}

/** Whether a cheap path through a function's body comes to a thunk for the function's next turn. */
function delaysItself(licence: Licence, expr: Expr): boolean {
  const holdsTurn = (part: Expr): boolean => {
    if (part.kind === 'construct') return part.fields.some(holdsTurn);
    const turn = isSelfCall(licence.self, part.kind === 'block' ? part.result : part);
    return turn && isWorthTrying({ ...licence, allocates: false }, part);
  };
  const within = (part: Expr): boolean => delaysItself(licence, part);
  if (expr.kind === 'case') return branchesOf(expr).some(within);
  if (expr.kind === 'join') return within(expr.body) || within(expr.handler.body);
  if (expr.kind !== 'block') return expr.kind === 'construct' && holdsTurn(expr);
  if (!canTry(licence, expr, true)) return false;
  return (
    within(expr.result) || expr.steps.some((step) => step.kind === 'let' && holdsTurn(step.value))
  );
}

/** With more than one recursion on a path, running ahead would take exponential time. */
export function canRunAhead(self: Self, { body }: Lambda): boolean {
  if (!delaysItself({ self, allocates: true }, body)) return false;
  return sizeOf(body) <= LARGEST_RUN_AHEAD && mostSelfCalls(self, body) === 1;
}
