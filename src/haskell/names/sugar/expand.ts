/**
 * Notation that an extension defines by a translation. It is translated once its names are
 * resolved, so the type checker needs no rules of its own for it.
 */
import type { Id, Name } from '../../syntax/name.ts';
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

/** `method @"symbol"`. Messages say that its constraint arises from `text`. */
function atSymbol(build: SyntaxBuilder, method: Id, symbol: string, text: string): Expression {
  const { span } = build;
  const head: Expression = { kind: 'variable', span, name: { ...build.name(method), text } };
  return { kind: 'typeApplication', span, head, argument: { kind: 'symbol', span, value: symbol } };
}

/** The lexer reads an implicit parameter `?x` and a label `#x` as variables. Null for any other. */
export function expandMarkedName(written: Expression & { name: Name }): Expression | null {
  const {
    span,
    name: { text },
  } = written;
  if (!/^[?#][\p{L}_]/u.test(text)) return null;
  const method = text.startsWith('?') ? SUGAR_VALUES.implicit : SUGAR_VALUES.fromLabel;
  const meaning = atSymbol(new SyntaxBuilder(span), method, text.slice(1), text);
  return { kind: 'expansion', span, written, meaning };
}

/** `r.a.b` is `getField @"b" (getField @"a" r)`, and `(.a.b)` is the function of `r`. */
function selection(resolver: Resolver, { span, record, labels }: Selection): Expression {
  const build = new SyntaxBuilder(span);
  const select = (subject: Expression): Expression =>
    labels.reduce(
      (inner, { text }) => build.apply(atSymbol(build, SUGAR_VALUES.getField, text, text), inner),
      subject,
    );
  if (record) return select(record);
  const parameter = resolver.freshId('record');
  return build.lambda([build.binder(parameter)], select(build.variable(parameter)));
}
