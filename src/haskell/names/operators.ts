/** Infix expressions and sections. */
import type { Name } from '../syntax/name.ts';
import { joinSpans } from '../syntax/span.ts';
import type { Clause, Expression } from '../syntax/tree.ts';
import { resolveExpression, resolveName } from './expressions.ts';
import { ChainBuilder, NEGATION, operatorUse, reportMixed, tighter } from './fixity.ts';
import type { OperatorUse } from './problems.ts';
import { rebind } from './rebindable.ts';
import type { Resolver } from './resolver.ts';

type Chain = Extract<Expression, { kind: 'chain' }>;
type Section = Extract<Expression, { kind: 'leftSection' | 'rightSection' }>;

export function resolveChain(resolver: Resolver, chain: Chain): Expression {
  let clashes: [OperatorUse, OperatorUse][] = [];
  const builder = new ChainBuilder<Expression>((left, right) => clashes.push([left, right]));
  for (const item of chain.items) {
    if (item.kind === 'operand') {
      builder.operand(resolveExpression(resolver, item.operand));
      // GHC underlines the chain as far as the operand after the second operator.
      for (const [left, right] of clashes) {
        reportMixed(resolver, joinSpans(chain.span, item.operand.span), left, right);
      }
      clashes = [];
    } else if (item.kind === 'operator') {
      const operator = resolveName(resolver, item.name);
      builder.operator(operatorUse(resolver, item.name, 'value'), (left, right) => {
        return { kind: 'infix', span: joinSpans(left.span, right.span), left, operator, right };
      });
    } else {
      builder.negation((operand) => {
        const span = joinSpans(item.span, operand.span);
        const negation: Expression = { kind: 'negation', span, operand };
        rebind(resolver, negation, ['negate']);
        return negation;
      });
    }
  }
  return builder.finish();
}

/** `(e op)` must group as `(e) op x` would without the parentheses, and so on the right (Report 3.5). */
export function resolveSection(resolver: Resolver, section: Section): void {
  section.operator = resolveExpression(resolver, section.operator);
  section.operand = resolveExpression(resolver, section.operand);
  const operator = useOf(resolver, section.operator);
  const operand = outermostOperator(resolver, section.operand);
  if (!operator || !operand) return;
  const fits =
    section.kind === 'leftSection'
      ? tighter(operand.fixity, operator.fixity) === 'left'
      : tighter(operator.fixity, operand.fixity) === 'right';
  if (!fits)
    resolver.report({ kind: 'badSection', span: section.span, section, operator, operand });
}

function outermostOperator(resolver: Resolver, expression: Expression): OperatorUse | null {
  if (expression.kind === 'negation') return NEGATION;
  return expression.kind === 'infix' ? useOf(resolver, expression.operator) : null;
}

function useOf(resolver: Resolver, operator: Expression): OperatorUse | null {
  if (operator.kind !== 'variable' && operator.kind !== 'constructor') return null;
  return operatorUse(resolver, operator.name, 'value');
}

/** In `x : xs +++ y = …`, the operator that is defined must be the outermost (Report 4.4.3.1). */
export function checkInfixClause(resolver: Resolver, name: Name, clause: Clause): void {
  const span = joinSpans(clause.patterns[0].span, clause.patterns[1].span);
  const defined = operatorUse(resolver, name, 'value');
  (['left', 'right'] as const).forEach((side, index) => {
    const pattern = clause.patterns[index];
    if (pattern.kind !== 'constructor' || !pattern.infix) return;
    const inner = operatorUse(resolver, pattern.name, 'value');
    const [left, right] = side === 'left' ? [inner, defined] : [defined, inner];
    if (tighter(left.fixity, right.fixity) !== side) reportMixed(resolver, span, left, right);
  });
}
