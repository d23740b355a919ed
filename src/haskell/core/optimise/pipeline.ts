/** The passes over one definition, in order. */
import type { Id } from '../../syntax/name.ts';
import { global } from '../build.ts';
import type { Summary } from '../definition.ts';
import { leavesOf, sizeOf } from '../traverse.ts';
import { isJump } from '../tree.ts';
import type { Expr } from '../tree.ts';
import { analyseUsage } from '../usage.ts';
import { missingParameters, raiseArity } from './arity.ts';
import { fuseLists } from './fusion.ts';
import { diverges } from './program.ts';
import type { Program } from './program.ts';
import { Simplifier } from './simplifier.ts';
import { analyseStrictness } from './strictness.ts';

const MOST_ROUNDS = 5;
/** Inlining may copy this much code into a definition, and so many times its own size besides. */
const BASE_BUDGET = 2500;
const BUDGET_PER_SIZE = 10;

export interface Optimised {
  body: Expr;
  findings: Pick<Summary, 'strict' | 'diverges' | 'curried'>;
}

export interface Progress {
  /** Tells the rest of the program of the definition's present arity. */
  update(body: Expr): void;
  isRecursive(): boolean;
}

export function optimiseBody(
  program: Program,
  id: Id,
  source: Expr,
  progress: Progress,
): Optimised {
  let body = source;
  let budget = BASE_BUDGET + BUDGET_PER_SIZE * sizeOf(source);
  const simplify = (first: boolean): Simplifier => {
    const simplifier = new Simplifier(program, budget, first ? id : null);
    body = simplifier.scoped(analyseUsage(body), new Map(), []);
    body = raiseArity(simplifier, body, global(id));
    budget = simplifier.budget;
    progress.update(body);
    return simplifier;
  };

  let last = simplify(true);
  for (let round = 1; round < MOST_ROUNDS; round++) {
    if (!last.changed && (round > 1 || !progress.isRecursive())) break;
    last = simplify(false);
  }
  const fused = program.cautious ? null : fuseLists(program, analyseUsage(body));
  if (fused !== null) {
    body = fused;
    if (simplify(false).changed) last = simplify(false);
  }
  let strict = 0;
  if (!program.cautious) {
    const found = analyseStrictness(program, id, analyseUsage(body), progress.isRecursive());
    ({ body, strict } = found);
    if (found.changed) last = simplify(false);
  }
  body = analyseUsage(body);
  return { body, findings: { ...(strict !== 0 && { strict }), ...resultOf(last, body) } };
}

function resultOf(simplifier: Simplifier, value: Expr): Optimised['findings'] {
  const { program } = simplifier;
  const body = value.kind === 'lambda' ? value.body : value;
  const leaves = leavesOf(body).filter((leaf) => !isJump(leaf));
  const performs = value.kind === 'lambda' && value.parameters.at(-1)?.role === 'world';
  if (performs) return {};
  if (leaves.every((leaf) => diverges(program, leaf)) && isStraightAndPure(body))
    return { diverges: true };
  const returnsFunction = (leaf: Expr): boolean => {
    if (missingParameters(simplifier, leaf).length > 0) return true;
    const head = leaf.kind === 'apply' ? leaf.head : leaf;
    return head.kind === 'global' && program.callee(head.id).curried === true;
  };
  return leaves.some(returnsFunction) ? { curried: true } : {};
}

function isStraightAndPure(body: Expr): boolean {
  if (body.kind !== 'block') return body.kind !== 'case' && body.kind !== 'join';
  return body.steps.every(({ kind }) => kind !== 'perform') && isStraightAndPure(body.result);
}
