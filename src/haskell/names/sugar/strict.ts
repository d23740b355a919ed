/** The Strict extension: a pattern has a bang unless it is marked with `~`. */
import type { Bindings, Pattern, ValueDeclaration } from '../../syntax/tree.ts';

export function strictPattern(pattern: Pattern): Pattern {
  if (pattern.kind === 'parenthesised') return strictPattern(pattern.inner);
  if (pattern.kind === 'lazy') return pattern.inner;
  return pattern.kind === 'bang' ? pattern : { kind: 'bang', span: pattern.span, inner: pattern };
}

function strictBinding(binding: ValueDeclaration): ValueDeclaration {
  if (binding.kind === 'pattern') return { ...binding, pattern: strictPattern(binding.pattern) };
  if (binding.kind !== 'function' || binding.clauses[0].patterns.length > 0) return binding;
  const { name, span, clauses } = binding;
  const pattern = strictPattern({ kind: 'variable', span: name.span, name });
  return { kind: 'pattern', span, pattern, rightHandSide: clauses[0].rightHandSide };
}

/** For local bindings. Those at the top level stay lazy. */
export function makeBindingsStrict(bindings: Bindings): void {
  bindings.declarations = bindings.declarations.map(strictBinding);
}
