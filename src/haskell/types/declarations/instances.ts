/** Reads the heads of instances, and declares those that are written out. */
import type { InstanceDeclaration, Overlap } from '../../syntax/module-tree.ts';
import type { Id, Name } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { Signature } from '../../syntax/type-tree.ts';
import type { PendingInstance } from '../declared.ts';
import type { InstanceDefinition } from '../definitions.ts';
import { freeVariables } from '../traverse.ts';
import { CONSTRAINT_KIND } from '../type.ts';
import type { Type } from '../type.ts';
import { asClassConstraint } from './constraints.ts';
import type { ClassConstraint } from './constraints.ts';
import type { DeclaringContext } from './context.ts';
import { convertType, headScope } from './convert.ts';
import type { FamilyInstances } from './family-instances.ts';
import { addInstance, instanceId } from './instance-table.ts';
import { splitScheme } from './syntax-parts.ts';
import { BUILT_IN_CLASSES, checkValidInstance } from './valid-instance.ts';

export interface InstanceHead extends ClassConstraint {
  constraints: Type[];
}

/** Checks the `context => Class types` of an instance. Gives null after reporting a fault. */
export function readInstanceHead(
  context: DeclaringContext,
  { type }: Signature,
): InstanceHead | null {
  const { environment, kinds, reporter } = context;
  const faultsBefore = reporter.faults;
  kinds.check(type, CONSTRAINT_KIND);
  const written = splitScheme(type);
  const constraints = written.context.map((constraint) => convertType(context, constraint));
  const head = convertType(context, written.body, headScope(context));
  if (reporter.faults > faultsBefore) return null;
  const instance = asClassConstraint(environment, head);
  if (instance) return { ...instance, constraints };
  reporter.report(
    type.span,
    head.kind === 'synonym' ? { kind: 'synonymInstance' } : { kind: 'notAClass', head },
  );
  return null;
}

export function instanceDefinition(
  context: DeclaringContext,
  span: Span,
  { definition, types, constraints }: InstanceHead,
  overlap: Overlap | null,
): InstanceDefinition {
  return {
    id: instanceId(context, definition.id, types),
    span,
    classId: definition.id,
    variables: [...freeVariables([...constraints, ...types])],
    context: constraints,
    arguments: types,
    ...(overlap && { overlap }),
  };
}

/** What the module's extensions say of an instance that has no pragma. */
function defaultOverlap({ module }: DeclaringContext): Overlap | null {
  if (module.extensions.has('IncoherentInstances')) return 'incoherent';
  return module.extensions.has('OverlappingInstances') ? 'overlaps' : null;
}

function variableIds({ implicit, type }: Signature, variables: readonly string[]): Id[] {
  const names: Name[] = [...implicit, ...splitScheme(type).binders.map((binder) => binder.name)];
  return variables.flatMap((variable) => names.find((name) => name.text === variable)?.id ?? []);
}

export function declareInstance(
  context: DeclaringContext,
  families: FamilyInstances,
  { signature, overlap, familyInstances, body }: InstanceDeclaration,
): PendingInstance | null {
  const { span } = signature.type;
  const { reporter } = context;
  return reporter.within({ kind: 'instance', head: splitScheme(signature.type).body }, () => {
    const head = readInstanceHead(context, signature);
    if (!head) return null;
    if (BUILT_IN_CLASSES.has(head.definition.id)) {
      reporter.report(span, { kind: 'builtInClass', id: head.definition.id });
      return null;
    }
    if (!checkValidInstance(context, span, head, head.constraints)) return null;
    const definition = instanceDefinition(context, span, head, overlap ?? defaultOverlap(context));
    if (!addInstance(context, span, definition)) return null;
    for (const instance of familyInstances) families.declare(instance, head);
    families.declareDefaults(span, head, familyInstances);
    return {
      definition,
      span,
      variableIds: variableIds(signature, definition.variables),
      derived: false,
      methods: { kind: 'bindings', bindings: body },
    };
  });
}
