/** Sorts a module's declarations by their kind, and resolves those that bind no name. */
import type { Declaration, KindSignature, TypeDeclaration } from '../syntax/module-tree.ts';
import type { ValueDeclaration } from '../syntax/tree.ts';
import { resolveInstance } from './classes.ts';
import type { ResolvedModule } from './resolved-module.ts';
import type { Resolver } from './resolver.ts';
import { bindStrategy, resolveFamilyInstance } from './type-declarations.ts';
import { resolveSignature, resolveType } from './types.ts';

type Unordered = Pick<
  ResolvedModule,
  'familyInstances' | 'instances' | 'derivings' | 'defaults' | 'primitives'
>;

export interface SortedDeclarations {
  values: ValueDeclaration[];
  types: TypeDeclaration[];
  kindSignatures: KindSignature[];
  /** Those that need no dependency analysis. */
  unordered: Unordered;
}

export function sortDeclarations(declarations: readonly Declaration[]): SortedDeclarations {
  const ofKind = <Kind extends Declaration['kind']>(
    ...kinds: Kind[]
  ): Extract<Declaration, { kind: Kind }>[] =>
    declarations.filter((declaration): declaration is Extract<Declaration, { kind: Kind }> =>
      kinds.some((kind) => kind === declaration.kind),
    );
  return {
    values: ofKind('function', 'pattern', 'patternSynonym', 'signature', 'fixity', 'inline'),
    types: ofKind('data', 'synonym', 'family', 'class'),
    kindSignatures: ofKind('kindSignature'),
    unordered: {
      familyInstances: ofKind('typeInstance', 'dataInstance'),
      instances: ofKind('instance'),
      derivings: ofKind('deriving'),
      defaults: ofKind('default'),
      primitives: ofKind('primitive'),
    },
  };
}

export function resolveUnordered(resolver: Resolver, declarations: Unordered): void {
  for (const instance of declarations.familyInstances) resolveFamilyInstance(resolver, instance);
  for (const instance of declarations.instances) resolveInstance(resolver, instance);
  for (const { strategy, signature } of declarations.derivings) {
    const mark = resolver.mark();
    bindStrategy(resolver, strategy);
    resolveSignature(resolver, signature);
    resolver.restore(mark);
  }
  for (const declaration of declarations.defaults) {
    declaration.types = declaration.types.map((type) => resolveType(resolver, type));
  }
  for (const { signature } of declarations.primitives) resolveSignature(resolver, signature);
}
