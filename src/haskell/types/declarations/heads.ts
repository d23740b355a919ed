/** What the definitions of all types and classes have in common. */
import type { DeclarationHead } from '../../syntax/module-tree.ts';
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import { instantiateKind } from '../kinds/unify.ts';
import { unusedName } from '../traverse.ts';
import { applyTypes, constructorType, splitFunction, variableType } from '../type.ts';
import type { Kind, Type } from '../type.ts';

export interface TypeHead {
  id: Id;
  span: Span;
  ownKind: Kind;
  parameters: string[];
}

export function typeHead(head: DeclarationHead, span: Span, ownKind: Kind): TypeHead {
  const parameters = head.parameters.map((binder) => binder.name.text);
  return { id: head.name.id, span, ownKind, parameters };
}

/** How many arguments a type of this kind takes. */
export function kindArity(kind: Kind): number {
  return splitFunction(instantiateKind(kind)).parameters.length;
}

/** Names for parameters that only a kind implies, as in `data Vec :: Nat -> Type -> Type`. */
export function inventParameters(count: number, written: Iterable<string>): string[] {
  const taken = new Set(written);
  return Array.from({ length: Math.max(count, 0) }, () => {
    const letter = 'abcdefghij'.split('').find((candidate) => !taken.has(candidate));
    const name = letter ?? unusedName('t', taken);
    taken.add(name);
    return name;
  });
}

export function namedApplication(id: Id, types: readonly Type[]): Type {
  return applyTypes(constructorType(id), types);
}

/** A type or class applied to its own parameters. */
export function appliedHead({ id, parameters }: { id: Id; parameters: string[] }): Type {
  return namedApplication(id, parameters.map(variableType));
}
