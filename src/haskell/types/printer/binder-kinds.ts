/**
 * Types do not record the kinds of their variables, but GHC shows them: `forall (m :: * -> *).`
 * The way that a variable is used tells its kind in all but exotic cases.
 */
import type { Environment } from '../environment.ts';
import { someType } from '../traverse.ts';
import {
  functionType,
  isConstructor,
  splitApplication,
  splitFunction,
  TYPE_KIND,
} from '../type.ts';
import type { Forall, Kind, Type } from '../type.ts';
import { KNOWN_TYPES } from '../../names/known.ts';

/** The kind of a variable that a `forall` binds, or null if it is `*` or cannot be told. */
export function binderKind(
  name: string,
  scope: Forall,
  environment: Environment | null,
): Kind | null {
  let found: Kind | null = null;
  const isTheVariable = (type: Type): boolean => type.kind === 'variable' && type.name === name;
  someType(scope, (part) => {
    const { head, arguments: types } = splitApplication(part);
    if (isTheVariable(head) && types.length > 0) {
      found ??= functionType(
        types.map(() => TYPE_KIND),
        TYPE_KIND,
      );
    }
    const position = types.findIndex(isTheVariable);
    const declared = position < 0 ? null : parameterKind(head, position, environment);
    if (declared) found = declared;
    return declared !== null;
  });
  return found && !isConstructor(found, KNOWN_TYPES.type) ? found : null;
}

function parameterKind(head: Type, position: number, environment: Environment | null): Kind | null {
  const kind = head.kind === 'constructor' ? environment?.type(head.id)?.ownKind : undefined;
  if (!kind) return null;
  const parameter = splitFunction(kind.kind === 'forall' ? kind.body : kind).parameters.at(
    position,
  );
  return parameter && !someType(parameter, (part) => part.kind === 'variable') ? parameter : null;
}
