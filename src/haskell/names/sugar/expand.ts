/**
 * Notation that an extension defines by a translation. It is translated once its names are
 * resolved, so the type checker needs no rules of its own for it.
 */
import type { Expression, Pattern } from '../../syntax/tree.ts';
import { KNOWN_VALUES, SUGAR_VALUES } from '../known.ts';
import type { Resolver } from '../resolver.ts';
import { SyntaxBuilder } from './building.ts';
import { monadComprehension } from './monad-comprehensions.ts';

type Selection = Extract<Expression, { kind: 'selection' }>;

/** A resolved expression, or its expansion if it has one. */
export function expandSugar(resolver: Resolver, written: Expression): Expression {
  const meaning = meaningOf(resolver, written);
  return meaning ? { kind: 'expansion', span: written.span, written, meaning } : written;
}

function meaningOf(resolver: Resolver, written: Expression): Expression | null {
  if (written.kind === 'selection') return selection(resolver, written);
  if (written.kind === 'comprehension' && resolver.extensions.has('MonadComprehensions')) {
    return monadComprehension(written);
  }
  if (!isOverloadedList(resolver, written)) return null;
  return new SyntaxBuilder(written.span).call(SUGAR_VALUES.fromList, written);
}

function isOverloadedList({ extensions }: Resolver, node: Expression | Pattern): boolean {
  const isEmpty = node.kind === 'constructor' && node.name.id === KNOWN_VALUES.nil;
  const isList = isEmpty || node.kind === 'list' || node.kind === 'range';
  return isList && extensions.has('OverloadedLists');
}

/** Under OverloadedLists, a list pattern matches anything that converts to such a list. */
export function expandPattern(resolver: Resolver, inner: Pattern): Pattern {
  if (!isOverloadedList(resolver, inner)) return inner;
  const { span } = inner;
  return { kind: 'view', span, view: new SyntaxBuilder(span).variable(SUGAR_VALUES.toList), inner };
}

/** `r.a.b` is `getField @"b" (getField @"a" r)`, and `(.a.b)` is the function of `r`. */
function selection(resolver: Resolver, { span, record, labels }: Selection): Expression {
  const build = new SyntaxBuilder(span);
  const select = (subject: Expression): Expression =>
    labels.reduce((inner, { text }) => {
      // The name is spelt as the label, for the message about a missing field.
      const name = { ...build.name(SUGAR_VALUES.getField), text };
      const head: Expression = { kind: 'variable', span, name };
      const argument = { kind: 'symbol', span, value: text } as const;
      return build.apply({ kind: 'typeApplication', span, head, argument }, inner);
    }, subject);
  if (record) return select(record);
  const parameter = resolver.freshId('record');
  return build.lambda([build.binder(parameter)], select(build.variable(parameter)));
}
