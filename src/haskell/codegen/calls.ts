/** Lowering applications: jumps, loops, direct calls and calls of unknown functions. */
import type { Apply, Expr, Local } from '../core/tree.ts';
import { isAtom, isJump } from '../core/tree.ts';
import { allocate, delay, delayedOperand } from './allocation.ts';
import type { Builder } from './builder.ts';
import { deliver, evaluate } from './expressions.ts';
import type { Destination } from './expressions.ts';
import { newSite } from './procedure.ts';
import { isSelfCall } from './prospects.ts';

/** The machine has an `apply` for each number of arguments up to this. */
const MOST_DIRECT_ARGUMENTS = 3;

/** The number of parameters of a function that is known, and otherwise 0. */
export function arityOf({ lowering }: Builder, head: Expr): number {
  if (head.kind === 'global') return lowering.symbols.arityOf(head.id);
  return head.kind === 'local' ? (lowering.functions.get(head)?.arity ?? 0) : 0;
}

/** The JavaScript function of a known function that needs no closure, and its first arguments. */
export function directEntry({ lowering }: Builder, head: Expr): [string, string[]] | null {
  if (head.kind === 'global') return [lowering.symbols.codeOf(head.id), []];
  const lifted = head.kind === 'local' ? lowering.functions.get(head)?.lifted : null;
  return lifted ? [lifted.code, lifted.captured] : null;
}

export function lowerCall(builder: Builder, expr: Apply, to: Destination): void {
  if (isJump(expr)) return jump(builder, expr.head, expr.arguments);
  const { head, arguments: given } = expr;
  const arity = arityOf(builder, head);
  if (arity === 0) {
    const target = isAtom(head) ? builder.operand(head) : evaluate(builder, head);
    return deliver(builder, to, unknownCall(builder, target, given), true);
  }
  if (given.length < arity) return deliver(builder, to, allocate(builder, expr));
  for (const argument of given) {
    const lazy = argument.kind === 'local' && !argument.evaluated;
    if (lazy) builder.shortenIfRead(builder.operand(argument));
  }
  if (to.kind === 'return' && isSelfCall(builder.self, expr)) {
    return repeat(builder, expr);
  }
  const values = given.slice(0, arity).map((argument) => delay(builder, argument));
  const call = knownCall(builder, head, values);
  if (given.length === arity) return deliver(builder, to, call, true);
  const target = builder.declare();
  builder.emit({ kind: 'call', target, value: call, site: newSite() });
  deliver(builder, to, unknownCall(builder, target, given.slice(arity)), true);
}

function knownCall(builder: Builder, head: Expr, values: string[]): string {
  const [code, captured] = directEntry(builder, head) ?? [`${evaluate(builder, head)}.code`, []];
  return builder.call(code, [...captured, ...values]);
}

/** The exact call is written out, so that each place learns for itself what it calls. */
function unknownCall(builder: Builder, head: string, given: Expr[]): string {
  const target = builder.variable(head);
  const values = given.map((argument) => delayedOperand(builder, argument));
  const general =
    values.length <= MOST_DIRECT_ARGUMENTS
      ? builder.call(`apply${values.length}`, [target, ...values])
      : builder.call('applyAll', [target, `[${values.join(', ')}]`]);
  const exact = builder.call(`${target}.code`, values);
  return `${target}.arity === ${values.length} ? ${exact} : ${general}`;
}

function repeat(builder: Builder, { head, arguments: given }: Apply): void {
  const parameters = builder.self?.parameters ?? [];
  const values = given.map((argument, index) => {
    const value = delayedOperand(builder, argument);
    const overwritten = parameters.indexOf(value);
    return overwritten !== -1 && overwritten < index ? builder.store(value) : value;
  });
  const updates = parameters
    .map((target, index) => ({ target, value: values[index] }))
    .filter(({ target, value }) => target !== value);
  builder.loops = true;
  builder.emit({ kind: 'repeat', updates, call: knownCall(builder, head, values) });
}

function jump(builder: Builder, label: Local, given: Expr[]): void {
  const join = builder.lowering.joins.get(label);
  if (join === undefined) throw new Error('A jump has left its join point');
  join.parameters.forEach((target, index) => {
    if (target === null) return;
    builder.emit({ kind: 'assign', target, value: delay(builder, given[index]) });
  });
  builder.emit({ kind: 'break', label: join.label });
}
