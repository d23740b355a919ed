/** Dependency analysis of value bindings (Report 4.5.1). */
import { isLocalId } from '../syntax/name.ts';
import type { Id, Name } from '../syntax/name.ts';
import type { Binding, BindingGroup } from '../syntax/tree.ts';
import { groupsInCheckingOrder } from './checking-order.ts';

/** A binding whose binders have their ids. `uses` grows as the rest of it is resolved. */
export interface DeclaredBinding {
  binding: Binding;
  binders: Name[];
  uses: Set<Id>;
}

/** Groups by every use first, and then splits each group where a signature breaks its cycle. */
export function groupBindings(
  declared: readonly DeclaredBinding[],
  hasSignature: (binder: Name) => boolean,
): BindingGroup[] {
  const uses = dependencies(declared, () => true);
  // A match on a pattern synonym needs its definition, which a signature does not replace.
  const needs = dependencies(
    declared,
    (binder, { kind }) => kind === 'patternSynonym' || !hasSignature(binder),
  );
  return groupsInCheckingOrder(declared, uses)
    .flatMap((cycle) => groupsInCheckingOrder(cycle, needs))
    .map((members) => ({
      bindings: members
        .map(({ binding }) => binding)
        .sort((left, right) => left.span.start - right.span.start),
      recursive: members.length > 1 || needs(members[0]).includes(members[0]),
      freeLocals: freeLocals(members),
    }));
}

/** Gives the bindings that a binding uses through the binders that count. */
function dependencies(
  declared: readonly DeclaredBinding[],
  counts: (binder: Name, binding: Binding) => boolean,
): (entry: DeclaredBinding) => DeclaredBinding[] {
  const boundBy = new Map<Id, DeclaredBinding>();
  for (const entry of declared) {
    for (const binder of entry.binders)
      if (counts(binder, entry.binding)) boundBy.set(binder.id, entry);
  }
  return (entry) => [...entry.uses].flatMap((id) => boundBy.get(id) ?? []);
}

function freeLocals(members: readonly DeclaredBinding[]): Id[] {
  const free = new Set(members.flatMap(({ uses }) => [...uses].filter(isLocalId)));
  for (const { binders } of members) {
    for (const binder of binders) free.delete(binder.id);
  }
  return [...free];
}
