/** Recognising loops that walk a list one cell at a time, and loops that build one so. */
import { isArithmetic } from '../primitives.ts';
import { branchesOf, countUses, forEachChild, leavesOf } from '../traverse.ts';
import { isAtom, isJump } from '../tree.ts';
import type { Apply, Block, Case, Expr, Lambda, Local, Step } from '../tree.ts';
import { exactCalls } from './loops.ts';
import { diverges } from './program.ts';
import type { Program } from './program.ts';
import { isFloatable } from './values.ts';

/** A recursive function, about to be called, after some steps. Nothing else uses it. */
export interface Loop {
  steps: Step[];
  binder: Local;
  value: Lambda;
  start: Expr[];
}

export interface Consumer {
  /** Its last step evaluates the list. */
  place: Block;
  /** The branch on the list that follows, under any join points. */
  choice: Case;
  /** Nothing of note happens before that. */
  first: boolean;
  whenEmpty: Expr;
  whenCell: Expr;
  head: Local | null;
  calls: Apply[];
  /** It never goes on with the same tail twice. */
  linear: boolean;
}

/** One way in which a turn of a producing loop ends. */
export type Ending =
  | { kind: 'done' }
  | { kind: 'yield'; steps: Step[]; element: Expr; next: Expr[] }
  | { kind: 'skip'; next: Expr[] }
  | { kind: 'elsewhere' };

export interface Producer {
  endings: Map<Expr, Ending>;
  /** Repeating a turn would cost next to nothing. */
  cheap: boolean;
}

function selfCalls({ binder, value }: Loop): Apply[] | null {
  return exactCalls(value.body, (head) => head === binder, value.parameters.length);
}

function findPlace(
  expr: Expr,
  list: Local,
  first: boolean,
): { place: Block; first: boolean } | null {
  if (expr.kind === 'join') return findPlace(expr.body, list, first);
  if (expr.kind === 'case') {
    return branchesOf(expr).reduce<ReturnType<typeof findPlace>>(
      (found, body) => found ?? findPlace(body, list, false),
      null,
    );
  }
  if (expr.kind !== 'block') return null;
  const idle = first && expr.steps.every((step) => step.kind === 'evaluate' && isAtom(step.value));
  const last = expr.steps.at(-1);
  if (last?.kind === 'evaluate' && last.value === list) return { place: expr, first: idle };
  return findPlace(expr.result, list, idle);
}

/** The most times that one run of the expression can use the variable. */
function mostUses(expr: Expr, local: Local): number {
  if (expr.kind === 'lambda') return countUses(expr, local) > 0 ? Infinity : 0;
  if (expr.kind === 'join') return mostUses(expr.body, local) + mostUses(expr.handler.body, local);
  if (expr.kind === 'case') {
    return branchesOf(expr).reduce((most, body) => Math.max(most, mostUses(body, local)), 0);
  }
  let count = expr === local ? 1 : 0;
  forEachChild(expr, (child) => (count += mostUses(child, local)));
  return count;
}

/** The loop must use that parameter for nothing but to take a cell, and go on with its tail. */
export function asConsumer(loop: Loop, index: number): Consumer | null {
  const { parameters, body } = loop.value;
  const found = findPlace(body, parameters[index], true);
  let choice = found?.place.result;
  while (choice?.kind === 'join') choice = choice.body;
  if (!found || choice?.kind !== 'case' || choice.siblings !== 2) return null;
  const cell = choice.subject;
  const whenEmpty = choice.alternatives.find(({ test, boxed }) => test === 0 && !boxed)?.body;
  const opened = choice.alternatives.find(({ test, boxed }) => test === 1 && boxed)?.body;
  const last = found.place.steps.at(-1);
  if (last?.kind !== 'evaluate' || last.binder !== cell || opened?.kind !== 'block') return null;
  const selections = opened.steps.filter((step) => step.kind === 'select' && step.of === cell);
  const fieldAt = (at: number): Local | null =>
    selections.flatMap((step) =>
      step.kind === 'select' && step.index === at ? step.binder : [],
    )[0] ?? null;
  const [head, tail] = [fieldAt(0), fieldAt(1)];
  const calls = selfCalls(loop);
  const otherwise = whenEmpty ?? choice.fallback;
  if (tail === null || calls === null || otherwise === null) return null;
  const onlyWalked =
    branchesOf(choice).length === 2 &&
    countUses(body, parameters[index]) === 1 &&
    countUses(body, cell) === (head === null ? 2 : 3) &&
    countUses(body, tail) === calls.length &&
    calls.every((call) => call.arguments[index] === tail);
  if (!onlyWalked) return null;
  const steps = opened.steps.filter((step) => !selections.includes(step));
  const whenCell: Block = { kind: 'block', steps, result: opened.result };
  const linear = mostUses(opened, tail) <= 1;
  return { ...found, choice, whenEmpty: otherwise, whenCell, head, calls, linear };
}

function endingOf(program: Program, leaf: Expr, self: Local): Ending | null {
  if (leaf.kind === 'literal') return leaf.value === 0 ? { kind: 'done' } : null;
  if (leaf.kind === 'apply' && leaf.head === self) return { kind: 'skip', next: leaf.arguments };
  if (isJump(leaf) || diverges(program, leaf)) return { kind: 'elsewhere' };
  if (leaf.kind !== 'construct' || leaf.tag !== 1 || leaf.fields.length !== 2) return null;
  const [element, rest] = leaf.fields;
  const steps = rest.kind === 'block' ? rest.steps : [];
  const call = rest.kind === 'block' ? rest.result : rest;
  if (call.kind !== 'apply' || call.head !== self || !steps.every(isFloatable)) return null;
  return { kind: 'yield', steps, element, next: call.arguments };
}

function doesOnlyArithmetic(expr: Expr, self: Local): boolean {
  if (expr.kind === 'apply' && expr.head !== self) return false;
  if (expr.kind === 'primitive' && !isArithmetic(expr)) return false;
  let only = true;
  forEachChild(expr, (child) => (only &&= doesOnlyArithmetic(child, self)));
  return only;
}

/** The loop must call itself only for the tail of a cell that it returns, or to skip a turn. */
export function asProducer(program: Program, loop: Loop): Producer | null {
  const { binder, value } = loop;
  const endings = new Map<Expr, Ending>();
  let recursions = 0;
  for (const leaf of leavesOf(value.body)) {
    const ending = endingOf(program, leaf, binder);
    if (ending === null) return null;
    if (ending.kind === 'yield' || ending.kind === 'skip') recursions++;
    endings.set(leaf, ending);
  }
  if (selfCalls(loop)?.length !== recursions) return null;
  const skips = [...endings.values()].some(({ kind }) => kind === 'skip');
  return { endings, cheap: !skips && doesOnlyArithmetic(value.body, binder) };
}
