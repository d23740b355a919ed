/** Walks over Core that several passes share. */
import type { Id } from '../syntax/name.ts';
import { isAtom } from './tree.ts';
import type { Case, Expr, Local, Step } from './tree.ts';

export function forEachInStep(step: Step, visit: (child: Expr) => void): void {
  if (step.kind === 'select') visit(step.of);
  else if (step.kind === 'recursive') for (const binding of step.bindings) visit(binding.value);
  else visit(step.value);
}

export function forEachChild(expr: Expr, visit: (child: Expr) => void): void {
  switch (expr.kind) {
    case 'local':
    case 'global':
    case 'literal':
      return;
    case 'construct':
      return expr.fields.forEach(visit);
    case 'lambda':
      return visit(expr.body);
    case 'apply':
      visit(expr.head);
      return expr.arguments.forEach(visit);
    case 'primitive':
      return expr.operands.forEach(visit);
    case 'method':
      return visit(expr.of);
    case 'return':
      return visit(expr.value);
    case 'case':
      visit(expr.subject);
      return branchesOf(expr).forEach(visit);
    case 'join':
      visit(expr.handler);
      return visit(expr.body);
    case 'block':
      for (const step of expr.steps) forEachInStep(step, visit);
      return visit(expr.result);
  }
}

export function branchesOf(expr: Case): Expr[] {
  const bodies = expr.alternatives.map((alternative) => alternative.body);
  return expr.fallback === null ? bodies : [...bodies, expr.fallback];
}

export function bindersOf(step: Step): Local[] {
  return step.kind === 'recursive' ? step.bindings.map(({ binder }) => binder) : [step.binder];
}

/** The expressions in which an evaluation may end, jumps included. */
export function leavesOf(expr: Expr, leaves: Expr[] = []): Expr[] {
  if (expr.kind === 'block') return leavesOf(expr.result, leaves);
  if (expr.kind === 'join') return leavesOf(expr.handler.body, leavesOf(expr.body, leaves));
  if (expr.kind !== 'case') leaves.push(expr);
  else for (const body of branchesOf(expr)) leavesOf(body, leaves);
  return leaves;
}

/** Roughly how much code the expression makes. Variables and reads of fields are nearly free. */
export function sizeOf(expr: Expr): number {
  let size = 0;
  const visit = (child: Expr): void => {
    if (isAtom(child)) return;
    if (child.kind === 'apply') size += 1 + child.arguments.length;
    else if (child.kind === 'construct') size += child.fields.length;
    else if (child.kind === 'block') size += child.steps.length;
    else if (child.kind === 'case') size += child.alternatives.length;
    else size += 1;
    forEachChild(child, visit);
  };
  visit(expr);
  return size;
}

export function freeLocals(expr: Expr): Set<Local> {
  const free = new Set<Local>();
  const bound = new Set<Local>();
  const bind = (local: Local): void => void bound.add(local);
  const visit = (child: Expr): void => {
    if (child.kind === 'local' && !bound.has(child)) free.add(child);
    else if (child.kind === 'lambda') child.parameters.forEach(bind);
    else if (child.kind === 'join') bind(child.label);
    else if (child.kind === 'block') child.steps.flatMap(bindersOf).forEach(bind);
    forEachChild(child, visit);
  };
  visit(expr);
  return free;
}

export function globalsOf(expr: Expr): Set<Id> {
  const ids = new Set<Id>();
  const visit = (child: Expr): void =>
    child.kind === 'global' ? void ids.add(child.id) : forEachChild(child, visit);
  visit(expr);
  return ids;
}

export function countUses(expr: Expr, local: Local): number {
  let count = expr === local ? 1 : 0;
  forEachChild(expr, (child) => (count += countUses(child, local)));
  return count;
}
