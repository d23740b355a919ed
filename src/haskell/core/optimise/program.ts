/** What the passes over one definition may ask about the rest of the program. */
import type { Id } from '../../syntax/name.ts';
import type { CompiledDefinition, Summary } from '../definition.ts';
import { isRaise } from '../primitives.ts';
import type { Expr, Global } from '../tree.ts';

/** A definition that is still being optimised has a summary alone. */
export type Callee = CompiledDefinition | (Summary & { core?: undefined });

/** For each dictionary parameter, the constant that it is given, or null. */
export type ConstantDictionaries = readonly (Global | null)[];

export interface Program {
  readonly library: boolean;
  /** The module can watch the order of evaluation, so nothing may be evaluated out of turn. */
  readonly cautious: boolean;
  /** How deep the simplifier's recursion is, over all the definitions that are under way. */
  depth: number;
  /** What is known of a definition so far. */
  callee(id: Id): Callee;
  /** The same, after optimising it if it is waiting and the stack has room. */
  demand(id: Id): Callee;
  /** An instance applied to constant dictionaries. Null if that is too large to name. */
  dictionary(instance: Id, context: Global[]): Global | null;
  /**
   * A copy of a function that takes `argumentCount` arguments less the constant dictionaries. Null
   * when the module has made as many copies as it can afford.
   */
  specialise(id: Id, constants: ConstantDictionaries, argumentCount: number): Global | null;
}

/** Whether evaluating the expression is sure to raise an exception at once. */
export function diverges(program: Program, expr: Expr): boolean {
  const head = expr.kind === 'apply' ? expr.head : expr;
  if (head.kind !== 'global') return isRaise(head);
  const callee = program.callee(head.id);
  const given = expr.kind === 'apply' ? expr.arguments.length : 0;
  return callee.diverges === true && given >= callee.arity;
}
