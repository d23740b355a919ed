/** Names in patterns. */
import type { Name } from '../syntax/name.ts';
import { joinSpans } from '../syntax/span.ts';
import type { Pattern, ReboundName } from '../syntax/tree.ts';
import type { Signature } from '../syntax/type-tree.ts';
import { checkDistinct } from './duplicates.ts';
import { resolveExpression } from './expressions.ts';
import { ChainBuilder, operatorUse, reportMixed } from './fixity.ts';
import type { PatternOwner } from './problems.ts';
import { literalConversions, rebind } from './rebindable.ts';
import { resolveLabels, wildcardFields } from './records.ts';
import type { Resolver } from './resolver.ts';
import { expandPattern } from './sugar/expand.ts';
import { strictPattern } from './sugar/strict.ts';
import { resolveType } from './types.ts';

type PatternNode<Kind> = Extract<Pattern, { kind: Kind }>;

/** Gives a variable of a pattern its id. */
type PatternBinder = (variable: Name) => void;

/** Resolves a row of patterns, and leaves their variables in scope. */
export function bindPatterns(
  resolver: Resolver,
  patterns: Pattern[],
  owner: PatternOwner,
): Pattern[] {
  const variables: Name[] = [];
  const bind = (variable: Name): void => {
    resolver.nameBinder(variable, 'value');
    resolver.variables.add(variable);
    variables.push(variable);
  };
  const isStrict = resolver.extensions.has('Strict') && owner.kind !== 'patternSynonym';
  const written = isStrict ? patterns.map(strictPattern) : patterns;
  const resolved = written.map((pattern) => resolvePattern(resolver, pattern, bind));
  checkDistinct(resolver, variables, owner);
  return resolved;
}

export function resolvePattern(resolver: Resolver, pattern: Pattern, bind: PatternBinder): Pattern {
  const resolve = (part: Pattern): Pattern => resolvePattern(resolver, part, bind);
  switch (pattern.kind) {
    case 'wildcard':
      break;
    case 'variable':
      bind(pattern.name);
      break;
    case 'literal':
      rebind(resolver, pattern, literalNames(resolver, pattern));
      break;
    case 'constructor':
      resolver.resolveGlobal(pattern.name, 'constructor');
      for (const argument of pattern.typeArguments) bindSignature(resolver, argument);
      pattern.arguments = pattern.arguments.map(resolve);
      break;
    case 'chain':
      return resolveChain(resolver, pattern, resolve);
    case 'record': {
      const constructor = resolver.resolveGlobal(pattern.name, 'constructor');
      resolveLabels(resolver, pattern, 'pattern', constructor);
      pattern.fields.push(...wildcardFields(resolver, pattern, constructor));
      for (const field of pattern.fields) field.value = resolve(field.value);
      break;
    }
    case 'tuple':
    case 'list':
      pattern.elements = pattern.elements.map(resolve);
      break;
    case 'as':
      bind(pattern.name);
      pattern.inner = resolve(pattern.inner);
      break;
    case 'parenthesised':
    case 'lazy':
    case 'bang':
      pattern.inner = resolve(pattern.inner);
      break;
    case 'view':
      pattern.view = resolveExpression(resolver, pattern.view);
      pattern.inner = resolve(pattern.inner);
      break;
    case 'annotated':
      bindSignature(resolver, pattern.signature);
      pattern.inner = resolve(pattern.inner);
      break;
  }
  return expandPattern(resolver, pattern);
}

function literalNames(resolver: Resolver, pattern: PatternNode<'literal'>): ReboundName[] {
  const conversions = literalConversions(resolver, pattern.literal);
  if (conversions.length === 0) return [];
  return pattern.negated ? [...conversions, '==', 'negate'] : [...conversions, '=='];
}

/** A type in a pattern binds the variables that are not yet in scope, for the rest of the match. */
function bindSignature(resolver: Resolver, signature: Signature): void {
  signature.type = resolveType(resolver, signature.type, signature.implicit);
  for (const name of signature.implicit) resolver.typeVariables.add(name);
}

function resolveChain(
  resolver: Resolver,
  chain: PatternNode<'chain'>,
  resolve: (part: Pattern) => Pattern,
): Pattern {
  const builder = new ChainBuilder<Pattern>((left, right) => {
    reportMixed(resolver, chain.span, left, right);
  });
  for (const item of chain.items) {
    if (item.kind === 'minus') throw new Error('A minus in a pattern belongs to its literal.');
    if (item.kind === 'operand') {
      builder.operand(resolve(item.operand));
      continue;
    }
    resolver.resolveGlobal(item.name, 'constructor');
    builder.operator(operatorUse(resolver, item.name, 'value'), (left, right) => ({
      kind: 'constructor',
      span: joinSpans(left.span, right.span),
      name: item.name,
      typeArguments: [],
      arguments: [left, right],
      infix: true,
    }));
  }
  return builder.finish();
}
