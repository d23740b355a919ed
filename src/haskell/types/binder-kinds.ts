/**
 * Types do not record the kinds of their variables, but GHC shows them: `forall (m :: * -> *).`
 * The way that a variable is used tells its kind in all but exotic cases.
 */
import type { Environment } from './environment.ts';
import { someType } from './traverse.ts';
import { functionType, isConstructor, splitApplication, splitFunction, TYPE_KIND } from './type.ts';
import type { Forall, Kind, Type } from './type.ts';
import { KNOWN_TYPES, tupleSize } from '../names/known.ts';

function isVariable(type: Type, name: string): boolean {
  return type.kind === 'variable' && type.name === name;
}

/** The kind that a bound variable must have, because some type or class is applied to it. */
export function requiredKind(
  name: string,
  scope: Forall,
  environment: Environment | null,
): Kind | null {
  let found: Kind | null = null;
  someType(scope, (part) => {
    const { head, arguments: types } = splitApplication(part);
    const position = types.findIndex((type) => isVariable(type, name));
    found = position < 0 ? null : parameterKind(head, position, environment);
    return found !== null;
  });
  return found;
}

/** The kind of a variable that is applied to some types, supposing that those are ordinary ones. */
function likelyKind(name: string, scope: Forall): Kind | null {
  let found: Kind | null = null;
  someType(scope, (part) => {
    const { head, arguments: types } = splitApplication(part);
    if (isVariable(head, name) && types.length > 0)
      found = functionType(
        types.map(() => TYPE_KIND),
        TYPE_KIND,
      );
    return found !== null;
  });
  return found;
}

/** The kind to show for a variable that a `forall` binds, or null if it is `*` or cannot be told. */
export function binderKind(
  name: string,
  scope: Forall,
  environment: Environment | null,
): Kind | null {
  const kind = requiredKind(name, scope, environment) ?? likelyKind(name, scope);
  return kind && !isConstructor(kind, KNOWN_TYPES.type) ? kind : null;
}

/** A tuple says nothing, since it may hold types or constraints. */
function parameterKind(head: Type, position: number, environment: Environment | null): Kind | null {
  const isTelling = head.kind === 'constructor' && !head.promoted && tupleSize(head.id) === null;
  const kind = isTelling ? environment?.type(head.id)?.ownKind : undefined;
  if (!kind) return null;
  const parameter = splitFunction(kind.kind === 'forall' ? kind.body : kind).parameters.at(
    position,
  );
  return parameter && !someType(parameter, (part) => part.kind === 'variable') ? parameter : null;
}
