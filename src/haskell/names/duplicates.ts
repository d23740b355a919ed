import type { Name } from '../syntax/name.ts';
import { joinSpans } from '../syntax/span.ts';
import type { PatternOwner } from './problems.ts';
import type { Resolver } from './resolver.ts';

/** The groups of names that are spelt alike, where a group has more than one. */
export function repeatedNames(names: readonly Name[]): Name[][] {
  if (names.length < 2) return [];
  const groups = new Map<string, Name[]>();
  for (const name of names) {
    const group = groups.get(name.text);
    if (group) group.push(name);
    else groups.set(name.text, [name]);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

/** Reports each name that is bound more than once among binders that come into scope together. */
export function checkDistinct(
  resolver: Resolver,
  binders: readonly Name[],
  owner: PatternOwner | null = null,
): void {
  for (const group of repeatedNames(binders)) {
    const spans = group.map((name) => name.span);
    const { text } = group[0];
    const span = joinSpans(spans[0], spans[spans.length - 1]);
    resolver.report({ kind: 'conflictingDefinitions', span, text, spans, owner });
  }
}
