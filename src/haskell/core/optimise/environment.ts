/**
 * The simplifier reads one tree and writes another, with variables of its own. An environment says
 * what each variable of the tree that is read has become.
 */
import type { Atom, Expr, Lambda, Local, RecursiveStep } from '../tree.ts';

/** An expression of the tree that is read, not yet simplified. */
export interface Pending {
  kind: 'pending';
  expr: Expr;
  env: Environment;
}

/** Local functions that are bound together. */
export interface FunctionGroup {
  /** Where their versions are written. */
  step: RecursiveStep;
  /** What was known at that place. */
  mark: number;
  recursive: boolean;
  /** Versions that are wanted and not yet written. The first is being written. */
  queue: (() => void)[];
}

/** A local function, which is simplified once for each way in which it is called. */
export interface LocalFunction {
  kind: 'function';
  lambda: Lambda;
  env: Environment;
  group: FunctionGroup;
  versions: Map<string, Local>;
  mostVersions: number;
}

/** A join point whose handler replaces its jumps: there is only one, or it is trivial. */
export interface InlinedJoin {
  kind: 'handler';
  handler: Lambda;
}

export interface KeptJoin {
  kind: 'label';
  label: Local;
  handler: Lambda;
  /** For each parameter, whether every jump so far has given it an evaluated value. */
  evaluated: boolean[];
  jumps: number;
}

export type Substitute = Atom | Pending | LocalFunction | InlinedJoin | KeptJoin;

/** A variable that is missing belongs to the tree that is written, and stands for itself. */
export type Environment = Map<Local, Substitute>;

const NO_BINDINGS: Environment = new Map();

export function pending(expr: Expr, env: Environment): Pending {
  return { kind: 'pending', expr, env };
}

/** An atom of the tree that is written, as an argument. */
export function settled(atom: Atom): Pending {
  return pending(atom, NO_BINDINGS);
}

/** Follows variables until it comes to something that is not one of the tree that is read. */
export function lookThrough(argument: Pending): Substitute {
  const { expr, env } = argument;
  if (expr.kind === 'global' || expr.kind === 'literal') return expr;
  if (expr.kind !== 'local') return argument;
  const substitute = env.get(expr) ?? expr;
  return substitute.kind === 'pending' ? lookThrough(substitute) : substitute;
}
