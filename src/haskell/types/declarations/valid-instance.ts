/** The rules for the head and context of an instance (Report 4.3.2, and GHC's relaxations of it). */
import { KNOWN_CLASSES } from '../../names/known.ts';
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { Environment } from '../environment.ts';
import { freeVariables } from '../traverse.ts';
import { expand, headId, splitApplication } from '../type.ts';
import type { Type } from '../type.ts';
import { asClassConstraint, flattenConstraints, impliedConstraints } from './constraints.ts';
import type { ClassConstraint } from './constraints.ts';
import type { DeclaringContext } from './context.ts';
import { checkValidPatterns } from './equations.ts';
import { namedApplication } from './heads.ts';
import { select } from './instance-table.ts';
import type { InstanceFault } from './problems.ts';
import { findGrowth } from './termination.ts';
import { checkValidType } from './valid-type.ts';

/** The classes whose instances the compiler makes. Solving one never leads back to an instance. */
export const BUILT_IN_CLASSES: ReadonlySet<Id> = new Set([
  KNOWN_CLASSES.equality,
  KNOWN_CLASSES.coercible,
  KNOWN_CLASSES.typeable,
  KNOWN_CLASSES.hasCallStack,
]);

/** Whether a type is a constructor applied to distinct variables. */
function isSimple(type: Type): boolean {
  const parts = splitApplication(type).arguments;
  const areVariables = parts.every((part) => expand(part).kind === 'variable');
  return headId(type) !== null && areVariables && freeVariables(parts).size === parts.length;
}

function formFault({ module }: DeclaringContext, head: Type, types: Type[]): InstanceFault | null {
  if (module.extensions.has('FlexibleInstances')) return null;
  const usesSynonym = types.some((type) => type.kind === 'synonym');
  if (usesSynonym && !module.extensions.has('TypeSynonymInstances')) {
    return { kind: 'instanceForm', head, needs: 'TypeSynonymInstances' };
  }
  return types.every(isSimple) ? null : { kind: 'instanceForm', head, needs: 'FlexibleInstances' };
}

function terminationFault(
  context: DeclaringContext,
  head: Type,
  constraints: Type[],
): InstanceFault | null {
  if (context.module.extensions.has('UndecidableInstances')) return null;
  for (const constraint of flattenConstraints(constraints)) {
    const id = headId(constraint);
    if (id !== null && BUILT_IN_CLASSES.has(id)) continue;
    const step = constraint.kind === 'forall' ? constraint.body : constraint;
    const growth = findGrowth(context.environment, [step], [head], 'instance');
    if (growth) return { kind: 'growingContext', growth, constraint: step, head };
  }
  return null;
}

/** Which types determine which others, given one constraint. */
function dependenciesOf(
  environment: Environment,
  constraint: Type,
): { from: Type[]; to: Type[] }[] {
  const found = asClassConstraint(environment, constraint);
  if (!found) return [];
  const { definition, types } = found;
  const dependencies =
    definition.id === KNOWN_CLASSES.equality
      ? [
          { from: [0], to: [1] },
          { from: [1], to: [0] },
        ]
      : definition.dependencies;
  return dependencies.map(({ from, to }) => ({ from: select(types, from), to: select(types, to) }));
}

/** The variables that `known` determines through the dependencies of some constraints. */
function determinedBy(
  environment: Environment,
  constraints: Type[],
  known: ReadonlySet<string>,
): Set<string> {
  const dependencies = flattenConstraints(constraints)
    .flatMap((constraint) => [constraint, ...impliedConstraints(environment, constraint)])
    .flatMap((constraint) => dependenciesOf(environment, constraint));
  const determined = new Set(known);
  for (let size = -1; size !== determined.size;) {
    size = determined.size;
    for (const { from, to } of dependencies) {
      if ([...freeVariables(from)].every((name) => determined.has(name)))
        freeVariables(to, determined);
    }
  }
  return determined;
}

function coverageFault(
  { environment, module }: DeclaringContext,
  head: Type,
  { definition, types }: ClassConstraint,
  constraints: Type[],
): InstanceFault | null {
  const relaxed = module.extensions.has('UndecidableInstances');
  for (const positions of definition.dependencies) {
    const from = select(types, positions.from);
    const to = select(types, positions.to);
    const known = freeVariables(from);
    const determined = determinedBy(environment, constraints, known);
    const needed = [...freeVariables(to)];
    const undetermined = needed.filter((name) => !(relaxed ? determined : known).has(name));
    if (undetermined.length === 0) continue;
    const dependency = {
      from: select(definition.parameters, positions.from),
      to: select(definition.parameters, positions.to),
    };
    const liberal = needed.every((name) => determined.has(name));
    return {
      kind: 'coverage',
      head,
      classId: definition.id,
      dependency,
      from,
      to,
      undetermined,
      liberal,
    };
  }
  return null;
}

/** Reports an instance's first fault, and says whether its head is fit to be matched against. */
export function checkValidInstance(
  context: DeclaringContext,
  span: Span,
  instance: ClassConstraint,
  constraints: Type[],
): boolean {
  const { id } = instance.definition;
  if (!checkValidPatterns(context, span, id, instance.types)) return false;
  if (!constraints.every((one) => checkValidType(context, span, one, 'constraint'))) return false;
  const head = namedApplication(id, instance.types);
  const fault =
    formFault(context, head, instance.types) ??
    terminationFault(context, head, constraints) ??
    coverageFault(context, head, instance, constraints);
  if (fault) context.reporter.report(span, fault);
  return true;
}
