/**
 * Types carry no kinds, yet instances may differ only in one, as `C ((s :: Symbol) :> r)` does from
 * `C (Capture a :> r)`. The constructor at the head of a kind is enough to tell such types apart.
 */
import { KNOWN_TYPES } from '../names/known.ts';
import type { Id } from '../syntax/name.ts';
import type { Environment } from './environment.ts';
import { expand, headId, splitApplication, splitFunction } from './type.ts';
import type { Type } from './type.ts';

function kindHead(type: Type, environment: Environment | undefined): Id | null {
  const { head, arguments: types } = splitApplication(type);
  if (head.kind === 'literal') return KNOWN_TYPES[head.sort === 'character' ? 'char' : head.sort];
  if (head.kind === 'variable' || head.kind === 'skolem') {
    return types.length === 0 ? (head.kindHead ?? null) : null;
  }
  if (head.kind !== 'constructor' || !environment) return null;
  const declared = head.promoted
    ? environment.dataConstructor(head.id)?.type
    : environment.type(head.id)?.ownKind;
  if (!declared) return null;
  const scheme = expand(declared);
  const { parameters, result } = splitFunction(scheme.kind === 'forall' ? scheme.body : scheme);
  if (types.length === parameters.length) return headId(result);
  return types.length < parameters.length ? KNOWN_TYPES.arrow : null;
}

/** Whether a variable of an instance's head is known to have another kind than `type`. */
export function kindsDiffer(variable: Type, type: Type, environment?: Environment): boolean {
  if (variable.kind !== 'variable' || variable.kindHead === undefined) return false;
  const actual = kindHead(type, environment);
  return actual !== null && actual !== variable.kindHead;
}
