/** Unification, shared by inference, which does what it can at once, and by the solver. */
import { NO_SPAN } from '../../syntax/span.ts';
import { peel } from '../matching.ts';
import type { Supply } from '../supply.ts';
import { substitute, typesEqual, zipSubstitution } from '../traverse.ts';
import { expand, follow, headId, splitApplication } from '../type.ts';
import type { Forall, Meta, Type } from '../type.ts';

export interface Unifier {
  supply: Supply;
  /** Metas of a lower level are untouchable. */
  touchableFrom: number;
  /** Whether a meta may stand for a type with a family application in it. */
  bindsFamilies: boolean;
  /** True during inference. GHC takes types apart differently then, which decides what it blames. */
  eager: boolean;
  onSolved(): void;
  /** Receives each pair of parts that cannot be made equal yet. */
  defer(actual: Type, expected: Type): void;
}

export type Obstacle = 'occurs' | 'polytype' | 'escape' | 'family';

/** Why `meta` cannot stand for `type`, if there is a reason. Collects the metas from further in. */
export function findObstacle(
  meta: Meta,
  type: Type,
  bindsFamilies: boolean,
  deeper: Meta[] = [],
): Obstacle | null {
  function visitAll(types: Type[]): Obstacle | null {
    for (const part of types) {
      const obstacle = visit(part);
      if (obstacle) return obstacle;
    }
    return null;
  }

  function visit(part: Type): Obstacle | null {
    const current = follow(part);
    switch (current.kind) {
      case 'meta':
        if (current.level > meta.level) deeper.push(current);
        return current === meta ? 'occurs' : null;
      case 'skolem':
        return current.level > meta.level ? 'escape' : null;
      case 'application':
        return visit(current.head) ?? visit(current.argument);
      case 'function':
        return visit(current.from) ?? visit(current.to);
      case 'forall':
        return 'polytype';
      case 'synonym':
        return visit(current.expansion) ?? visitAll(current.arguments);
      case 'family':
        return bindsFamilies ? visitAll(current.arguments) : 'family';
      case 'constructor':
      case 'variable':
      case 'literal':
        return null;
    }
  }

  return visit(type);
}

function solveMeta(unifier: Unifier, meta: Meta, type: Type): boolean {
  if (meta.level < unifier.touchableFrom) return false;
  const deeper: Meta[] = [];
  if (findObstacle(meta, type, unifier.bindsFamilies, deeper)) return false;
  for (const inner of deeper) inner.level = meta.level;
  // What GHC's solver finds, as against inference, has lost its outermost synonym.
  meta.solution = unifier.eager ? type : expand(type);
  unifier.onSolved();
  return true;
}

/** The parts of two polytypes, opened with the same rigid variables. Null if their shapes differ. */
export function openTogether(supply: Supply, left: Forall, right: Forall): [Type, Type][] | null {
  if (left.binders.length !== right.binders.length) return null;
  if (left.context.length !== right.context.length) return null;
  const origin = { kind: 'expected', type: right, span: NO_SPAN } as const;
  const skolems = right.binders.map(({ name }) => supply.skolem(name, Infinity, origin));
  const [leftParts, rightParts] = [left, right].map((type) => {
    const names = type.binders.map((binder) => binder.name);
    const opening = zipSubstitution(names, skolems);
    return [...type.context, type.body].map((part) => substitute(part, opening));
  });
  return leftParts.map((part, index) => [part, rightParts[index]]);
}

/** Whether a type was made as `m a`, even if `m` has since been found. */
function hasMetaHead(type: Type): boolean {
  return type.kind === 'application' ? hasMetaHead(type.head) : type.kind === 'meta';
}

/** `Maybe a` and `Either b c` clash as wholes: their arguments have nothing to do with each other. */
function constructorsClash(left: Type, right: Type): boolean {
  const first = splitApplication(left);
  const second = splitApplication(right);
  if (first.head.kind !== 'constructor') {
    return second.head.kind === 'constructor' && first.arguments.length > second.arguments.length;
  }
  if (second.head.kind !== 'constructor') return second.arguments.length > first.arguments.length;
  return first.head.id !== second.head.id || first.arguments.length !== second.arguments.length;
}

/** A head on its own loses its synonym, as in GHC: the `m` of `State s a` is `StateT s Identity`. */
function unfoldHead(head: Type): Type {
  if (head.kind !== 'synonym') return head;
  const expansion = expand(head);
  return expansion.kind === 'application' ? { ...expansion, synonym: head } : expansion;
}

/** The pairs of parts that are equal exactly when two expanded types are, or null if there are none. */
export function decompose(left: Type, right: Type, eager = false): [Type, Type][] | null {
  if (left.kind === 'function' && right.kind === 'function') {
    return [
      [left.from, right.from],
      [left.to, right.to],
    ];
  }
  const first = peel(left);
  const second = peel(right);
  if (!first || !second) return typesEqual(left, right) ? [] : null;
  if (eager && left.kind !== right.kind) return null;
  // Of `m a` and `[b]`, where `m` is `IO`, GHC blames the heads: "Couldn't match type ‘[]’ with ‘IO’".
  const blamesHeads =
    eager && headId(left) !== null && headId(right) !== null && [left, right].some(hasMetaHead);
  if (!blamesHeads && constructorsClash(left, right)) return null;
  return [
    [unfoldHead(first.head), unfoldHead(second.head)],
    [first.argument, second.argument],
  ];
}

export function unify(unifier: Unifier, actualType: Type, expectedType: Type): void {
  const actual = expand(actualType);
  const expected = expand(expectedType);
  if (actual === expected) return;
  if (actual.kind === 'meta' || expected.kind === 'meta') {
    // Of two metas, the one from further in gives way; between equals, the actual one does.
    const expectedGivesWay =
      expected.kind === 'meta' && (actual.kind !== 'meta' || expected.level > actual.level);
    const solved = expectedGivesWay
      ? solveMeta(unifier, expected, follow(actualType))
      : actual.kind === 'meta' && solveMeta(unifier, actual, follow(expectedType));
    if (!solved) unifier.defer(actualType, expectedType);
    return;
  }
  const parts =
    actual.kind === 'forall' && expected.kind === 'forall'
      ? openTogether(unifier.supply, actual, expected)
      : decompose(actual, expected, unifier.eager);
  if (!parts) return unifier.defer(actualType, expectedType);
  for (const [left, right] of parts) unify(unifier, left, right);
}
