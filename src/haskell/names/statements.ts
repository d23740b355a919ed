/** Statements: each brings its variables into scope for those after it. */
import type { Expression, Statement } from '../syntax/tree.ts';
import { bindLocalBindings } from './bindings.ts';
import { repeatedNames } from './duplicates.ts';
import { resolveExpression } from './expressions.ts';
import { bindersSince } from './local-scope.ts';
import { bindPatterns } from './patterns.ts';
import type { StatementBlock } from './problems.ts';
import { rebind } from './rebindable.ts';
import { bindRecursively, splitIntoSegments } from './recursive-do.ts';
import type { Resolver } from './resolver.ts';

export function resolveDo(resolver: Resolver, node: Extract<Expression, { kind: 'do' }>): void {
  const block = node.recursive ? 'mdo' : 'do';
  const last = node.statements.at(-1);
  if (!last) {
    resolver.report({ kind: 'emptyBlock', span: node.span, block });
    return;
  }
  const earlier = node.statements.slice(0, -1);
  if (node.recursive) {
    node.statements = [...splitIntoSegments(bindRecursively(resolver, earlier)), last];
  } else {
    bindStatements(resolver, earlier, block);
  }
  if (last.kind === 'expression') {
    last.expression = resolveExpression(resolver, last.expression);
  } else {
    bindStatements(resolver, [last], block);
    resolver.report({ kind: 'badLastStatement', span: last.span, block, statement: last });
  }
}

/** Resolves statements in turn, and leaves their variables in scope. */
export function bindStatements(
  resolver: Resolver,
  statements: Statement[],
  block: StatementBlock,
): void {
  for (const statement of statements) {
    if (statement.kind === 'let') {
      bindLocalBindings(resolver, statement.bindings);
    } else if (statement.kind === 'rec') {
      statement.statements = bindRecursively(resolver, statement.statements).map(
        (resolved) => resolved.statement,
      );
    } else {
      resolveAction(resolver, statement, block);
      if (statement.kind !== 'bind') continue;
      [statement.pattern] = bindPatterns(resolver, [statement.pattern], {
        kind: 'statement',
        block,
      });
    }
  }
}

/** Resolves the expression of a statement that has one. */
export function resolveAction(
  resolver: Resolver,
  statement: Extract<Statement, { kind: 'bind' | 'expression' }>,
  block: StatementBlock,
): void {
  statement.expression = resolveExpression(resolver, statement.expression);
  if (block !== 'do' && block !== 'mdo') return;
  rebind(resolver, statement, statement.kind === 'bind' ? ['>>=', 'fail'] : ['>>']);
}

/** The branches of a parallel comprehension do not see each other; its result sees them all. */
export function bindBranches(resolver: Resolver, branches: Statement[][]): void {
  const mark = resolver.mark();
  const binders = branches.flatMap((branch) => {
    bindStatements(resolver, branch, 'comprehension');
    const bound = bindersSince(mark.variables, resolver.variables.visible);
    const visible = bound.filter((binder) => resolver.variables.get(binder.text) === binder);
    if (branches.length > 1) resolver.restore(mark);
    return visible;
  });
  if (branches.length === 1) return;
  for (const [, { span, text }] of repeatedNames(binders)) {
    resolver.report({ kind: 'duplicateParallelBinding', span, text });
  }
  for (const binder of binders) resolver.variables.add(binder);
}
