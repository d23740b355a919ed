/** Functional dependencies: what a stuck constraint says about the types in it. */
import { KNOWN_CLASSES } from '../../names/known.ts';
import type { ClassDefinition } from '../definitions.ts';
import type { Environment } from '../environment.ts';
import { matchTypes, mentionsFamily } from '../matching.ts';
import type { EqualityOrigin } from '../origin.ts';
import { allEqual, metasOf, substitute } from '../traverse.ts';
import { headId, splitApplication } from '../type.ts';
import type { Meta, Type } from '../type.ts';
import { NO_EVIDENCE } from './constraints.ts';
import type { ClassWanted, EqualityWanted } from './constraints.ts';
import { consequences, givensOf } from './scope.ts';
import type { Scope } from './scope.ts';
import type { Solver } from './solver.ts';
import { typeKey } from './type-key.ts';

/** One dependency of a constraint's class: the types `from` decide the types `to`. */
interface Dependency {
  constraint: Type;
  definition: ClassDefinition;
  positions: { from: number[]; to: number[] };
  from: Type[];
  to: Type[];
}

type Partner = Extract<EqualityOrigin, { kind: 'dependency' }>['other'];

function pick(types: readonly Type[], positions: readonly number[]): Type[] {
  return positions.map((position) => types[position]);
}

/** The dependencies of a constraint and of its superclasses. */
function dependenciesOf(environment: Environment, whole: Type): Dependency[] {
  const implied = consequences(environment, { constraint: whole, evidence: NO_EVIDENCE });
  return implied.flatMap(({ constraint }) => {
    const definition = environment.class(headId(constraint) ?? '');
    if (!definition) return [];
    return definition.dependencies.map((positions) => {
      const types = splitApplication(constraint).arguments;
      const [from, to] = [pick(types, positions.from), pick(types, positions.to)];
      return { constraint, definition, positions, from, to };
    });
  });
}

/** The equalities that follow, the first time that a constraint meets a partner. */
function equate(
  wanted: ClassWanted,
  dependency: Dependency,
  other: Partner,
  decided: () => Type[],
): EqualityWanted[] {
  const partner = other.kind === 'instance' ? other.instance.id : typeKey(other.type);
  const key = `${dependency.definition.id} ${dependency.positions.to.join()} ${partner}`;
  wanted.improvedBy ??= new Set();
  if (wanted.improvedBy.has(key)) return [];
  wanted.improvedBy.add(key);
  const { constraint } = dependency;
  return decided().map((actual, index) => ({
    kind: 'equality',
    role: 'nominal',
    actual,
    expected: dependency.to[index],
    origin: { kind: 'dependency', constraint, origin: wanted.origin, other },
    site: wanted.site,
  }));
}

function improveByConstraint(
  wanted: ClassWanted,
  dependency: Dependency,
  type: Type,
): EqualityWanted[] {
  const types = splitApplication(type).arguments;
  const to = pick(types, dependency.positions.to);
  if (!allEqual(pick(types, dependency.positions.from), dependency.from)) return [];
  if (allEqual(to, dependency.to)) return [];
  return equate(wanted, dependency, { kind: 'constraint', type }, () => to);
}

function improveByInstances(
  solver: Solver,
  scope: Scope,
  wanted: ClassWanted,
  dependency: Dependency,
): EqualityWanted[] {
  return solver.environment.instances(dependency.definition.id).flatMap((instance) => {
    const from = pick(instance.arguments, dependency.positions.from);
    const to = pick(instance.arguments, dependency.positions.to);
    const substitution = matchTypes(from, dependency.from);
    if (!substitution) return [];
    if (matchTypes([...from, ...to], [...dependency.from, ...dependency.to])) return [];
    return equate(wanted, dependency, { kind: 'instance', instance }, () => {
      for (const name of instance.variables) {
        if (!substitution.has(name)) substitution.set(name, solver.supply.meta(name, scope.level));
      }
      return to.map((type) => substitute(type, substitution));
    });
  });
}

/** The equalities that stuck constraints imply, with assumptions, each other and instances. */
export function improve(solver: Solver, scope: Scope, stuck: ClassWanted[]): EqualityWanted[] {
  const equalities: EqualityWanted[] = [];
  const earlier = new Map<string, Type>();
  for (const wanted of stuck) {
    for (const dependency of dependenciesOf(solver.environment, wanted.constraint)) {
      const { definition, positions } = dependency;
      const key = `${definition.id} ${positions.from.join()} ${dependency.from.map(typeKey).join()}`;
      const partners = givensOf(scope, definition.id).map((given) => given.constraint);
      const sibling = earlier.get(key);
      if (sibling) partners.push(sibling);
      else earlier.set(key, dependency.constraint);
      equalities.push(
        ...partners.flatMap((partner) => improveByConstraint(wanted, dependency, partner)),
        ...improveByInstances(solver, scope, wanted, dependency),
      );
    }
  }
  return equalities;
}

/** The metas that are decided once those that pass `isFixed` are. */
export function determinedMetas(
  environment: Environment,
  constraints: readonly Type[],
  isFixed: (meta: Meta) => boolean,
): Set<Meta> {
  const rules = constraints.flatMap((constraint): { from: Type[]; to: Type[] }[] => {
    if (headId(constraint) !== KNOWN_CLASSES.equality)
      return dependenciesOf(environment, constraint);
    const [left, right] = splitApplication(constraint).arguments;
    return [
      { from: [left], to: mentionsFamily(right) ? [] : [right] },
      { from: [right], to: mentionsFamily(left) ? [] : [left] },
    ];
  });
  const determined = new Set<Meta>();
  const isKnown = (meta: Meta): boolean => isFixed(meta) || determined.has(meta);
  for (let size = -1; size !== determined.size;) {
    size = determined.size;
    for (const { from, to } of rules) {
      if ([...metasOf(from)].every(isKnown)) metasOf(to, determined);
    }
  }
  return determined;
}
