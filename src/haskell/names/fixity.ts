/** Fixity resolution (Report 10.6), as a loop with a stack so that a chain may be of any length. */
import type { Name } from '../syntax/name.ts';
import type { Span } from '../syntax/span.ts';
import type { Fixity } from '../syntax/tree.ts';
import type { Namespace } from './module-interface.ts';
import type { OperatorUse } from './problems.ts';
import type { Resolver } from './resolver.ts';

export const DEFAULT_FIXITY: Fixity = { associativity: 'left', precedence: 9 };

export const NEGATION: OperatorUse = {
  name: null,
  fixity: { associativity: 'left', precedence: 6 },
};

/** A resolved name with its fixity. */
export function operatorUse(resolver: Resolver, name: Name, namespace: Namespace): OperatorUse {
  return { name, fixity: resolver.fixities[namespace].get(name.id) ?? DEFAULT_FIXITY };
}

/** Which of two neighbouring operators takes the operand between them, if either can. */
export function tighter(left: Fixity, right: Fixity): 'left' | 'right' | 'none' {
  if (left.precedence !== right.precedence) {
    return left.precedence > right.precedence ? 'left' : 'right';
  }
  return left.associativity === right.associativity ? left.associativity : 'none';
}

/** Reports a clash, unless an operator is out of scope and its fixity therefore a guess. */
export function reportMixed(
  resolver: Resolver,
  span: Span,
  left: OperatorUse,
  right: OperatorUse,
): void {
  if (left.name?.id === '' || right.name?.id === '') return;
  resolver.report({ kind: 'mixedOperators', span, left, right });
}

/** An operator that waits for its right operand. */
interface Pending<Node> {
  use: OperatorUse;
  complete: (operand: Node) => Node;
}

/** Takes the items of a chain from left to right, and builds its tree. */
export class ChainBuilder<Node> {
  private readonly pending: Pending<Node>[] = [];
  private latest: Node | null = null;
  private readonly onClash: (left: OperatorUse, right: OperatorUse) => void;

  constructor(onClash: (left: OperatorUse, right: OperatorUse) => void) {
    this.onClash = onClash;
  }

  operand(node: Node): void {
    this.latest = node;
  }

  operator(use: OperatorUse, combine: (left: Node, right: Node) => Node): void {
    let left = this.takeOperand();
    for (let top = this.pending.at(-1); top; top = this.pending.at(-1)) {
      const winner = tighter(top.use.fixity, use.fixity);
      if (winner === 'right') break;
      if (winner === 'none') this.onClash(top.use, use);
      left = top.complete(left);
      this.pending.pop();
    }
    this.pending.push({ use, complete: (right) => combine(left, right) });
  }

  /** Prefix minus may follow only an operator that binds less tightly than it does. */
  negation(complete: (operand: Node) => Node): void {
    const top = this.pending.at(-1);
    if (top && tighter(top.use.fixity, NEGATION.fixity) !== 'right')
      this.onClash(top.use, NEGATION);
    this.pending.push({ use: NEGATION, complete });
  }

  finish(): Node {
    return this.pending.reduceRight((node, { complete }) => complete(node), this.takeOperand());
  }

  private takeOperand(): Node {
    if (this.latest === null) throw new Error('A chain has an operator with no operand.');
    return this.latest;
  }
}
