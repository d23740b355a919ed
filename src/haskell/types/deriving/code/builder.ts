import type { ResolvedModule } from '../../../names/resolved-module.ts';
import { textOf } from '../../../syntax/name.ts';
import type { Id, Name } from '../../../syntax/name.ts';
import type { Span } from '../../../syntax/span.ts';
import type { Clause, Expression, FunctionBinding, Pattern } from '../../../syntax/tree.ts';
import type { ConstructorDefinition } from '../../definitions.ts';
import { LIBRARY } from './library.ts';

/** A new variable, as it is bound and as it is used. */
export interface Local {
  pattern: Pattern;
  value: Expression;
}

/** A match on one constructor that binds all its fields. */
export interface Unpacked {
  pattern: Pattern;
  fields: Expression[];
}

/** Builds resolved syntax, all of it at the span of the class that is being derived. */
export class Builder {
  readonly span: Span;
  private readonly module: ResolvedModule;

  constructor(module: ResolvedModule, span: Span) {
    this.module = module;
    this.span = span;
  }

  get wildcard(): Pattern {
    return { kind: 'wildcard', span: this.span };
  }

  local(text: string): Local {
    const { span } = this;
    const name = this.name(this.module.freshId(text));
    return { pattern: { kind: 'variable', span, name }, value: { kind: 'variable', span, name } };
  }

  apply(head: Expression, ...values: Expression[]): Expression {
    return values.reduce(
      (applied, argument) => ({ kind: 'application', span: this.span, head: applied, argument }),
      head,
    );
  }

  call(id: Id, ...values: Expression[]): Expression {
    return this.apply({ kind: 'variable', span: this.span, name: this.name(id) }, ...values);
  }

  construct(id: Id, ...values: Expression[]): Expression {
    return this.apply({ kind: 'constructor', span: this.span, name: this.name(id) }, ...values);
  }

  tagOf(value: Expression): Expression {
    return this.call(LIBRARY.tagOf, value);
  }

  integer(value: number): Expression {
    const literal = { kind: 'integer', value: BigInt(value), text: String(value) } as const;
    return { kind: 'literal', span: this.span, literal };
  }

  string(value: string): Expression {
    const literal = { kind: 'string', value, text: JSON.stringify(value) } as const;
    return { kind: 'literal', span: this.span, literal };
  }

  list(elements: Expression[]): Expression {
    if (elements.length === 0) return this.construct(LIBRARY.nil);
    return { kind: 'list', span: this.span, elements };
  }

  tuple(...elements: Expression[]): Expression {
    return { kind: 'tuple', span: this.span, elements };
  }

  tuplePattern(...elements: Pattern[]): Pattern {
    return { kind: 'tuple', span: this.span, elements };
  }

  constructorPattern(id: Id, fields: Pattern[] = []): Pattern {
    const name = this.name(id);
    return {
      kind: 'constructor',
      span: this.span,
      name,
      typeArguments: [],
      arguments: fields,
      infix: false,
    };
  }

  /** The variables are `prefix` with a number, as in the code that GHC shows in its messages. */
  unpack({ id, fields }: ConstructorDefinition, prefix: string): Unpacked {
    const locals = fields.map((_, index) => this.local(`${prefix}${index + 1}`));
    const patterns = locals.map((local) => local.pattern);
    return {
      pattern: this.constructorPattern(id, patterns),
      fields: locals.map((local) => local.value),
    };
  }

  ifThenElse(condition: Expression, consequent: Expression, alternative: Expression): Expression {
    return { kind: 'if', span: this.span, condition, consequent, alternative };
  }

  caseOf(scrutinee: Expression, clauses: Clause[]): Expression {
    return { kind: 'case', span: this.span, scrutinee, clauses };
  }

  lambda(patterns: Pattern[], body: Expression): Expression {
    return { kind: 'lambda', span: this.span, clause: this.clause(patterns, body) };
  }

  /** A lambda over one new variable. */
  abstract(text: string, body: (value: Expression) => Expression): Expression {
    const { pattern, value } = this.local(text);
    return this.lambda([pattern], body(value));
  }

  clause(patterns: Pattern[], body: Expression): Clause {
    const { span } = this;
    return { span, patterns, rightHandSide: { bodies: [{ span, guards: [], body }], where: null } };
  }

  method(id: Id, clauses: Clause[]): FunctionBinding {
    const head = { name: this.name(id), infix: false };
    const equations = clauses.map((clause) => ({ ...clause, head }));
    return { kind: 'function', span: this.span, name: head.name, clauses: equations };
  }

  /** A method of one equation, over new variables with these names. */
  simpleMethod(
    id: Id,
    texts: string[],
    body: (...values: Expression[]) => Expression,
  ): FunctionBinding {
    const locals = texts.map((text) => this.local(text));
    const patterns = locals.map((local) => local.pattern);
    return this.method(id, [this.clause(patterns, body(...locals.map((local) => local.value)))]);
  }

  private name(id: Id): Name {
    return { span: this.span, qualifier: null, text: textOf(id), id };
  }
}
