import type { Expr, Local } from './tree.ts';

/** Recognises the first or the second half of a lazy pair: an expression that only selects it. */
export function asSelector(expr: Expr): { pair: Local; index: number } | null {
  if (expr.kind !== 'block' || expr.steps.length !== 2) return null;
  const [evaluation, selection] = expr.steps;
  if (evaluation.kind !== 'evaluate' || evaluation.value.kind !== 'local') return null;
  if (selection.kind !== 'select' || selection.of !== evaluation.binder) return null;
  if (expr.result !== selection.binder || selection.index > 1) return null;
  return { pair: evaluation.value, index: selection.index };
}
