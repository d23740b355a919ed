/** Names in the declarations of data types, synonyms and families. */
import type {
  ConstructorDeclaration,
  DataBody,
  DataDeclaration,
  DataInstance,
  DeclarationHead,
  DerivingStrategy,
  FamilyDeclaration,
  FamilyEquation,
  SynonymDeclaration,
} from '../syntax/module-tree.ts';
import type { ScopeMark } from './local-scope.ts';
import type { Resolver } from './resolver.ts';
import { bindTypeBinders, openSignature, resolveSignature, resolveType } from './types.ts';

/** Brings a declaration's parameters, and the kind variables of their annotations, into scope. */
export function bindHead(resolver: Resolver, head: DeclarationHead): void {
  bindTypeBinders(resolver, head.parameters, head.implicit);
  head.resultKind &&= resolveType(resolver, head.resultKind, head.implicit);
  for (const name of head.implicit) resolver.typeVariables.add(name);
}

export function resolveData(resolver: Resolver, declaration: DataDeclaration): void {
  const outside = resolver.mark();
  bindHead(resolver, declaration.head);
  resolveDataBody(resolver, declaration, outside);
}

/** Ends in the scope `outside`, which is the one without the head's variables. */
function resolveDataBody(resolver: Resolver, body: DataBody, outside: ScopeMark): void {
  const inside = resolver.mark();
  for (const clause of body.deriving) {
    bindStrategy(resolver, clause.strategy);
    for (const signature of clause.classes) resolveSignature(resolver, signature);
    resolver.restore(inside);
  }
  // A constructor in GADT syntax has a signature of its own, which the head does not scope over.
  if (body.constructors.some((constructor) => constructor.result)) resolver.restore(outside);
  for (const constructor of body.constructors) resolveConstructor(resolver, constructor);
  resolver.restore(outside);
}

/** The variables of a `via` type scope over what is derived. */
export function bindStrategy(resolver: Resolver, strategy: DerivingStrategy | null): void {
  if (strategy?.kind === 'via') openSignature(resolver, strategy.via);
}

function resolveConstructor(resolver: Resolver, constructor: ConstructorDeclaration): void {
  const mark = resolver.mark();
  const quantifies = constructor.result !== null && constructor.binders.length === 0;
  const implicit = quantifies ? constructor.implicit : null;
  bindTypeBinders(resolver, constructor.binders, null);
  constructor.context = constructor.context.map((type) => resolveType(resolver, type, implicit));
  for (const field of constructor.fields) field.type = resolveType(resolver, field.type, implicit);
  constructor.result &&= resolveType(resolver, constructor.result, implicit);
  resolver.restore(mark);
}

export function resolveSynonym(resolver: Resolver, declaration: SynonymDeclaration): void {
  const mark = resolver.mark();
  bindHead(resolver, declaration.head);
  declaration.type = resolveType(resolver, declaration.type);
  resolver.restore(mark);
}

export function resolveFamily(resolver: Resolver, family: FamilyDeclaration): void {
  const mark = resolver.mark();
  bindHead(resolver, family.head);
  resolver.restore(mark);
  for (const equation of family.equations ?? []) resolveFamilyInstance(resolver, equation);
}

export function resolveFamilyInstance(
  resolver: Resolver,
  instance: FamilyEquation | DataInstance,
): void {
  const outside = resolver.mark();
  openSignature(resolver, instance.left);
  if (instance.kind === 'dataInstance') {
    resolveDataBody(resolver, instance, outside);
    return;
  }
  instance.right = resolveType(resolver, instance.right);
  resolver.restore(outside);
}
