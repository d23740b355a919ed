/** MonadComprehensions: a comprehension is a `do` block whose conditions are calls of `guard`. */
import { statementBinders } from '../../syntax/binders.ts';
import type { Expression, Statement } from '../../syntax/tree.ts';
import { KNOWN_VALUES, SUGAR_VALUES } from '../known.ts';
import { SyntaxBuilder } from './building.ts';

export function monadComprehension({
  span,
  result,
  branches,
}: Extract<Expression, { kind: 'comprehension' }>): Expression {
  const build = new SyntaxBuilder(span);
  const qualifiers = branches.length === 1 ? branches[0] : [zipped(build, branches)];
  return yielding(build, qualifiers, result);
}

function yielding(build: SyntaxBuilder, qualifiers: Statement[], result: Expression): Expression {
  const statements = qualifiers.map((qualifier) => {
    if (qualifier.kind !== 'expression') return qualifier;
    const here = new SyntaxBuilder(qualifier.span);
    return { ...qualifier, expression: here.call(SUGAR_VALUES.guard, qualifier.expression) };
  });
  return build.block(statements, build.call(KNOWN_VALUES.return, result));
}

/** Parallel branches each yield their variables, and are joined with `mzip`. */
function zipped(build: SyntaxBuilder, branches: Statement[][]): Statement {
  const generators = branches.map((branch) => {
    const variables = branch.flatMap(statementBinders);
    const expression = yielding(build, branch, build.pack(variables));
    return { pattern: build.unpack(variables), expression };
  });
  const joined = generators.reduce((left, right) => ({
    pattern: build.pairPattern(left.pattern, right.pattern),
    expression: build.call(SUGAR_VALUES.mzip, left.expression, right.expression),
  }));
  return { kind: 'bind', span: build.span, ...joined };
}
