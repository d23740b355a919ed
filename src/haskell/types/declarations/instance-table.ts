/** Names instances, and adds them to the environment unless they clash with those already there. */
import { KNOWN_TYPES, tupleSize } from '../../names/known.ts';
import { globalId, moduleOf, textOf } from '../../syntax/name.ts';
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { InstanceDefinition } from '../definitions.ts';
import { areUnifiable } from '../matching.ts';
import { unusedName } from '../traverse.ts';
import { headId } from '../type.ts';
import type { Type } from '../type.ts';
import type { DeclaringContext } from './context.ts';
import { areVariants } from './valid-data.ts';

function nameFragment(id: Id | null): string {
  if (id === null) return '';
  if (id === KNOWN_TYPES.list) return 'List';
  if (id === KNOWN_TYPES.arrow) return 'Function';
  const size = tupleSize(id);
  if (size === null) return textOf(id);
  return size === 0 ? 'Unit' : `Tuple${size}`;
}

/** An id such as `M:$instanceShowMaybe`, which no instance of the module has yet. */
export function instanceId(
  { module, instanceIds }: DeclaringContext,
  classId: Id,
  types: readonly Type[],
): Id {
  const name = [classId, ...types.map(headId)].map(nameFragment).join('');
  const id = unusedName(globalId(module.name, `$instance${name}`), instanceIds);
  instanceIds.add(id);
  return id;
}

export function select<Item>(items: readonly Item[], positions: readonly number[]): Item[] {
  return positions.map((position) => items[position]);
}

/** Two instances conflict if they can agree on a dependency's left side and not on its right. */
function breakDependency(
  dependency: { from: number[]; to: number[] },
  first: InstanceDefinition,
  second: InstanceDefinition,
): boolean {
  const unifyAt = (positions: number[]): boolean =>
    areUnifiable(select(first.arguments, positions), select(second.arguments, positions));
  return unifyAt(dependency.from) && !unifyAt([...dependency.from, ...dependency.to]);
}

/** GHC reports a clash at the first of the two that this module declares. */
function reportClash(
  { environment, reporter }: DeclaringContext,
  kind: 'duplicateInstance' | 'dependencyConflict',
  span: Span,
  instance: InstanceDefinition,
  rival: InstanceDefinition,
): void {
  const rivalSpan = moduleOf(rival.id) === environment.moduleName ? rival.span : undefined;
  if (rivalSpan && rivalSpan.start < span.start) {
    reporter.report(rivalSpan, { kind, instances: [rival, instance] });
  } else {
    reporter.report(span, { kind, instances: [instance, rival] });
  }
}

/** Says whether the instance was added. */
export function addInstance(
  context: DeclaringContext,
  span: Span,
  instance: InstanceDefinition,
): boolean {
  const { environment } = context;
  const others = environment.instances(instance.classId);
  const dependencies = environment.class(instance.classId)?.dependencies ?? [];
  const twin = others.find((other) => areVariants(other.arguments, instance.arguments));
  const rival = others.find((other) =>
    dependencies.some((dependency) => breakDependency(dependency, instance, other)),
  );
  if (twin) reportClash(context, 'duplicateInstance', span, instance, twin);
  else if (rival) reportClash(context, 'dependencyConflict', span, instance, rival);
  else environment.addInstance(instance);
  return !twin && !rival;
}
