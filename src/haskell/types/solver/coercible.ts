/** `Coercible`: two types have one representation if they agree once newtypes are unwrapped. */
import { KNOWN_CLASSES } from '../../names/known.ts';
import type { ConstructorDefinition, Role } from '../definitions.ts';
import type { Environment } from '../environment.ts';
import { matchTypes, peel, REDUCTION_DEPTH } from '../matching.ts';
import { freeVariables, substitute, typesEqual } from '../traverse.ts';
import { applyTypes, expand, headId, splitApplication } from '../type.ts';
import type { Type } from '../type.ts';
import type { EqualityWanted } from './constraints.ts';
import { givensOf, rewrite } from './scope.ts';
import type { Scope } from './scope.ts';
import type { Solver } from './solver.ts';
import { typeKey } from './type-key.ts';
import { openTogether } from './unify.ts';

/** The constructor of the newtype at the head of a type. */
export function newtypeConstructor(
  environment: Environment,
  type: Type,
): ConstructorDefinition | null {
  const definition = environment.type(headId(type) ?? '');
  if (definition?.kind !== 'data' || !definition.isNewtype) return null;
  return environment.dataConstructor(definition.constructors[0]) ?? null;
}

/** What a newtype stands for. One that lacks arguments unwraps if its field ends with them too. */
function unwrap(solver: Solver, type: Type): Type | null {
  const constructor = newtypeConstructor(solver.environment, type);
  if (!constructor || !solver.isValueInScope(constructor.id)) return null;
  const parameters = splitApplication(constructor.result).arguments;
  const types = splitApplication(type).arguments;
  let field = constructor.fields[0].type;
  while (parameters.length > types.length) {
    const last = parameters.splice(-1);
    const parts = peel(expand(field));
    if (!parts || !typesEqual(parts.argument, last[0])) return null;
    const [name] = freeVariables(last);
    if (freeVariables([parts.head]).has(name)) return null;
    field = parts.head;
  }
  const substitution = matchTypes(parameters, types);
  return (
    substitution && applyTypes(substitute(field, substitution), types.slice(parameters.length))
  );
}

/** What an assumed `Coercible` lets a type be replaced with. Variables give way to other types. */
function assumedReplacement(scope: Scope, type: Type): Type | null {
  for (const given of givensOf(scope, KNOWN_CLASSES.coercible)) {
    const [left, right] = splitApplication(given.constraint).arguments;
    const [from, to] = headId(left) === null ? [left, right] : [right, left];
    if (typesEqual(from, type)) return to;
  }
  return null;
}

/** Gives the nominal equalities that are needed, and the representational ones that are stuck. */
export function solveCoercion(
  solver: Solver,
  scope: Scope,
  wanted: EqualityWanted,
): EqualityWanted[] {
  const remaining: EqualityWanted[] = [];
  const inProgress = new Set<string>();
  const step = (type: Type): Type | null => assumedReplacement(scope, type) ?? unwrap(solver, type);

  function relate(role: Role, actual: Type, expected: Type): void {
    if (role === 'nominal') remaining.push({ ...wanted, role, actual, expected });
    if (role === 'representational') coerce(rewrite(scope, actual), rewrite(scope, expected));
  }

  function relateParts(actual: Type, expected: Type): boolean {
    if (actual.kind === 'forall' && expected.kind === 'forall') {
      const parts = openTogether(solver.supply, actual, expected);
      for (const [left, right] of parts ?? []) relate('representational', left, right);
      return parts !== null;
    }
    const left = splitApplication(actual);
    const right = splitApplication(expected);
    if (left.arguments.length === 0 || left.arguments.length !== right.arguments.length)
      return false;
    if (!typesEqual(left.head, right.head)) return false;
    const definition = solver.environment.type(headId(actual) ?? '');
    const roles = definition?.kind === 'data' ? definition.roles : [];
    left.arguments.forEach((type, index) =>
      relate(roles[index] ?? 'nominal', type, right.arguments[index]),
    );
    return true;
  }

  function coerce(actual: Type, expected: Type): void {
    if (typesEqual(actual, expected)) return;
    const key = `${typeKey(actual)} ${typeKey(expected)}`;
    // A recursive newtype unwraps for ever, so its second visit compares arguments instead.
    const unwraps = !inProgress.has(key) && inProgress.size < REDUCTION_DEPTH;
    const left = unwraps ? step(actual) : null;
    const right = unwraps && !left ? step(expected) : null;
    if (left || right) {
      inProgress.add(key);
      relate('representational', left ?? actual, right ?? expected);
      inProgress.delete(key);
    } else if (!relateParts(expand(actual), expand(expected))) {
      remaining.push({ ...wanted, actual, expected });
    }
  }

  relate('representational', wanted.actual, wanted.expected);
  return remaining;
}
