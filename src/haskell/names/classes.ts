/** Names in class and instance declarations. */
import type {
  ClassDeclaration,
  DataInstance,
  FamilyDeclaration,
  FamilyEquation,
  InstanceDeclaration,
} from '../syntax/module-tree.ts';
import type { Name } from '../syntax/name.ts';
import type { Bindings, FunctionBinding } from '../syntax/tree.ts';
import type { Signature } from '../syntax/type-tree.ts';
import { resolveBinding } from './bindings.ts';
import { checkDistinct } from './duplicates.ts';
import type { Namespace } from './module-interface.ts';
import type { ScopeMark } from './local-scope.ts';
import type { Resolver } from './resolver.ts';
import { bindersByText, resolveSignatures } from './signatures.ts';
import { bindHead, resolveFamilyInstance } from './type-declarations.ts';
import { headName, openSignature, resolveType, resolveTypeVariable } from './types.ts';

export function resolveClass(resolver: Resolver, declaration: ClassDeclaration): void {
  const { head, body } = declaration;
  for (const equation of declaration.familyDefaults) {
    resolveAssociatedInstance(resolver, equation, head.name);
  }
  const outside = resolver.mark();
  bindHead(resolver, head);
  declaration.context = declaration.context.map((type) => resolveType(resolver, type));
  for (const { from, to } of declaration.dependencies) {
    for (const name of [...from, ...to]) resolveTypeVariable(resolver, name, null);
  }
  for (const family of declaration.families) resolveAssociatedFamily(resolver, family);
  for (const name of declaration.minimal?.flat() ?? []) {
    resolveMember(resolver, name, 'value', head.name);
  }
  const methods = body.declarations.flatMap((member) =>
    member.kind === 'signature' && member.sort === 'value' ? member.names : [],
  );
  const signatures = resolveSignatures(
    resolver,
    body.declarations,
    bindersByText(methods),
    'method',
  );
  const defaults = declareMethods(resolver, body, head.name, 'class');
  // The defaults' bodies are values: the kind of the class does not depend on them.
  resolver.ignoringUses('type', () => resolveMethods(resolver, defaults, signatures, outside));
}

/** A parameter that is named like one of the class's is that same variable. */
function resolveAssociatedFamily(resolver: Resolver, { head }: FamilyDeclaration): void {
  const mark = resolver.mark();
  checkDistinct(
    resolver,
    head.parameters.map((parameter) => parameter.name),
  );
  for (const parameter of head.parameters) {
    const { name } = parameter;
    parameter.annotation &&= resolveType(resolver, parameter.annotation, head.implicit);
    name.id = resolver.typeVariables.get(name.text)?.id ?? resolver.freshId(name.text);
    resolver.typeVariables.add(name);
  }
  head.resultKind &&= resolveType(resolver, head.resultKind, head.implicit);
  resolver.restore(mark);
}

export function resolveInstance(resolver: Resolver, instance: InstanceDeclaration): void {
  const outside = resolver.mark();
  openSignature(resolver, instance.signature);
  const className = headName(instance.signature.type);
  for (const member of instance.familyInstances) {
    resolveAssociatedInstance(resolver, member, className);
  }
  const { declarations } = instance.body;
  const methods = declareMethods(resolver, instance.body, className, 'instance');
  const binders = bindersByText(methods.map((method) => method.name));
  const signatures = resolveSignatures(resolver, declarations, binders, 'method');
  for (const declaration of declarations) {
    if (declaration.kind !== 'fixity') continue;
    resolver.report({
      kind: 'misplacedFixity',
      span: declaration.span,
      declaration,
    });
  }
  resolveMethods(resolver, methods, signatures, outside);
}

/** The family is looked up among the class's members, so it may be in scope only qualified. */
function resolveAssociatedInstance(
  resolver: Resolver,
  instance: FamilyEquation | DataInstance,
  className: Name | null,
): void {
  const family = headName(instance.left.type);
  if (family && !resolveMember(resolver, family, 'type', className)) return;
  resolveFamilyInstance(resolver, instance);
}

/** Resolves the name of a method or associated type. A class that is not in scope has no say. */
function resolveMember(
  resolver: Resolver,
  name: Name,
  namespace: Namespace,
  className: Name | null,
): boolean {
  if (!className || className.id === '') return false;
  const entity = resolver.scope.member(namespace, className.id, name.text);
  if (entity && entity.sort !== 'field') {
    resolver.refer(name, entity);
    return true;
  }
  const member = namespace === 'type' ? 'associated type' : 'method';
  resolver.report({ kind: 'notAMember', span: name.span, name, member, className });
  return false;
}

/** The method definitions of a class or instance, with their names resolved. */
function declareMethods(
  resolver: Resolver,
  body: Bindings,
  className: Name | null,
  owner: 'class' | 'instance',
): FunctionBinding[] {
  const methods: FunctionBinding[] = [];
  for (const binding of body.declarations) {
    const { span } = binding;
    if (binding.kind === 'pattern') {
      resolver.report({ kind: 'patternBindingAsMethod', span, binding, owner });
    } else if (binding.kind === 'patternSynonym') {
      resolver.report({ kind: 'localPatternSynonym', span, name: binding.name });
    } else if (binding.kind === 'function') {
      const { name } = binding;
      if (name.qualifier === null) resolveMember(resolver, name, 'value', className);
      else resolver.report({ kind: 'qualifiedBinder', span: name.span, name });
      methods.push(binding);
    }
  }
  checkDistinct(
    resolver,
    methods.map((method) => method.name),
  );
  return methods;
}

/** Ends in the scope `outside`. The head's variables reach the bodies under ScopedTypeVariables. */
function resolveMethods(
  resolver: Resolver,
  methods: FunctionBinding[],
  signatures: ReadonlyMap<string, Signature>,
  outside: ScopeMark,
): void {
  if (!resolver.extensions.has('ScopedTypeVariables')) resolver.restore(outside);
  for (const method of methods) resolveBinding(resolver, method, signatures.get(method.name.text));
  resolver.restore(outside);
}
