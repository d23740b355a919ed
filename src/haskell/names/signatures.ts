/** Type signatures, fixity declarations and pragmas: each must stand beside its name's binding. */
import { isLocalId } from '../syntax/name.ts';
import type { Name } from '../syntax/name.ts';
import type { Span } from '../syntax/span.ts';
import type { Fixity, ValueDeclaration } from '../syntax/tree.ts';
import type { Signature } from '../syntax/type-tree.ts';
import { repeatedNames } from './duplicates.ts';
import type { Namespace } from './module-interface.ts';
import type { SignatureSort } from './problems.ts';
import type { Resolver } from './resolver.ts';
import { resolveSignature } from './types.ts';

/** The binders that stand beside some signatures, by their text. */
export type Binders = ReadonlyMap<string, Name>;

export function bindersByText(binders: readonly Name[]): Binders {
  return new Map(binders.map((binder) => [binder.text, binder]));
}

/** Gives the name in a signature the id of its binder, or reports that it has none. */
export function attachToBinder(
  resolver: Resolver,
  name: Name,
  sort: SignatureSort,
  binders: Binders,
): void {
  const binder = binders.get(name.text);
  if (binder) {
    name.id = binder.id;
    return;
  }
  const namespace: Namespace = sort === 'kind' ? 'type' : 'value';
  const elsewhere =
    resolver.variables.get(name.text) !== undefined ||
    resolver.scope.lookup(namespace, null, name.text).length > 0;
  const bound = [...binders.values()];
  resolver.report({ kind: 'missingBinding', span: name.span, name, sort, bound, elsewhere });
}

export function checkOneSignatureEach(
  resolver: Resolver,
  names: Name[],
  sort: SignatureSort,
): void {
  for (const group of repeatedNames(names)) {
    const spans = group.map((name) => name.span);
    // GHC points at the first of local signatures, and at the last of top-level ones.
    const { span, text } = group[isLocalId(group[0].id) ? 0 : group.length - 1];
    resolver.report({ kind: 'duplicateSignature', span, text, sort, spans });
  }
}

/**
 * Resolves the type signatures and pragmas among some declarations, and gives each binder's
 * signature by its text. Of a method's two signatures, that is the default one.
 */
export function resolveSignatures(
  resolver: Resolver,
  declarations: readonly ValueDeclaration[],
  binders: Binders,
  plainSort: 'value' | 'method',
): Map<string, Signature> {
  const signatures = new Map<string, Signature>();
  const signed: Name[] = [];
  const defaulted: Name[] = [];
  for (const declaration of declarations) {
    if (declaration.kind === 'inline') {
      const sort = declaration.inline === 'never' ? 'noInline' : 'inline';
      attachToBinder(resolver, declaration.name, sort, binders);
    }
    if (declaration.kind !== 'signature') continue;
    const sort = declaration.sort === 'value' ? plainSort : declaration.sort;
    resolveSignature(resolver, declaration.signature);
    for (const name of declaration.names) {
      attachToBinder(resolver, name, sort, binders);
      (sort === 'default' ? defaulted : signed).push(name);
      if (sort === 'default' || !signatures.has(name.text)) {
        signatures.set(name.text, declaration.signature);
      }
    }
  }
  checkOneSignatureEach(resolver, signed, plainSort);
  checkOneSignatureEach(resolver, defaulted, 'default');
  return signatures;
}

export interface DeclaredFixity {
  name: Name;
  fixity: Fixity;
  span: Span;
}

/** The fixities that some declarations give, by the operator's text. */
export function collectFixities(
  resolver: Resolver,
  declarations: readonly ValueDeclaration[],
): Map<string, DeclaredFixity> {
  const fixities = new Map<string, DeclaredFixity>();
  for (const declaration of declarations) {
    if (declaration.kind !== 'fixity') continue;
    const { fixity, span } = declaration;
    for (const name of declaration.names) {
      const { text } = name;
      const earlier = fixities.get(text);
      if (earlier) {
        resolver.report({ kind: 'duplicateFixity', span: earlier.name.span, text, other: span });
      }
      fixities.set(text, { name, fixity, span });
    }
  }
  return fixities;
}
