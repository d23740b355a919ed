/** Rebuilding Core with some parts changed. The variables stay the same. */
import { block } from './build.ts';
import type { Case, Expr, Step } from './tree.ts';

type Change = (part: Expr) => Expr;

export function mapBranches(expr: Case, change: Change): Case {
  return {
    kind: 'case',
    subject: expr.subject,
    siblings: expr.siblings,
    alternatives: expr.alternatives.map(({ test, boxed, body }) => ({
      test,
      boxed,
      body: change(body),
    })),
    fallback: expr.fallback && change(expr.fallback),
  };
}

function mapStep(step: Step, change: Change): Step {
  if (step.kind === 'select') return step;
  if (step.kind !== 'recursive') return { ...step, value: change(step.value) };
  const bindings = step.bindings.map(({ binder, value }) => ({ binder, value: change(value) }));
  return { kind: 'recursive', bindings };
}

/** The subject of a case or of a selection stays as it is. */
export function mapChildren(expr: Expr, change: Change): Expr {
  switch (expr.kind) {
    case 'local':
    case 'global':
    case 'literal':
      return expr;
    case 'construct':
      return { ...expr, fields: expr.fields.map(change) };
    case 'lambda':
      return { ...expr, body: change(expr.body) };
    case 'apply':
      return { kind: 'apply', head: change(expr.head), arguments: expr.arguments.map(change) };
    case 'primitive':
      return { ...expr, operands: expr.operands.map(change) };
    case 'method':
      return { ...expr, of: change(expr.of) };
    case 'return':
      return { kind: 'return', value: change(expr.value) };
    case 'case':
      return mapBranches(expr, change);
    case 'join': {
      const handler = { ...expr.handler, body: change(expr.handler.body) };
      return { ...expr, handler, body: change(expr.body) };
    }
    case 'block':
      return block(
        expr.steps.map((step) => mapStep(step, change)),
        change(expr.result),
      );
  }
}

/** Changes the expressions in which an evaluation may end, jumps included. */
export function mapLeaves(expr: Expr, change: Change): Expr {
  if (expr.kind === 'block') return block(expr.steps, mapLeaves(expr.result, change));
  if (expr.kind !== 'case' && expr.kind !== 'join') return change(expr);
  return mapChildren(expr, (part) => mapLeaves(part, change));
}
