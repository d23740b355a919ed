/** Builders for the resolved syntax that an extension's notation stands for. */
import { textOf } from '../../syntax/name.ts';
import type { Id, Name } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { Expression, Pattern, Statement } from '../../syntax/tree.ts';
import { KNOWN_VALUES } from '../known.ts';

/** Builds nodes that all have one span, which is where a fault in them is reported. */
export class SyntaxBuilder {
  readonly span: Span;

  constructor(span: Span) {
    this.span = span;
  }

  name(id: Id): Name {
    return { span: this.span, qualifier: null, text: textOf(id), id, implied: true };
  }

  variable(id: Id): Expression {
    return { kind: 'variable', span: this.span, name: this.name(id) };
  }

  binder(id: Id): Pattern {
    return { kind: 'variable', span: this.span, name: this.name(id) };
  }

  apply(head: Expression, ...operands: Expression[]): Expression {
    return operands.reduce(
      (left, argument) => ({ kind: 'application', span: this.span, head: left, argument }),
      head,
    );
  }

  call(id: Id, ...operands: Expression[]): Expression {
    return this.apply(this.variable(id), ...operands);
  }

  construct(id: Id, ...operands: Expression[]): Expression {
    return this.apply({ kind: 'constructor', span: this.span, name: this.name(id) }, ...operands);
  }

  lambda(patterns: Pattern[], body: Expression): Expression {
    const { span } = this;
    const rightHandSide = { bodies: [{ span, guards: [], body }], where: null };
    return { kind: 'lambda', span, clause: { span, patterns, rightHandSide } };
  }

  block(statements: Statement[], last: Expression): Expression {
    const { span } = this;
    const end: Statement = { kind: 'expression', span: last.span, expression: last };
    return { kind: 'do', span, statements: [...statements, end], recursive: false };
  }

  pair(left: Expression, right: Expression): Expression {
    return { kind: 'tuple', span: this.span, elements: [left, right] };
  }

  pairPattern(left: Pattern, right: Pattern): Pattern {
    return { kind: 'tuple', span: this.span, elements: [left, right] };
  }

  /** Any number of variables as one value, in nested pairs. */
  pack(variables: readonly Name[]): Expression {
    return variables.reduceRight(
      (rest, { id }) => this.pair(this.variable(id), rest),
      this.construct(KNOWN_VALUES.unit),
    );
  }

  /** Binds the same variables again, to the parts of what `pack` made. */
  unpack(variables: readonly Name[]): Pattern {
    return variables.reduceRight<Pattern>(
      (rest, { id }) => this.pairPattern(this.binder(id), rest),
      {
        kind: 'wildcard',
        span: this.span,
      },
    );
  }
}
