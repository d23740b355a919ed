/**
 * Value bindings, in two steps: first every binder gets its id, and then, with all of them in
 * scope, the signatures and right-hand sides are resolved.
 */
import { implicitBindings } from '../syntax/binders.ts';
import type { Id, Name } from '../syntax/name.ts';
import type {
  Binding,
  Bindings,
  Clause,
  PatternBinding,
  PatternSynonym,
  ValueDeclaration,
} from '../syntax/tree.ts';
import type { Signature } from '../syntax/type-tree.ts';
import { groupBindings } from './binding-groups.ts';
import type { DeclaredBinding } from './binding-groups.ts';
import { checkDistinct } from './duplicates.ts';
import { resolveClauses, resolveRightHandSide } from './expressions.ts';
import { checkInfixClause } from './operators.ts';
import { bindPatterns, resolvePattern } from './patterns.ts';
import type { Resolver } from './resolver.ts';
import { attachToBinder, bindersByText, collectFixities, resolveSignatures } from './signatures.ts';
import { makeBindingsStrict } from './sugar/strict.ts';
import { bindScopedVariables } from './types.ts';

/** Resolves the bindings of a `let` or `where`, and leaves their variables in scope. */
export function bindLocalBindings(resolver: Resolver, bindings: Bindings): void {
  const implicit = implicitBindings(bindings);
  if (implicit.length > 0) {
    for (const { name, clauses } of implicit) resolveEquations(resolver, name, clauses);
    return;
  }
  if (resolver.extensions.has('Strict')) makeBindingsStrict(bindings);
  const declared = declareLocalBindings(resolver, bindings);
  const binders = declared.flatMap((entry) => entry.binders);
  checkDistinct(resolver, binders);
  for (const binder of binders) resolver.variables.add(binder);
  resolveBindings(resolver, bindings, declared);
}

/** The first step, for local bindings. Their variables are not yet in scope. */
export function declareLocalBindings(resolver: Resolver, bindings: Bindings): DeclaredBinding[] {
  const nameBinder = (binder: Name): void => resolver.nameBinder(binder, 'value');
  const declared: DeclaredBinding[] = [];
  for (const binding of bindings.declarations.filter(isBinding)) {
    if (binding.kind === 'pattern') {
      declared.push(declarePatternBinding(resolver, binding, nameBinder));
    } else if (binding.kind === 'function') {
      nameBinder(binding.name);
      declared.push({ binding, binders: [binding.name], uses: new Set() });
    } else {
      resolver.report({ kind: 'localPatternSynonym', span: binding.span, name: binding.name });
    }
  }
  const binders = bindersByText(declared.flatMap((entry) => entry.binders));
  for (const { name, fixity } of collectFixities(resolver, bindings.declarations).values()) {
    attachToBinder(resolver, name, 'fixity', binders);
    resolver.fixities.value.set(name.id, fixity);
  }
  return declared;
}

export function isBinding(declaration: ValueDeclaration): declaration is Binding {
  const { kind } = declaration;
  return kind === 'function' || kind === 'pattern' || kind === 'patternSynonym';
}

/** Resolves the left-hand side of a pattern binding. `nameBinder` gives each variable its id. */
export function declarePatternBinding(
  resolver: Resolver,
  binding: PatternBinding,
  nameBinder: (binder: Name) => void,
): DeclaredBinding {
  const binders: Name[] = [];
  const bind = (variable: Name): void => {
    nameBinder(variable);
    binders.push(variable);
  };
  const mark = resolver.mark();
  const uses = resolver.collectUses('value', () => {
    binding.pattern = resolvePattern(resolver, binding.pattern, bind);
  });
  // Its signatures may not bind type variables, which the type checker reports.
  resolver.restore(mark);
  return { binding, binders, uses };
}

/** The second step, which also fills in `bindings.groups`. */
export function resolveBindings(
  resolver: Resolver,
  bindings: Bindings,
  declared: DeclaredBinding[],
): void {
  const binders = bindersByText(declared.flatMap((entry) => entry.binders));
  const signatures = resolveSignatures(resolver, bindings.declarations, binders, 'value');
  for (const { binding, uses } of declared) {
    const signature = binding.kind === 'pattern' ? undefined : signatures.get(binding.name.text);
    for (const id of resolveBinding(resolver, binding, signature)) uses.add(id);
  }
  bindings.groups = groupBindings(
    declared,
    ({ text }) => signatures.has(text) && !signatures.get(text)?.partial,
  );
}

/** Resolves all of a binding but its binders, and gives the names that its type depends on. */
export function resolveBinding(
  resolver: Resolver,
  binding: Binding,
  signature: Signature | undefined,
): Set<Id> {
  const mark = resolver.mark();
  if (signature) bindScopedVariables(resolver, signature);
  const uses = resolver.collectUses('value', () => {
    if (binding.kind === 'function') resolveEquations(resolver, binding.name, binding.clauses);
    else if (binding.kind === 'pattern') resolveRightHandSide(resolver, binding.rightHandSide);
    else resolveMatcher(resolver, binding);
  });
  // A builder is checked after every group, so it may use functions that match on its synonym.
  if (binding.kind === 'patternSynonym' && Array.isArray(binding.builder)) {
    resolveEquations(resolver, binding.name, binding.builder);
  }
  resolver.restore(mark);
  return uses;
}

function resolveEquations(resolver: Resolver, name: Name, clauses: Clause[]): void {
  resolveClauses(resolver, clauses, { kind: 'function', name });
  for (const clause of clauses) {
    if (!clause.head) continue;
    clause.head.name.id = name.id;
    if (clause.head.infix) checkInfixClause(resolver, name, clause);
  }
}

function resolveMatcher(resolver: Resolver, synonym: PatternSynonym): void {
  const mark = resolver.mark();
  [synonym.pattern] = bindPatterns(resolver, [synonym.pattern], { kind: 'patternSynonym' });
  checkDistinct(resolver, synonym.parameters);
  for (const parameter of synonym.parameters) {
    if (!resolver.resolveLocal(parameter)) resolver.reportNotInScope(parameter, 'variable');
  }
  resolver.restore(mark);
}
