/**
 * A constant lives as long as its program does. So `main`, as a constant, would hold on to every
 * action that it had performed, and `xs` in `main = print (sum xs)` to the whole list. The entry
 * therefore gets a copy of `main`, and of the constants that only it needs, as local bindings.
 */
import type { Id } from '../syntax/name.ts';
import { apply, block, lambda, ZERO } from './build.ts';
import type { SourceDefinition } from './definition.ts';
import { clone } from './encoding.ts';
import { mapChildren } from './rewrite.ts';
import { Local } from './tree.ts';
import type { Expr } from './tree.ts';

/** Keeps the entry from growing too large for the host to optimise. */
const MOST_COPIED = 40;

/** For each global, the definitions that mention it. */
export type Mentions = ReadonlyMap<Id, readonly Id[]>;

function isPlainConstant({ body, sort, inline }: SourceDefinition): boolean {
  return body.kind !== 'lambda' && sort === undefined && inline !== 'never';
}

function constantsOf(
  entry: Id,
  sources: SourceDefinition[],
  mentions: Mentions,
): SourceDefinition[] {
  const owners = new Set([entry]);
  const owned: SourceDefinition[] = [];
  const candidates = sources.filter(isPlainConstant);
  const isOwned = ({ id }: SourceDefinition): boolean =>
    !owners.has(id) && (mentions.get(id)?.every((user) => owners.has(user)) ?? false);
  while (owned.length < MOST_COPIED) {
    const next = candidates.find(isOwned);
    if (next === undefined) break;
    owners.add(next.id);
    owned.push(next);
  }
  return owned;
}

export function entryAsFunction(
  entry: SourceDefinition,
  sources: SourceDefinition[],
  mentions: Mentions,
): Expr {
  // An entry that does more than name an action is a line of GHCi, whose constants must last.
  const constants = entry.body.kind === 'global' ? constantsOf(entry.id, sources, mentions) : [];
  const locals = new Map(constants.map(({ id }) => [id, new Local()]));
  const localise = (expr: Expr): Expr =>
    expr.kind === 'global' ? (locals.get(expr.id) ?? expr) : mapChildren(expr, localise);
  const steps = constants.toReversed().map(({ id, body }) => ({
    kind: 'let' as const,
    binder: locals.get(id) as Local,
    value: localise(clone(body)),
  }));
  return lambda([new Local('world')], block(steps, apply(localise(entry.body), [ZERO])));
}
