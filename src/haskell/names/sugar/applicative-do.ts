/**
 * ApplicativeDo: statements that do not depend on each other are joined with `<*>`. Which ones
 * those are decides a block's type, so the rules are those of GHC's user guide.
 */
import { statementBinders } from '../../syntax/binders.ts';
import type { Id } from '../../syntax/name.ts';
import type { Expression, Pattern, Statement } from '../../syntax/tree.ts';
import { KNOWN_VALUES, SUGAR_VALUES } from '../known.ts';
import type { SyntaxBuilder } from './building.ts';

export interface Step {
  statement: Statement;
  uses: ReadonlySet<Id>;
}

/** What follows some statements. `result` is its value, if all that it does is to return that. */
interface Ending {
  action: Expression;
  result: Expression | null;
}

function bare(expression: Expression): Expression {
  return expression.kind === 'parenthesised' ? bare(expression.inner) : expression;
}

function isVariable(expression: Expression, ...ids: Id[]): boolean {
  const inner = bare(expression);
  return inner.kind === 'variable' && ids.includes(inner.name.id);
}

/** The `e` of `pure e`, `return e`, `pure $ e` or `return $ e`. */
function returnedBy(action: Expression): Expression | null {
  const returns = (head: Expression): boolean =>
    isVariable(head, KNOWN_VALUES.return, SUGAR_VALUES.pure);
  const inner = bare(action);
  if (inner.kind === 'application') return returns(inner.head) ? inner.argument : null;
  const isDollar = inner.kind === 'infix' && isVariable(inner.operator, KNOWN_VALUES.apply);
  return isDollar && returns(inner.left) ? inner.right : null;
}

function isLazy(pattern: Pattern): boolean {
  if (['wildcard', 'variable', 'lazy'].includes(pattern.kind)) return true;
  return pattern.kind !== 'bang' && 'inner' in pattern && isLazy(pattern.inner);
}

function cannotFail(pattern: Pattern): boolean {
  if (pattern.kind === 'tuple') return pattern.elements.every(cannotFail);
  return isLazy(pattern) || ('inner' in pattern && cannotFail(pattern.inner));
}

/** A strict match has to happen before the next statement, which thus depends on it. */
function isStrict({ statement }: Step): boolean {
  return statement.kind === 'bind' && !isLazy(statement.pattern);
}

function feeds({ statement }: Step, { uses }: Step): boolean {
  return statementBinders(statement).some(({ id }) => uses.has(id));
}

/** Cuts the steps wherever no dependency crosses. A `let` alone stays with the step before it. */
function segmentsOf(steps: Step[]): Step[][] {
  const segments: Step[][] = [];
  let reach = -1;
  steps.forEach((step, index) => {
    const lastUse = steps.findLastIndex((later) => feeds(step, later));
    const isLoneLet = step.statement.kind === 'let' && lastUse <= index && index > 0;
    if (index > reach && !isLoneLet) segments.push([]);
    segments[segments.length - 1].push(step);
    reach = Math.max(reach, lastUse, isStrict(step) ? index + 1 : index);
  });
  return segments;
}

/** How many steps of one segment come before its first `>>=`: all that can run side by side. */
function independentPrefix(steps: Step[]): number {
  const dependent = steps.findIndex(
    (step, index) =>
      step.statement.kind !== 'bind' ||
      isStrict(step) ||
      steps.slice(0, index).some((earlier) => feeds(earlier, step)),
  );
  return Math.max(dependent, 1);
}

/** A segment as one action, and the pattern that binds its variables to that action's result. */
function operandOf(build: SyntaxBuilder, segment: Step[]): [Pattern, Expression] {
  const { statement } = segment[0];
  if (segment.length === 1 && statement.kind === 'expression') {
    return [build.unpack([]), statement.expression];
  }
  if (segment.length === 1 && statement.kind === 'bind' && cannotFail(statement.pattern)) {
    return [statement.pattern, statement.expression];
  }
  const variables = segment.flatMap((step) => statementBinders(step.statement));
  const result = build.pack(variables);
  const ending = { action: build.call(SUGAR_VALUES.pure, result), result };
  return [build.unpack(variables), arrange(build, segment, ending)];
}

function sideBySide(build: SyntaxBuilder, segments: Step[][], ending: Ending): Expression {
  const operands = segments.map((segment) => operandOf(build, segment));
  const patterns = operands.map(([pattern]) => pattern);
  const applied = operands.reduce(
    (left, [, action], index) =>
      build.call(index === 0 ? SUGAR_VALUES.fmap : SUGAR_VALUES.ap, left, action),
    build.lambda(patterns, ending.result ?? ending.action),
  );
  return ending.result ? applied : build.call(SUGAR_VALUES.join, applied);
}

function arrange(build: SyntaxBuilder, steps: Step[], ending: Ending): Expression {
  if (steps.length === 1) {
    const [{ statement }] = steps;
    const maps = ending.result && !isStrict(steps[0]) && 'expression' in statement;
    return maps ? sideBySide(build, [steps], ending) : build.block([statement], ending.action);
  }
  const segments = segmentsOf(steps);
  if (segments.length > 1) return sideBySide(build, segments, ending);
  const count = independentPrefix(steps);
  const action = arrange(build, steps.slice(count), ending);
  return arrange(build, steps.slice(0, count), { action, result: null });
}

export function applicativeDo(build: SyntaxBuilder, steps: Step[], last: Expression): Expression {
  const result = returnedBy(last);
  const action = result ? build.call(SUGAR_VALUES.pure, result) : last;
  return steps.length === 0 ? action : arrange(build, steps, { action, result });
}
