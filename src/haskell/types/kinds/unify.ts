/** Unification of kinds. It needs no levels and defers nothing, unlike that of types. */
import { peel } from '../matching.ts';
import {
  freeVariables,
  metasOf,
  someType,
  substitute,
  typesEqual,
  unusedName,
  zonk,
} from '../traverse.ts';
import { expand, forallType, TYPE_KIND, variableType } from '../type.ts';
import type { Kind, Meta } from '../type.ts';

/** Two constructors differ, a kind variable is not what it must be, or a kind would hold itself. */
export type KindFailure = 'clash' | 'rigid' | 'infinite';

/** An unknown kind. Its identity is all that tells it from another. */
export function freshKind(): Meta {
  return { kind: 'meta', unique: 0, name: 'k', level: 0, solution: null };
}

/** Replaces the variables of a polymorphic kind with unknowns. */
export function instantiateKind(kind: Kind): Kind {
  const scheme = expand(kind);
  if (scheme.kind !== 'forall') return kind;
  const unknowns = new Map(scheme.binders.map((binder) => [binder.name, freshKind()]));
  return instantiateKind(substitute(zonk(scheme.body), unknowns));
}

function solve(meta: Meta, kind: Kind): KindFailure | null {
  if (someType(kind, (part) => part === meta)) return 'infinite';
  meta.solution = kind;
  return null;
}

/** Makes two kinds equal, or says why they cannot be. */
export function unifyKinds(leftKind: Kind, rightKind: Kind): KindFailure | null {
  const left = expand(instantiateKind(leftKind));
  const right = expand(instantiateKind(rightKind));
  if (left === right) return null;
  if (left.kind === 'meta') return solve(left, rightKind);
  if (right.kind === 'meta') return solve(right, leftKind);
  // A family's equations are not known until after every kind is, so it may stand for anything.
  if (left.kind === 'family' || right.kind === 'family') return null;
  const leftParts = peel(left);
  const rightParts = peel(right);
  if (leftParts && rightParts) {
    return (
      unifyKinds(leftParts.head, rightParts.head) ??
      unifyKinds(leftParts.argument, rightParts.argument)
    );
  }
  if (typesEqual(left, right)) return null;
  return left.kind === 'variable' || right.kind === 'variable' ? 'rigid' : 'clash';
}

/**
 * Ends inference for kinds that were inferred together. Each unknown becomes a variable under
 * PolyKinds, and `Type` otherwise (Report 4.6).
 */
export function generaliseKinds(kinds: readonly Kind[], polymorphic: boolean): Kind[] {
  const written = freeVariables(kinds);
  const taken = new Set(written);
  for (const meta of metasOf(kinds)) {
    const name = unusedName('k', taken);
    taken.add(name);
    meta.solution = polymorphic ? variableType(name) : TYPE_KIND;
  }
  return kinds.map(zonk).map((kind) => {
    const names = [...freeVariables([kind])];
    const inferred = names.filter((name) => !written.has(name));
    const specified = names.filter((name) => written.has(name));
    const binders = [
      ...inferred.map((name) => ({ name, inferred: true as const })),
      ...specified.map((name) => ({ name })),
    ];
    return forallType(binders, [], kind);
  });
}
