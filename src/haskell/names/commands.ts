/** Names in arrow notation. A command is parsed as an expression, and told from one here. */
import type { Expression } from '../syntax/tree.ts';
import { resolveExpression } from './expressions.ts';
import { bindPatterns } from './patterns.ts';
import type { Resolver } from './resolver.ts';
import { translateProc } from './sugar/arrows.ts';

export function resolveProc(
  resolver: Resolver,
  written: Extract<Expression, { kind: 'proc' }>,
): Expression {
  const outer = resolver.proc;
  const proc = { outside: resolver.mark(), feeds: [] };
  resolver.proc = proc;
  [written.pattern] = bindPatterns(resolver, [written.pattern], { kind: 'lambda' });
  written.command = resolveExpression(resolver, written.command);
  resolver.restore(proc.outside);
  resolver.proc = outer;
  const { meaning, fed } = translateProc(resolver, written);
  for (const feed of proc.feeds) if (!fed.has(feed)) reportStrayCommand(resolver, feed);
  return { kind: 'expansion', span: written.span, written, meaning };
}

/** The arrow of `-<` is built before any input arrives, so it cannot see the `proc`'s variables. */
export function resolveFeed(resolver: Resolver, feed: Extract<Expression, { kind: 'feed' }>): void {
  const { proc, variables } = resolver;
  if (!proc) return reportStrayCommand(resolver, feed);
  proc.feeds.push(feed);
  const visible = feed.higherOrder ? variables.visible : proc.outside.variables;
  feed.arrow = variables.seeingOnly(visible, () => resolveExpression(resolver, feed.arrow));
  feed.input = resolveExpression(resolver, feed.input);
}

function reportStrayCommand(resolver: Resolver, expression: Expression): void {
  resolver.report({ kind: 'strayCommand', span: expression.span, expression });
}
