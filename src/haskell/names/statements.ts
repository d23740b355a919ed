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
import { applicativeDo } from './sugar/applicative-do.ts';
import type { Step } from './sugar/applicative-do.ts';
import { SyntaxBuilder } from './sugar/building.ts';

type Block = Extract<Expression, { kind: 'do' }>;

export function resolveDo(resolver: Resolver, node: Block): Expression {
  const mark = resolver.mark();
  const block = node.recursive ? 'mdo' : 'do';
  const last = node.statements.at(-1);
  if (!last) {
    resolver.report({ kind: 'emptyBlock', span: node.span, block });
    return node;
  }
  const steps = bindEarlierStatements(resolver, node);
  if (last.kind === 'expression') {
    last.expression = resolveExpression(resolver, last.expression);
  } else {
    bindStatements(resolver, [last], block);
    resolver.report({ kind: 'badLastStatement', span: last.span, block, statement: last });
  }
  resolver.restore(mark);
  if (!steps || last.kind !== 'expression') return node;
  const meaning = applicativeDo(new SyntaxBuilder(node.span), steps, last.expression);
  return { kind: 'expansion', span: node.span, written: node, meaning };
}

/** All but the last. If ApplicativeDo is to rearrange them, gives what each one uses. */
function bindEarlierStatements(resolver: Resolver, node: Block): Step[] | null {
  const earlier = node.statements.slice(0, -1);
  if (node.recursive) {
    node.statements.splice(
      0,
      earlier.length,
      ...splitIntoSegments(bindRecursively(resolver, earlier)),
    );
    return null;
  }
  const { extensions } = resolver;
  if (!extensions.has('ApplicativeDo') || extensions.has('RebindableSyntax') || node.qualifier) {
    bindStatements(resolver, earlier, 'do', node.qualifier);
    return null;
  }
  return earlier.map((statement) => ({
    statement,
    uses: resolver.collectUses('value', () => bindStatements(resolver, [statement], 'do')),
  }));
}

/** Resolves statements in turn, and leaves their variables in scope. */
export function bindStatements(
  resolver: Resolver,
  statements: Statement[],
  block: StatementBlock,
  qualifier?: string,
): void {
  for (const statement of statements) {
    if (statement.kind === 'let') {
      bindLocalBindings(resolver, statement.bindings);
    } else if (statement.kind === 'rec') {
      statement.statements = bindRecursively(resolver, statement.statements).map(
        (resolved) => resolved.statement,
      );
    } else {
      resolveAction(resolver, statement, block, qualifier);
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
  qualifier?: string,
): void {
  statement.expression = resolveExpression(resolver, statement.expression);
  if (block !== 'do' && block !== 'mdo') return;
  rebind(resolver, statement, statement.kind === 'bind' ? ['>>=', 'fail'] : ['>>'], qualifier);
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
