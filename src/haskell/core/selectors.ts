import type { Expr, Local, Step } from './tree.ts';

/** Recognises the first or the second half of a lazy pair: an expression that only selects it. */
export function asSelector(expr: Expr): { pair: Local; index: number } | null {
  if (expr.kind !== 'block' || expr.steps.length !== 2) return null;
  const [evaluation, selection] = expr.steps;
  if (evaluation.kind !== 'evaluate' || evaluation.value.kind !== 'local') return null;
  if (selection.kind !== 'select' || selection.of !== evaluation.binder) return null;
  if (expr.result !== selection.binder || selection.index > 1) return null;
  return { pair: evaluation.value, index: selection.index };
}

/**
 * The position of the last effect or call, or -1. Such a step may consume one half of a pair, so a
 * selection of the other that comes before it must stay a thunk, and stay where it is.
 */
export function lastCallIn(steps: readonly Step[]): number {
  return steps.findLastIndex(
    (step) => step.kind === 'perform' || (step.kind === 'evaluate' && mayCall(step.value)),
  );
}

function mayCall({ kind }: Expr): boolean {
  return kind === 'apply' || kind === 'case' || kind === 'join' || kind === 'block';
}
