/**
 * Arity raising. A function that does next to no work before it returns another function takes that
 * one's parameters as well. One that does real work keeps its arity, so that its partial
 * applications share the work; calls that supply everything get a copy instead (calls.ts).
 */
import { apply, lambda } from '../build.ts';
import { isArithmetic, isStringLiteral } from '../primitives.ts';
import { branchesOf, leavesOf } from '../traverse.ts';
import { isAtom, isJump, Local } from '../tree.ts';
import type { Atom, Expr, Lambda, Role, Step } from '../tree.ts';
import { diverges } from './program.ts';
import type { Simplifier } from './simplifier.ts';

function rolesOfHead(simplifier: Simplifier, head: Expr, given: number): Role[] {
  let arity = 0;
  let performs = false;
  let dictionaries = 0;
  if (head.kind === 'global') {
    const callee = simplifier.program.callee(head.id);
    arity = callee.arity;
    performs = callee.performs === true;
    dictionaries = callee.dictionaries ?? 0;
  } else if (head.kind === 'local') {
    const known = simplifier.facts.known.get(head);
    if (known?.kind !== 'function') return [];
    arity = known.arity;
    performs = known.lambda?.parameters.at(-1)?.role === 'world';
  }
  const roles: Role[] = [];
  for (let index = given; index < arity; index++) {
    if (index < dictionaries) roles.push('dictionary');
    else roles.push(performs && index === arity - 1 ? 'world' : 'value');
  }
  return roles;
}

/** What a lambda or a partial application still waits for. Empty for anything else. */
export function missingParameters(simplifier: Simplifier, expr: Expr): Role[] {
  if (expr.kind === 'lambda') return expr.parameters.map(({ role }) => role);
  if (expr.kind === 'apply') return rolesOfHead(simplifier, expr.head, expr.arguments.length);
  return rolesOfHead(simplifier, expr, 0);
}

/** The function whose arity is in question. Its own calls are assumed to be partial applications. */
interface Subject {
  simplifier: Simplifier;
  self: Atom | null;
  arity: number;
}

function isSelfCall({ self, arity }: Subject, expr: Expr): boolean {
  const head = expr.kind === 'apply' ? expr.head : expr;
  if ((expr.kind === 'apply' ? expr.arguments.length : 0) !== arity) return false;
  if (head.kind === 'global' && self?.kind === 'global') return head.id === self.id;
  return head === self;
}

function isCheap(subject: Subject, expr: Expr): boolean {
  const cheap = (part: Expr): boolean => isCheap(subject, part);
  const { simplifier } = subject;
  // Evaluating later what was evaluated here changes only whether `seq` on the function fails.
  const mayPutOff = subject.arity > 0 && !simplifier.program.cautious;
  const cheapStep = (step: Step): boolean => {
    if (step.kind === 'select') return true;
    if (step.kind === 'recursive')
      return step.bindings.every(({ value }) => value.kind === 'lambda');
    return (step.kind === 'let' || (step.kind === 'evaluate' && mayPutOff)) && cheap(step.value);
  };
  switch (expr.kind) {
    case 'local':
    case 'global':
    case 'literal':
    case 'lambda':
      return true;
    case 'construct':
      return expr.fields.every(cheap);
    case 'method':
      return cheap(expr.of);
    case 'return':
      return false;
    case 'primitive':
      return isArithmetic(expr) || isStringLiteral(expr) || diverges(simplifier.program, expr);
    case 'apply': {
      if (diverges(simplifier.program, expr)) return mayPutOff;
      const idle =
        isJump(expr) || isSelfCall(subject, expr) || buildsOnly(simplifier, expr.head, expr);
      return idle && expr.arguments.every(cheap);
    }
    case 'case':
      return branchesOf(expr).every(cheap);
    case 'join':
      return cheap(expr.body) && cheap(expr.handler.body);
    case 'block':
      return expr.steps.every(cheapStep) && cheap(expr.result);
  }
}

function buildsOnly(simplifier: Simplifier, head: Expr, call: Expr): boolean {
  if (head.kind === 'global' && simplifier.program.callee(head.id).sort === 'instance') return true;
  return missingParameters(simplifier, call).length > 0;
}

function furtherParameters(subject: Subject, body: Expr): Role[] {
  const { simplifier, arity } = subject;
  const { program } = simplifier;
  const wanted = leavesOf(body)
    .filter((leaf) => !isJump(leaf) && !isSelfCall(subject, leaf) && !diverges(program, leaf))
    .map((leaf) => missingParameters(simplifier, leaf));
  // As in GHC's own libraries, a function that builds an IO action is taken to be run as it is called.
  const action = wanted.find((roles) => roles.at(-1) === 'world');
  if (program.library && arity > 0 && action !== undefined) return action;
  if (wanted.length === 0) return [];
  const fewest = wanted.reduce((left, right) => (right.length < left.length ? right : left));
  return fewest.length > 0 && isCheap(subject, body) ? fewest : [];
}

/** `self` names the function, if it may be recursive. */
export function raiseArity<Tree extends Expr>(
  simplifier: Simplifier,
  value: Tree,
  self: Atom | null,
): Tree | Lambda {
  if (isAtom(value)) return value;
  const parameters = value.kind === 'lambda' ? value.parameters : [];
  const body = value.kind === 'lambda' ? value.body : value;
  if (parameters.at(-1)?.role === 'world') return value;
  const roles = furtherParameters({ simplifier, self, arity: parameters.length }, body);
  if (roles.length === 0) return value;
  simplifier.changed = true;
  const added = roles.map((role) => new Local(role));
  return lambda([...parameters, ...added], apply(body, added));
}
