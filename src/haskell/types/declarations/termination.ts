/** The Paterson conditions: each step of solving or reducing must leave something smaller. */
import type { Environment } from '../environment.ts';
import { splitApplication } from '../type.ts';
import type { Type } from '../type.ts';
import type { Growth } from './problems.ts';

interface Measure {
  size: number;
  /** With repeats. */
  variables: string[];
  families: Extract<Type, { kind: 'family' }>[];
}

/** GHC counts the kind arguments that a kind-polymorphic type is silently applied to. */
function hiddenArguments(environment: Environment, head: Type): number {
  const kind = head.kind === 'constructor' && environment.type(head.id)?.ownKind;
  return kind && kind.kind === 'forall' ? kind.binders.length : 0;
}

function measure(environment: Environment, types: readonly Type[], hiddenSize = 1): Measure {
  const total: Measure = { size: 0, variables: [], families: [] };
  function add(type: Type): void {
    const { head, arguments: parts } = splitApplication(type);
    total.size += 1 + hiddenSize * hiddenArguments(environment, head);
    if (head.kind === 'variable') total.variables.push(head.name);
    if (head.kind === 'family') total.families.push(head);
    if (head.kind === 'forall') add(head.body);
    parts.forEach(add);
  }
  types.forEach(add);
  return total;
}

/** The outermost applications of type families within some types. */
export function familyApplications(
  environment: Environment,
  types: readonly Type[],
): Measure['families'] {
  return measure(environment, types).families;
}

function surplus(variables: string[], allowed: string[]): string[] {
  const count = (names: string[], name: string): number =>
    names.filter((other) => other === name).length;
  return [...new Set(variables)].filter((name) => count(variables, name) > count(allowed, name));
}

/** What a kind argument counts for. In an instance, GHC counts those of the head alone. */
const HIDDEN_SIZES = { equation: { step: 1, start: 1 }, instance: { step: 0, start: 3 } };

/** Why `step` is not smaller than `start`, or null if it is. */
export function findGrowth(
  environment: Environment,
  step: readonly Type[],
  start: readonly Type[],
  within: keyof typeof HIDDEN_SIZES = 'equation',
): Growth | null {
  const after = measure(environment, step, HIDDEN_SIZES[within].step);
  const before = measure(environment, start, HIDDEN_SIZES[within].start);
  if (after.families.length > 0) return { kind: 'family', id: after.families[0].id };
  if (after.size >= before.size) return { kind: 'size' };
  const names = surplus(after.variables, before.variables);
  return names.length > 0 ? { kind: 'variables', names } : null;
}
