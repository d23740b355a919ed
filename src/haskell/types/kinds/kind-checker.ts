import { KNOWN_CLASSES, KNOWN_TYPES } from '../../names/known.ts';
import type { Id, Name } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { TypeBinder, TypeSyntax } from '../../syntax/type-tree.ts';
import type { ReadingContext } from '../declarations/context.ts';
import { convertType, scopeWithWildcards } from '../declarations/convert.ts';
import { splitWritten } from '../declarations/syntax-parts.ts';
import { substitute, typesEqual } from '../traverse.ts';
import {
  CONSTRAINT_KIND,
  constructorType,
  expand,
  forallType,
  functionType,
  listType,
  tupleType,
  TYPE_KIND,
  CHAR,
} from '../type.ts';
import type { Kind } from '../type.ts';
import { freshKind, instantiateKind, unifyKinds } from './unify.ts';

type Written<Form extends TypeSyntax['kind']> = Extract<TypeSyntax, { kind: Form }>;

const LITERAL_KINDS = {
  character: CHAR,
  natural: constructorType(KNOWN_TYPES.natural),
  symbol: constructorType(KNOWN_TYPES.symbol),
};

/** Infers and checks the kinds of written types, for one module. */
export class KindChecker {
  /** The kinds of the types whose declarations are being checked. */
  readonly provisional = new Map<Id, Kind>();
  /** Ids are unique in a module, so one table serves every scope. */
  private readonly variables = new Map<Id, Kind>();
  private readonly context: ReadingContext;

  constructor(context: ReadingContext) {
    this.context = context;
  }

  /** A variable's kind is unknown until its first use. */
  variableKind(id: Id): Kind {
    const kind = this.variables.get(id) ?? freshKind();
    this.variables.set(id, kind);
    return kind;
  }

  /** The kind of a bound variable, with its annotation taken into account. */
  bind({ name, annotation, span }: TypeBinder): Kind {
    const kind = this.variableKind(name.id);
    if (annotation) {
      this.expect(span, { kind: 'variable', span, name }, this.readKind(annotation), kind);
    }
    return kind;
  }

  /** Checks a written kind, and gives what it stands for. */
  readKind(written: TypeSyntax): Kind {
    this.context.reporter.within({ kind: 'kind', type: written }, () =>
      this.check(written, TYPE_KIND),
    );
    return convertType(this.context, written, scopeWithWildcards(freshKind));
  }

  /** Reports it unless `actual` can be made equal to `expected`. */
  expect(span: Span, subject: TypeSyntax | null, actual: Kind, expected: Kind): void {
    const failure = unifyKinds(actual, expected);
    if (!failure) return;
    this.context.reporter.report(span, {
      kind: 'kindMismatch',
      failure,
      subject,
      expected,
      actual,
    });
  }

  /** As `check`, for a type that messages name as a whole. */
  checkWhole(written: TypeSyntax, expected: Kind): void {
    this.context.reporter.within({ kind: 'type', type: written }, () =>
      this.check(written, expected),
    );
  }

  checkContext(constraints: readonly TypeSyntax[]): void {
    for (const constraint of constraints) this.check(constraint, CONSTRAINT_KIND);
  }

  check(written: TypeSyntax, expected: Kind): void {
    if (written.kind === 'parenthesised') {
      this.check(written.inner, expected);
    } else if (written.kind === 'forall') {
      for (const binder of written.binders) this.bind(binder);
      this.check(written.body, expected);
    } else if (written.kind === 'qualified') {
      this.checkContext(written.context);
      this.check(written.body, expected);
    } else {
      const actual = instantiateKind(this.inferScheme(written, expected));
      this.expect(written.span, written, actual, expected);
    }
  }

  infer(written: TypeSyntax): Kind {
    return instantiateKind(this.inferScheme(written));
  }

  /** A type's kind, still polymorphic where it is a name's. `hint` tells the sorts of tuple apart. */
  inferScheme(written: TypeSyntax, hint?: Kind): Kind {
    switch (written.kind) {
      case 'variable':
        return this.variableKind(written.name.id);
      case 'constructor':
        if (written.promoted) return this.promotedKind(written.span, written.name);
        return this.constructorKind(written.name.id, hint);
      case 'application':
        return this.apply(written, written.head, this.infer(written.head), written.argument);
      case 'infix':
        return this.inferInfix(written);
      case 'kindApplication':
        return this.applyToKind(written);
      case 'function':
        this.check(written.from, TYPE_KIND);
        this.check(written.to, TYPE_KIND);
        return TYPE_KIND;
      case 'list':
        this.check(written.element, TYPE_KIND);
        return TYPE_KIND;
      case 'promotedList':
        return this.inferPromotedList(written);
      case 'tuple':
        return this.inferTuple(written, hint);
      case 'parenthesised':
        return this.inferScheme(written.inner, hint);
      case 'annotated': {
        const kind = this.readKind(written.annotation);
        this.check(written.type, kind);
        return kind;
      }
      case 'forall':
      case 'qualified': {
        const kind = freshKind();
        this.check(written, kind);
        return kind;
      }
      case 'implicit':
        this.check(written.type, TYPE_KIND);
        return CONSTRAINT_KIND;
      case 'natural':
      case 'character':
      case 'symbol':
        return LITERAL_KINDS[written.kind];
      case 'wildcard':
        return freshKind();
      case 'chain':
        throw new Error('Name resolution left a chain of type operators.');
    }
  }

  private constructorKind(id: Id, hint: Kind | undefined): Kind {
    if (id === KNOWN_CLASSES.equality || id === KNOWN_CLASSES.coercible) {
      const operand = freshKind();
      return functionType([operand, operand], CONSTRAINT_KIND);
    }
    if (id === KNOWN_TYPES.unit && hint && typesEqual(hint, CONSTRAINT_KIND))
      return CONSTRAINT_KIND;
    return this.provisional.get(id) ?? this.context.environment.type(id)?.ownKind ?? freshKind();
  }

  private promotedKind(span: Span, name: Name): Kind {
    const { environment, module, reporter } = this.context;
    const definition = environment.dataConstructor(name.id);
    const allowed = module.extensions.has('DataKinds');
    if (definition && allowed) return definition.type;
    const reason = allowed ? 'sameGroup' : 'extension';
    reporter.report(span, { kind: 'unpromotable', name: name.text, reason });
    return freshKind();
  }

  /** Checks one more argument of `applied`, and gives the kind of the result. */
  private apply(whole: TypeSyntax, applied: TypeSyntax, kind: Kind, argument: TypeSyntax): Kind {
    let arrow = expand(kind);
    if (arrow.kind !== 'function') {
      arrow = { kind: 'function', from: freshKind(), to: freshKind() };
      this.expect(whole.span, applied, kind, arrow);
    }
    const { from, to } = arrow;
    const { head, arguments: earlier } = splitWritten(applied);
    const position = earlier.length + 1;
    this.context.reporter.within({ kind: 'argument', position, head, argument }, () =>
      this.check(argument, from),
    );
    return to;
  }

  private inferInfix(written: Written<'infix'>): Kind {
    const { span, left, operator, right } = written;
    const partial = this.apply(written, operator, this.infer(operator), left);
    const applied: TypeSyntax = { kind: 'application', span, head: operator, argument: left };
    return this.apply(written, applied, instantiateKind(partial), right);
  }

  private applyToKind({ span, head, argument }: Written<'kindApplication'>): Kind {
    const headKind = expand(this.inferScheme(head));
    const binder = headKind.kind === 'forall' && headKind.binders.find((one) => !one.inferred);
    if (!binder) {
      this.context.reporter.report(span, {
        kind: 'kindArgument',
        headKind: instantiateKind(headKind),
        argument,
      });
      return freshKind();
    }
    this.infer(argument);
    const given = convertType(this.context, argument, scopeWithWildcards(freshKind));
    const others = headKind.binders.filter((other) => other !== binder);
    return substitute(forallType(others, [], headKind.body), new Map([[binder.name, given]]));
  }

  private inferPromotedList(written: Written<'promotedList'>): Kind {
    const element = freshKind();
    for (const type of written.elements) this.check(type, element);
    return listType(element);
  }

  /** A tuple holds types or constraints: whichever is expected, or else what its parts are. */
  private inferTuple(written: Written<'tuple'>, hint: Kind | undefined): Kind {
    const { elements } = written;
    if (written.promoted) {
      return tupleType(elements.map((element) => this.infer(element)));
    }
    const expected = hint && [TYPE_KIND, CONSTRAINT_KIND].find((sort) => typesEqual(hint, sort));
    if (expected) {
      for (const element of elements) this.check(element, expected);
      return expected;
    }
    const kinds = elements.map((element) => this.infer(element));
    const sort = kinds.some((kind) => typesEqual(kind, CONSTRAINT_KIND))
      ? CONSTRAINT_KIND
      : TYPE_KIND;
    elements.forEach((element, index) => this.expect(element.span, element, kinds[index], sort));
    return sort;
  }
}
