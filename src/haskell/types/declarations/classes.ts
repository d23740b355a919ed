/** Defines classes and their methods, and checks them (Report 4.3.1). */
import type { ClassDeclaration } from '../../syntax/module-tree.ts';
import type { Id, Name } from '../../syntax/name.ts';
import type { ClassDefinition, MethodDefinition } from '../definitions.ts';
import type { Environment } from '../environment.ts';
import { forallType, headId } from '../type.ts';
import type { Kind, Type } from '../type.ts';
import { flattenConstraints } from './constraints.ts';
import type { DeclaringContext } from './context.ts';
import { convertSignature, convertType } from './convert.ts';
import { appliedHead, typeHead } from './heads.ts';
import { methodPlace, signaturesOf } from './syntax-parts.ts';
import { checkValidType } from './valid-type.ts';

interface MethodSignature {
  name: Name;
  type: Type;
  isDefault: boolean;
}

function readSignatures(
  context: DeclaringContext,
  declaration: ClassDeclaration,
): MethodSignature[] {
  return signaturesOf(declaration).flatMap((written) =>
    context.reporter.within(methodPlace(written), () => {
      const type = convertSignature(context, written.signature);
      checkValidType(context, written.span, type, 'outermost');
      return written.names.map((name) => ({ name, type, isDefault: written.sort === 'default' }));
    }),
  );
}

function defineMethod(
  declaration: ClassDeclaration,
  signatures: readonly MethodSignature[],
  { name: { id }, type }: MethodSignature,
): MethodDefinition {
  const hasDefault = declaration.body.declarations.some(
    (member) => member.kind === 'function' && member.name.id === id,
  );
  const defaultType = signatures.find((other) => other.isDefault && other.name.id === id)?.type;
  return { id, type, hasDefault, ...(defaultType && { defaultType }) };
}

export function defineClass(
  context: DeclaringContext,
  declaration: ClassDeclaration,
  kind: Kind,
): void {
  const { types, values } = context.environment.own;
  const head = typeHead(declaration.head, declaration.span, kind);
  const positions = (names: Name[]): number[] =>
    names.map((name) => head.parameters.indexOf(name.text));
  const signatures = readSignatures(context, declaration);
  const methods = signatures.filter((signature) => !signature.isDefault);
  types.set(head.id, {
    kind: 'class',
    ...head,
    superclasses: declaration.context.map((constraint) => convertType(context, constraint)),
    methods: methods.map((method) => defineMethod(declaration, signatures, method)),
    dependencies: declaration.dependencies.map(({ from, to }) => ({
      from: positions(from),
      to: positions(to),
    })),
    families: declaration.families.map((family) => family.head.name.id),
    minimal: declaration.minimal?.map((names) => names.map((name) => name.id)) ?? null,
  });
  const binders = head.parameters.map((name) => ({ name }));
  for (const { name, type } of methods) {
    values.set(name.id, {
      span: name.span,
      type: forallType(binders, [appliedHead(head)], type),
      methodOf: head.id,
    });
  }
}

/** A chain of superclasses that starts from the last of `path` and comes back to a class on it. */
function superclassCycle(environment: Environment, path: Id[]): Id[] | null {
  const current = environment.own.types.get(path[path.length - 1]);
  if (current?.kind !== 'class') return null;
  for (const id of flattenConstraints(current.superclasses).map(headId)) {
    if (id === null) continue;
    const cycle = path.includes(id) ? [...path, id] : superclassCycle(environment, [...path, id]);
    if (cycle) return cycle;
  }
  return null;
}

/** Reports a class's faults, and says whether its superclasses come to an end. */
export function checkValidClass(
  context: DeclaringContext,
  { span }: ClassDeclaration,
  { id, parameters, superclasses }: ClassDefinition,
): boolean {
  const { environment, module, reporter } = context;
  if (parameters.length !== 1 && !module.extensions.has('MultiParamTypeClasses')) {
    reporter.report(span, { kind: 'classArity', id, count: parameters.length });
  }
  superclasses.every((constraint) => checkValidType(context, span, constraint, 'constraint'));
  if (module.extensions.has('UndecidableSuperClasses')) return true;
  const cycle = superclassCycle(environment, [id]);
  if (cycle) reporter.report(span, { kind: 'superclassCycle', id, path: cycle.slice(1) });
  return cycle === null;
}
