/** Resolves type and class declarations, and orders them for kind inference (Report 4.6). */
import { stronglyConnectedComponents } from '../graph.ts';
import type { KindSignature, TypeDeclaration } from '../syntax/module-tree.ts';
import type { Id } from '../syntax/name.ts';
import { resolveClass } from './classes.ts';
import type { Resolver } from './resolver.ts';
import { attachToBinder, bindersByText, checkOneSignatureEach } from './signatures.ts';
import { resolveData, resolveFamily, resolveSynonym } from './type-declarations.ts';
import { resolveSignature } from './types.ts';

export function resolveTypeGroups(
  resolver: Resolver,
  declarations: TypeDeclaration[],
  kindSignatures: KindSignature[],
): TypeDeclaration[][] {
  const declaredBy = new Map<Id, TypeDeclaration>();
  const uses = new Map<TypeDeclaration, Id[]>();
  const signatureUses = resolveKindSignatures(resolver, kindSignatures, declarations);
  for (const declaration of declarations) {
    const families = declaration.kind === 'class' ? declaration.families : [];
    for (const { head } of [declaration, ...families]) declaredBy.set(head.name.id, declaration);
    const own = resolver.collectUses('type', () => resolveTypeDeclaration(resolver, declaration));
    uses.set(declaration, [...(signatureUses.get(declaration.head.name.id) ?? []), ...own]);
  }
  return stronglyConnectedComponents(declarations, (declaration) =>
    (uses.get(declaration) ?? []).flatMap((id) => declaredBy.get(id) ?? []),
  );
}

/** Gives the types that each signature mentions, by the type that it describes. */
function resolveKindSignatures(
  resolver: Resolver,
  signatures: KindSignature[],
  declarations: TypeDeclaration[],
): Map<Id, Set<Id>> {
  const binders = bindersByText(declarations.map(({ head }) => head.name));
  const names = signatures.map(({ name }) => name);
  for (const name of names) attachToBinder(resolver, name, 'kind', binders);
  checkOneSignatureEach(resolver, names, 'kind');
  return new Map(
    signatures.map(({ name, signature }) => [
      name.id,
      resolver.collectUses('type', () => resolveSignature(resolver, signature)),
    ]),
  );
}

function resolveTypeDeclaration(resolver: Resolver, declaration: TypeDeclaration): void {
  switch (declaration.kind) {
    case 'data':
      return resolveData(resolver, declaration);
    case 'synonym':
      return resolveSynonym(resolver, declaration);
    case 'family':
      return resolveFamily(resolver, declaration);
    case 'class':
      return resolveClass(resolver, declaration);
  }
}
