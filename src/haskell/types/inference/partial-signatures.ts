/** A signature with wildcards says part of a binding's type. The rest is inferred and generalised. */
import type { TypeSignature } from '../../syntax/tree.ts';
import { splitScheme, withoutParentheses } from '../declarations/syntax-parts.ts';
import type { Type } from '../type.ts';
import type { Checker } from './checker.ts';

export interface PartialType {
  type: Type;
  /** The whole context, or null if it has a `_` and so may grow. */
  context: Type[] | null;
}

/** Reads the signature with a meta for each variable and wildcard, and asks for its constraints. */
export function openPartialSignature(
  checker: Checker,
  { names, signature, span }: TypeSignature,
): PartialType {
  const { binders, context: written } = splitScheme(signature.type);
  for (const name of [...signature.implicit, ...binders.map((binder) => binder.name)]) {
    checker.typeVariables.set(name.id, checker.meta(name.text));
  }
  const site = { kind: 'binding' as const, names: names.map(({ text }) => text) };
  const bare = signature.type.kind === 'forall' ? signature.type.body : signature.type;
  const read = checker.reader.openType(bare, site, checker.typeScope) ?? checker.meta();
  const isQualified = written.length > 0 && read.kind === 'forall';
  const isExtra = (index: number): boolean =>
    withoutParentheses(written[index]).kind === 'wildcard';
  const stated = isQualified ? read.context.filter((_, index) => !isExtra(index)) : [];
  for (const constraint of stated) checker.want(constraint, { kind: 'annotation' }, span);
  return {
    type: isQualified ? read.body : read,
    context: stated.length < written.length ? null : stated,
  };
}
