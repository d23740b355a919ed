/** Finds a module's `do` blocks, and the other blocks whose lines have to move together. */
import type { Module } from '../module-tree.ts';
import type { Span } from '../span.ts';
import type { Expression, Statement } from '../tree.ts';
import type { Block } from './edits.ts';

export interface FoundDo {
  span: Span;
  statements: Statement[];
  depth: number;
  /** Whether it stands where a chain of operators would need parentheses. */
  needsParentheses: boolean;
}

/** The lists in a tree that layout delimits. */
const BLOCK_FIELDS = ['declarations', 'clauses', 'alternatives'];

export function blockOver(first: Span, last: Span, deeper = 0): Block {
  return { start: first.start, end: last.end, column: first.column, deeper };
}

/** Types and patterns pass too, and do no harm: no `do` block is a child of theirs. */
function isNode(value: object): value is Expression {
  return 'kind' in value && 'span' in value;
}

/** The children that bind tighter than `>>=` does. */
function tightChildren(expression: Expression): Expression[] {
  switch (expression.kind) {
    case 'application':
      return [expression.head, expression.argument];
    case 'typeApplication':
      return [expression.head];
    case 'annotated':
      return [expression.expression];
    case 'leftSection':
    case 'rightSection':
      return [expression.operand];
    case 'chain': {
      // A chain of types has no items.
      const items = 'items' in expression ? expression.items : [];
      const before = items.at(-2);
      const afterDollar = before?.kind === 'operator' && before.name.text === '$';
      const tight = afterDollar ? items.slice(0, -1) : items;
      return tight.flatMap((item) => (item.kind === 'operand' ? [item.operand] : []));
    }
    default:
      return [];
  }
}

function blocksIn(node: object): Block[] {
  return Object.entries(node).flatMap(([field, value]) => {
    if (!BLOCK_FIELDS.includes(field)) return [];
    const items = value as { span: Span }[];
    return items.length > 0 ? [blockOver(items[0].span, items[items.length - 1].span)] : [];
  });
}

/**
 * `mdo` and `rec` need `mfix`, `M.do` has operators of its own, and a block that ends in a binding
 * is an error: these stay as they are.
 */
function isTranslatable({
  statements,
  recursive,
  qualifier,
}: Extract<Expression, { kind: 'do' }>): boolean {
  const endsWell = statements.at(-1)?.kind === 'expression';
  return endsWell && !recursive && !qualifier && statements.every(({ kind }) => kind !== 'rec');
}

export function findDoBlocks(module: Module): { found: FoundDo[]; blocks: Block[] } {
  const found: FoundDo[] = [];
  const blocks: Block[] = [];
  const tight = new Set<Expression>();
  const pending: [node: unknown, depth: number][] = [[module.declarations, 0]];
  for (let next; (next = pending.pop());) {
    const [node, depth] = next;
    if (typeof node !== 'object' || node === null) continue;
    blocks.push(...blocksIn(node));
    if (isNode(node) && node.kind === 'proc') continue;
    if (isNode(node) && node.kind === 'do' && node.statements.length > 0) {
      const { span, statements } = node;
      blocks.push(blockOver(statements[0].span, span));
      if (!isTranslatable(node)) continue;
      found.push({ span, statements, depth, needsParentheses: tight.has(node) });
    }
    for (const child of isNode(node) ? tightChildren(node) : []) tight.add(child);
    for (const [field, child] of Object.entries(node)) {
      // A statement's pattern is moved as text, so nothing in it can be edited.
      if (field !== 'pattern' && field !== 'span') pending.push([child, depth + 1]);
    }
  }
  return { found, blocks };
}
