/** The type of a function as its arguments are given to it, one by one. */
import type { Span } from '../../syntax/span.ts';
import type { TypeSyntax } from '../../syntax/type-tree.ts';
import { requiredKind } from '../binder-kinds.ts';
import type { Term } from '../elaborated.ts';
import type { ConstraintOrigin } from '../origin.ts';
import { apply, applyEvidence } from '../terms.ts';
import { substitute } from '../traverse.ts';
import { expand, forallType } from '../type.ts';
import type { Type } from '../type.ts';
import { ANYTHING } from './checker.ts';
import type { Checker } from './checker.ts';
import { instantiate, metaFor } from './polymorphism.ts';
import { asFunction } from './syntax-operators.ts';

/** The head of an application. Its type may be polymorphic. */
export interface Head {
  term: Term;
  type: Type;
  origin: ConstraintOrigin;
}

/** Walks down the head's type, and gathers what the head is applied to. */
export class Instantiation {
  type: Type;
  /** The type at this use: the head's, with the variables filled in that came before any argument. */
  atUse: Type | null = null;
  private readonly checker: Checker;
  private readonly head: Head;
  private readonly span: Span;
  private readonly steps: ((term: Term) => Term)[] = [];

  constructor(checker: Checker, head: Head, span: Span) {
    this.checker = checker;
    this.head = head;
    this.span = span;
    this.type = head.type;
  }

  private instantiatePart(polytype: Type): Type {
    const { type, evidence } = instantiate(this.checker, polytype, this.head.origin, this.span);
    if (evidence.length > 0) this.steps.push((term) => applyEvidence(term, evidence));
    return type;
  }

  instantiate(): void {
    this.type = this.instantiatePart(this.type);
    this.atUse ??= this.type;
  }

  /** Gives the argument to the first variable that the author of the type wrote. */
  applyType(syntax: TypeSyntax, span: Span): void {
    const { checker } = this;
    const outer = expand(this.type);
    if (outer.kind !== 'forall') {
      checker.report(span, { kind: 'badTypeApplication', type: this.type, argument: syntax });
      this.type = ANYTHING;
      return;
    }
    const index = outer.binders.findIndex((binder) => !binder.inferred);
    const filled = index < 0 ? outer.binders : outer.binders.slice(0, index + 1);
    const substitution = new Map<string, Type>(
      filled.map((binder) => [binder.name, metaFor(checker, binder)]),
    );
    const written =
      index < 0
        ? null
        : checker.reader.openType(
            syntax,
            {
              kind: 'typeArgument',
              expected: requiredKind(outer.binders[index].name, outer, checker.environment),
            },
            checker.typeScope,
          );
    if (written) substitution.set(filled[index].name, written);
    const rest = outer.binders.slice(filled.length);
    this.type = substitute(forallType(rest, outer.context, outer.body), substitution);
    if (index >= 0) return;
    for (const constraint of outer.context) {
      const evidence = checker.want(
        substitute(constraint, substitution),
        this.head.origin,
        this.span,
      );
      this.steps.push((term) => applyEvidence(term, [evidence]));
    }
    this.type = substitute(outer.body, substitution);
    this.applyType(syntax, span);
  }

  /** Takes one parameter. `argument` is called for its term only when the whole is built. */
  applyValue(span: Span, argument: (parameter: Type) => Term): void {
    const { from, to } = asFunction(this.checker, this.type, span);
    this.steps.push((term) => apply(term, argument(from)));
    this.type = to;
  }

  build(): Term {
    let { term } = this.head;
    for (const step of this.steps) term = step(term);
    return term;
  }
}
