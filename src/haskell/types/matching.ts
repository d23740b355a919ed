/** Comparing types without changing them: matching, apartness, instance lookup, family reduction. */
import type { Id } from '../syntax/name.ts';
import type { EquationDefinition, InstanceDefinition } from './definitions.ts';
import type { Environment } from './environment.ts';
import { kindsDiffer } from './kind-heads.ts';
import { reduceLiteralFamily } from './literal-families.ts';
import { mapChildren, someType, substitute, typesEqual } from './traverse.ts';
import { applyType, ARROW, expand, follow, headId } from './type.ts';
import type { Type } from './type.ts';

/** The last argument of a type and what it is applied to, with `a -> b` seen as `(->) a b`. */
export function peel(type: Type): { head: Type; argument: Type } | null {
  if (type.kind === 'application') return type;
  if (type.kind === 'function') return { head: applyType(ARROW, type.from), argument: type.to };
  return null;
}

function matchInto(
  patternType: Type,
  target: Type,
  found: Map<string, Type>,
  environment?: Environment,
): boolean {
  const pattern = expand(patternType);
  if (pattern.kind === 'variable') {
    const earlier = found.get(pattern.name);
    if (earlier) return typesEqual(earlier, target);
    found.set(pattern.name, target);
    return !kindsDiffer(pattern, target, environment);
  }
  const parts = peel(pattern);
  if (!parts) return typesEqual(pattern, target);
  const targetParts = peel(expand(target));
  return (
    targetParts !== null &&
    matchInto(parts.head, targetParts.head, found, environment) &&
    matchInto(parts.argument, targetParts.argument, found, environment)
  );
}

/** The values for the variables of `patterns` that make them equal to `targets`, or null. With an environment, kinds count too. */
export function matchTypes(
  patterns: readonly Type[],
  targets: readonly Type[],
  environment?: Environment,
): Map<string, Type> | null {
  const found = new Map<string, Type>();
  const matches = patterns.every((pattern, index) =>
    matchInto(pattern, targets[index], found, environment),
  );
  return matches ? found : null;
}

/** A type, and which of the two sides its variables belong to. */
interface Sided {
  type: Type;
  side: 'left' | 'right';
}

/** Which unknowns of a comparison may still turn out to be anything. Variables always may. */
export type Flexibility = (type: Type) => boolean;

const isUnknown: Flexibility = (type) => type.kind === 'meta' || type.kind === 'skolem';

/**
 * Whether some choice of their unknowns could make two lists of types equal. The variables of the
 * two sides are distinct, even where their names agree. A family application may be anything.
 */
export function areUnifiable(
  left: readonly Type[],
  right: readonly Type[],
  {
    isFlexible = isUnknown,
    environment,
  }: { isFlexible?: Flexibility; environment?: Environment } = {},
): boolean {
  const bound = new Map<string | Type, Sided>();

  function keyOf({ type, side }: Sided): string | Type | null {
    if (type.kind === 'variable') return `${side} ${type.name}`;
    return isFlexible(type) ? type : null;
  }

  function resolve(sided: Sided): Sided {
    const current = { type: expand(sided.type), side: sided.side };
    const key = keyOf(current);
    const next = key === null ? undefined : bound.get(key);
    return next ? resolve(next) : current;
  }

  function occurs(key: string | Type, { type, side }: Sided): boolean {
    return someType(type, (part) => {
      const partKey = keyOf({ type: part, side });
      const next = partKey === null ? undefined : bound.get(partKey);
      return partKey === key || (next !== undefined && occurs(key, next));
    });
  }

  function bind(key: string | Type, value: Sided): boolean {
    if (occurs(key, value)) return false;
    bound.set(key, value);
    return true;
  }

  function unify(firstSided: Sided, secondSided: Sided): boolean {
    const first = resolve(firstSided);
    const second = resolve(secondSided);
    const firstKey = keyOf(first);
    const secondKey = keyOf(second);
    if (kindsDiffer(first.type, second.type, environment)) return false;
    if (kindsDiffer(second.type, first.type, environment)) return false;
    if (firstKey !== null) return firstKey === secondKey || bind(firstKey, second);
    if (secondKey !== null) return bind(secondKey, first);
    if (first.type.kind === 'family' || second.type.kind === 'family') return true;
    const firstParts = peel(first.type);
    const secondParts = peel(second.type);
    if (!firstParts || !secondParts) return typesEqual(first.type, second.type);
    return (
      unify({ ...first, type: firstParts.head }, { ...second, type: secondParts.head }) &&
      unify({ ...first, type: firstParts.argument }, { ...second, type: secondParts.argument })
    );
  }

  return left.every((type, index) =>
    unify({ type, side: 'left' }, { type: right[index], side: 'right' }),
  );
}

export type InstanceLookup =
  /** `substitution` lacks any variable that only the instance's context mentions. */
  | { kind: 'found'; instance: InstanceDefinition; substitution: Map<string, Type> }
  | { kind: 'none' }
  /** Several instances match, or the choice depends on a type that is not known. */
  | { kind: 'overlap'; matching: InstanceDefinition[]; unifying: InstanceDefinition[] };

function overrides(specific: InstanceDefinition, general: InstanceDefinition): boolean {
  const allowed =
    (specific.overlap !== undefined && specific.overlap !== 'overlappable') ||
    (general.overlap !== undefined && general.overlap !== 'overlapping');
  return (
    allowed &&
    matchTypes(general.arguments, specific.arguments) !== null &&
    matchTypes(specific.arguments, general.arguments) === null
  );
}

/** An existential type is never instantiated, so it cannot make another instance apply. */
const couldBeInstantiated: Flexibility = (type) =>
  type.kind === 'meta' || (type.kind === 'skolem' && type.origin.kind !== 'constructor');

/** Chooses the instance for a constraint, by the rules of GHC's guide for overlapping instances. */
export function lookupInstance(
  environment: Environment,
  classId: Id,
  types: readonly Type[],
): InstanceLookup {
  const instances = environment.instances(classId);
  const matches = instances.filter((instance) =>
    matchTypes(instance.arguments, types, environment),
  );
  if (matches.length === 0) return { kind: 'none' };
  const best = matches.filter((general) => !matches.some((other) => overrides(other, general)));
  const coherent = best.filter((instance) => instance.overlap !== 'incoherent');
  if (coherent.length > 1) return { kind: 'overlap', matching: best, unifying: [] };
  const instance = coherent[0] ?? best[0];
  const unifying = instances.filter(
    (other) =>
      !matches.includes(other) &&
      other.overlap !== 'incoherent' &&
      !headsClash(other.arguments, types) &&
      areUnifiable(other.arguments, types, { isFlexible: couldBeInstantiated, environment }),
  );
  if (unifying.length > 0 && instance.overlap !== 'incoherent') {
    return { kind: 'overlap', matching: [instance], unifying };
  }
  const substitution = matchTypes(instance.arguments, types) ?? new Map<string, Type>();
  return { kind: 'found', instance, substitution };
}

/** A quick way to rule most instances out. */
function headsClash(left: readonly Type[], right: readonly Type[]): boolean {
  return left.some((type, index) => {
    const first = headId(type);
    const second = headId(right[index]);
    return first !== null && second !== null && first !== second;
  });
}

/** An equation of a closed family applies only once no earlier one ever could. */
function reduceClosed(
  environment: Environment,
  equations: EquationDefinition[],
  types: Type[],
): Type | null {
  const undecided: EquationDefinition[] = [];
  for (const equation of equations) {
    const substitution = matchTypes(equation.left, types, environment);
    if (substitution) {
      const result = substitute(equation.right, substitution);
      const agree = undecided.every((earlier) => typesEqual(earlier.right, result));
      return agree ? result : null;
    }
    if (areUnifiable(equation.left, types, { environment })) undecided.push(equation);
  }
  return null;
}

/** One step of a family application whose arguments are already reduced, or null if it is stuck. */
export function reduceFamily(environment: Environment, id: Id, types: Type[]): Type | null {
  const builtIn = reduceLiteralFamily(id, types);
  if (builtIn) return builtIn;
  const family = environment.type(id);
  if (family?.kind === 'family' && family.equations)
    return reduceClosed(environment, family.equations, types);
  for (const equation of environment.equations(id)) {
    const substitution = matchTypes(equation.left, types, environment);
    if (substitution) return substitute(equation.right, substitution);
  }
  return null;
}

/** GHC's default for `-freduction-depth`. */
export const REDUCTION_DEPTH = 200;

/** Reduces every family application that can be. One that goes too deep is left as it stands. */
export function normaliseFamilies(environment: Environment, type: Type, depth = 0): Type {
  const current = follow(type);
  if (current.kind === 'synonym' && mentionsFamily(current.expansion)) {
    return normaliseFamilies(environment, current.expansion, depth);
  }
  const inner = mapChildren(current, (part) => normaliseFamilies(environment, part, depth));
  if (inner.kind !== 'family' || depth > REDUCTION_DEPTH) return inner;
  const reduced = reduceFamily(environment, inner.id, inner.arguments);
  return reduced ? normaliseFamilies(environment, reduced, depth + 1) : inner;
}

export function mentionsFamily(type: Type): boolean {
  return someType(
    type,
    (part) => part.kind === 'family' || (part.kind === 'synonym' && mentionsFamily(part.expansion)),
  );
}
