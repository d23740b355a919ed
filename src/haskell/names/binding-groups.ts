/** Dependency analysis of value bindings (Report 4.5.1). */
import { stronglyConnectedComponents } from '../graph.ts';
import { isLocalId } from '../syntax/name.ts';
import type { Id, Name } from '../syntax/name.ts';
import type { Binding, BindingGroup } from '../syntax/tree.ts';

/** A binding whose binders have their ids. `uses` grows as the rest of it is resolved. */
export interface DeclaredBinding {
  binding: Binding;
  binders: Name[];
  uses: Set<Id>;
}

export function groupBindings(
  declared: readonly DeclaredBinding[],
  hasSignature: (binder: Name) => boolean,
): BindingGroup[] {
  const inferredBy = new Map<Id, DeclaredBinding>();
  for (const entry of declared) {
    // A match on a pattern synonym needs its definition, which a signature does not replace.
    const always = entry.binding.kind === 'patternSynonym';
    for (const binder of entry.binders) {
      if (always || !hasSignature(binder)) inferredBy.set(binder.id, entry);
    }
  }
  const needs = (entry: DeclaredBinding): DeclaredBinding[] =>
    [...entry.uses].flatMap((id) => inferredBy.get(id) ?? []);
  return stronglyConnectedComponents(declared, needs).map((members) => ({
    bindings: members.map(({ binding }) => binding),
    recursive: members.length > 1 || needs(members[0]).includes(members[0]),
    freeLocals: freeLocals(members),
  }));
}

function freeLocals(members: readonly DeclaredBinding[]): Id[] {
  const free = new Set(members.flatMap(({ uses }) => [...uses].filter(isLocalId)));
  for (const { binders } of members) {
    for (const binder of binders) free.delete(binder.id);
  }
  return [...free];
}
