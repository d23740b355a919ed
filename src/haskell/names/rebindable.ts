/** RebindableSyntax: literals, `if` and `do` mean whatever is in scope under the standard names. */
import type { Name } from '../syntax/name.ts';
import type { Span } from '../syntax/span.ts';
import type { Expression, Literal, Rebound, ReboundName } from '../syntax/tree.ts';
import type { Resolver } from './resolver.ts';

/**
 * Gives a piece of syntax the meanings of the names behind it, if the extension is on. The statements
 * of `M.do` always take theirs from `M`.
 */
export function rebind(
  resolver: Resolver,
  node: { span: Span; rebound?: Rebound },
  names: readonly ReboundName[],
  qualifier: string | null = null,
): void {
  const applies = qualifier !== null || resolver.extensions.has('RebindableSyntax');
  if (!applies || names.length === 0) return;
  node.rebound = {};
  for (const text of names) {
    node.rebound[text] = reboundVariable(resolver, { span: node.span, qualifier, text, id: '' });
  }
}

function reboundVariable(resolver: Resolver, name: Name): Expression {
  const { span, text } = name;
  if (resolver.resolveLocal(name)) return { kind: 'variable', span, name };
  const meanings = resolver.meanings(name, 'value');
  // Only the type checker knows whether a pattern can fail, and so whether `fail` is missed.
  if (text === 'fail' && meanings.length === 0) return { kind: 'unbound', span, name };
  resolver.choose(name, 'variable', meanings);
  return { kind: 'variable', span, name };
}

/** The function that converts a literal, if it is overloaded. */
export function literalConversions(resolver: Resolver, literal: Literal): ReboundName[] {
  switch (literal.kind) {
    case 'integer':
      return ['fromInteger'];
    case 'fractional':
      return ['fromRational'];
    case 'string':
      return resolver.extensions.has('OverloadedStrings') ? ['fromString'] : [];
    case 'char':
      return [];
  }
}
