/** Names in expressions. Nodes are updated in place; a caller stores the result, as some are replaced. */
import type { Name } from '../syntax/name.ts';
import type { Clause, Expression, GuardedBody, RightHandSide } from '../syntax/tree.ts';
import { bindLocalBindings } from './bindings.ts';
import { isConstructorText } from '../syntax/lexer/characters.ts';
import { resolveFeed, resolveProc } from './commands.ts';
import { resolveChain, resolveSection } from './operators.ts';
import { bindPatterns } from './patterns.ts';
import type { PatternOwner } from './problems.ts';
import { literalConversions, rebind } from './rebindable.ts';
import { resolveLabels, resolveUpdatedLabels, wildcardFields } from './records.ts';
import type { Resolver } from './resolver.ts';
import { bindBranches, bindStatements, resolveDo } from './statements.ts';
import { expandMarkedName, expandSugar } from './sugar/expand.ts';
import { bindScopedVariables, resolveSignature, resolveType } from './types.ts';

type ExpressionNode<Kind> = Extract<Expression, { kind: Kind }>;

export function resolveExpression(resolver: Resolver, expression: Expression): Expression {
  switch (expression.kind) {
    case 'variable':
    case 'constructor':
    case 'unbound':
      return (
        expandMarkedName(expression) ??
        expandSugar(resolver, {
          ...resolveName(resolver, expression.name),
          span: expression.span,
        })
      );
    case 'chain':
      return resolveChain(resolver, expression);
    case 'do':
      return resolveDo(resolver, expression);
    case 'proc':
      return resolveProc(resolver, expression);
    case 'expansion':
      return expression;
    default: {
      const mark = resolver.mark();
      resolveParts(resolver, expression);
      resolver.restore(mark);
      return expandSugar(resolver, expression);
    }
  }
}

/** A variable or constructor. An unqualified one that is not in scope is left to the type checker. */
export function resolveName(resolver: Resolver, name: Name): Expression {
  const { span } = name;
  const kind = isConstructorText(name.text) ? 'constructor' : 'variable';
  if (kind === 'variable' && resolver.resolveLocal(name)) return { kind, span, name };
  const meanings = resolver.meanings(name, 'value');
  if (meanings.length === 0 && name.qualifier === null) {
    resolver.scope.localsAround.set(name, resolver.mark());
    const namesType =
      resolver.typeVariables.get(name.text) !== undefined ||
      resolver.meanings(name, 'type').length > 0;
    return { kind: 'unbound', span, name, namesType };
  }
  resolver.choose(name, kind, meanings);
  return { kind, span, name };
}

/** What the parts bind stays in scope, for the caller to take out. */
function resolveParts(
  resolver: Resolver,
  node: Exclude<
    Expression,
    { kind: 'variable' | 'constructor' | 'unbound' | 'chain' | 'do' | 'proc' | 'expansion' }
  >,
): void {
  const resolve = (part: Expression): Expression => resolveExpression(resolver, part);
  switch (node.kind) {
    case 'literal':
      return rebind(resolver, node, literalConversions(resolver, node.literal));
    case 'application':
    case 'typeApplication':
      return resolveApplication(resolver, node);
    case 'infix':
      [node.left, node.operator, node.right] = [node.left, node.operator, node.right].map(resolve);
      return;
    case 'negation':
      node.operand = resolve(node.operand);
      return rebind(resolver, node, ['negate']);
    case 'leftSection':
    case 'rightSection':
      return resolveSection(resolver, node);
    case 'parenthesised':
      node.inner = resolve(node.inner);
      return;
    case 'lambda':
      return resolveClauses(resolver, [node.clause], { kind: 'lambda' });
    case 'lambdaCase':
      return resolveClauses(resolver, node.clauses, {
        kind: node.plural ? 'lambdaCases' : 'lambdaCase',
      });
    case 'let':
      bindLocalBindings(resolver, node.bindings);
      node.body = resolve(node.body);
      return;
    case 'if':
      node.condition = resolve(node.condition);
      node.consequent = resolve(node.consequent);
      node.alternative = resolve(node.alternative);
      return rebind(resolver, node, ['ifThenElse']);
    case 'multiIf':
      return resolveBodies(resolver, node.alternatives);
    case 'case':
      node.scrutinee = resolve(node.scrutinee);
      return resolveClauses(resolver, node.clauses, { kind: 'case' });
    case 'feed':
      return resolveFeed(resolver, node);
    case 'selection':
      node.record &&= resolve(node.record);
      return;
    case 'tuple':
      node.elements = node.elements.map((element) => element && resolve(element));
      return;
    case 'list':
      node.elements = node.elements.map(resolve);
      return;
    case 'range':
      node.from = resolve(node.from);
      node.next &&= resolve(node.next);
      node.to &&= resolve(node.to);
      return;
    case 'comprehension':
      bindBranches(resolver, node.branches);
      node.result = resolve(node.result);
      return;
    case 'annotated':
      resolveSignature(resolver, node.signature);
      bindScopedVariables(resolver, node.signature);
      node.expression = resolve(node.expression);
      return;
    case 'construction':
      return resolveConstruction(resolver, node);
    case 'update':
      node.record = resolve(node.record);
      resolveUpdatedLabels(resolver, node);
      for (const field of node.fields) field.value = resolve(field.value);
      return;
  }
}

/** Walks along the spine in a loop, since a function may have any number of arguments. */
function resolveApplication(
  resolver: Resolver,
  outermost: ExpressionNode<'application' | 'typeApplication'>,
): void {
  const spine = [outermost];
  let { head } = outermost;
  while (head.kind === 'application' || head.kind === 'typeApplication') {
    spine.push(head);
    head = head.head;
  }
  spine.reverse();
  spine[0].head = resolveExpression(resolver, head);
  for (const node of spine) {
    if (node.kind === 'application') node.argument = resolveExpression(resolver, node.argument);
    else node.argument = resolveType(resolver, node.argument);
  }
}

/** `C {..}` fills the fields for which there is a local variable, and leaves the others undefined. */
function resolveConstruction(resolver: Resolver, node: ExpressionNode<'construction'>): void {
  const constructor = resolver.resolveGlobal(node.name, 'constructor');
  resolveLabels(resolver, node, 'construction', constructor);
  const implied = wildcardFields(resolver, node, constructor);
  node.fields.push(...implied.filter((field) => resolver.variables.get(field.label.text)));
  for (const field of node.fields) field.value = resolveExpression(resolver, field.value);
}

export function resolveClauses(resolver: Resolver, clauses: Clause[], owner: PatternOwner): void {
  const mark = resolver.mark();
  for (const clause of clauses) {
    clause.patterns = bindPatterns(resolver, clause.patterns, owner);
    resolveRightHandSide(resolver, clause.rightHandSide);
    resolver.restore(mark);
  }
}

export function resolveRightHandSide(resolver: Resolver, { bodies, where }: RightHandSide): void {
  const mark = resolver.mark();
  if (where) bindLocalBindings(resolver, where);
  resolveBodies(resolver, bodies);
  resolver.restore(mark);
}

function resolveBodies(resolver: Resolver, bodies: GuardedBody[]): void {
  const mark = resolver.mark();
  for (const guarded of bodies) {
    bindStatements(resolver, guarded.guards, 'guard');
    guarded.body = resolveExpression(resolver, guarded.body);
    resolver.restore(mark);
  }
}
