/**
 * Expressions, patterns and value bindings. The parser builds them; name resolution fills in each
 * `id`, and the fields and nodes that are marked as its own.
 */
import type { Id, Name } from './name.ts';
import type { Span } from './span.ts';
import type { Signature, TypeSyntax } from './type-tree.ts';

/** `text` is the literal as it was written. */
export type Literal = { text: string } & (
  | { kind: 'integer'; value: bigint }
  /** The value is `mantissa * 10 ^ exponent`. */
  | { kind: 'fractional'; mantissa: bigint; exponent: number }
  | { kind: 'char'; value: number }
  | { kind: 'string'; value: string }
);

export type ReboundName =
  | '>>='
  | '>>'
  | '=='
  | 'fail'
  | 'negate'
  | 'fromInteger'
  | 'fromRational'
  | 'fromString'
  | 'ifThenElse';

/** Under RebindableSyntax, what the names behind a piece of syntax mean where it stands. */
export type Rebound = Partial<Record<ReboundName, Expression>>;

export type Expression = { span: Span } & (
  | { kind: 'variable'; name: Name }
  | { kind: 'constructor'; name: Name }
  /**
   * From name resolution: an unqualified name that is not in scope, or a hole such as `_`. The type
   * checker reports it, because the message gives the type that it would need. `namesType` says
   * that a type or a type variable of that name is in scope.
   */
  | { kind: 'unbound'; name: Name; namesType?: boolean }
  | { kind: 'literal'; literal: Literal; rebound?: Rebound }
  | { kind: 'application'; head: Expression; argument: Expression }
  | { kind: 'typeApplication'; head: Expression; argument: TypeSyntax }
  /** Name resolution replaces it with `infix` and `negation` nodes (Report 10.6). */
  | { kind: 'chain'; items: ChainItem<Expression>[] }
  | { kind: 'infix'; left: Expression; operator: Expression; right: Expression }
  | { kind: 'negation'; operand: Expression; rebound?: Rebound }
  | { kind: 'leftSection'; operand: Expression; operator: Expression }
  | { kind: 'rightSection'; operator: Expression; operand: Expression }
  | { kind: 'parenthesised'; inner: Expression }
  | { kind: 'lambda'; clause: Clause }
  /** `\case`, or with `plural` `\cases`. */
  | { kind: 'lambdaCase'; clauses: Clause[]; plural: boolean }
  | { kind: 'let'; bindings: Bindings; body: Expression }
  | {
      kind: 'if';
      condition: Expression;
      consequent: Expression;
      alternative: Expression;
      rebound?: Rebound;
    }
  | { kind: 'multiIf'; alternatives: GuardedBody[] }
  | { kind: 'case'; scrutinee: Expression; clauses: Clause[] }
  /** For `mdo`, name resolution wraps each recursive segment in a `rec` statement. */
  | { kind: 'do'; statements: Statement[]; recursive: boolean; qualifier?: string }
  /** A missing element makes it a tuple section. `()` is a constructor, not a tuple. */
  | { kind: 'tuple'; elements: (Expression | null)[] }
  /** Never empty: `[]` is a constructor. */
  | { kind: 'list'; elements: Expression[] }
  | { kind: 'range'; from: Expression; next: Expression | null; to: Expression | null }
  /** Several branches make it a parallel comprehension. */
  | { kind: 'comprehension'; result: Expression; branches: Statement[][] }
  | { kind: 'annotated'; expression: Expression; signature: Signature }
  | { kind: 'construction'; name: Name; fields: Field<Expression>[]; wildcard: Span | null }
  | { kind: 'update'; record: Expression; fields: Field<Expression>[] }
  /** `record.a.b`, or with no record `(.a.b)`. Like `proc`, it ends up inside an `expansion`. */
  | { kind: 'selection'; record: Expression | null; labels: Name[] }
  | { kind: 'proc'; pattern: Pattern; command: Expression }
  /** `arrow -< input`, or with `higherOrder` `-<<`. */
  | { kind: 'feed'; arrow: Expression; input: Expression; higherOrder: boolean }
  /** From name resolution: an extension's notation, and what it stands for. They share their parts. */
  | { kind: 'expansion'; written: Expression; meaning: Expression }
);

/** A piece of an infix expression or pattern whose fixities are not yet known. */
export type ChainItem<Operand> =
  | { kind: 'operand'; operand: Operand }
  | { kind: 'operator'; name: Name }
  | { kind: 'minus'; span: Span };

/** The parser gives a pun its value. Name resolution adds the fields that `..` stands for. */
export interface Field<Value> {
  span: Span;
  label: Name;
  value: Value;
  form: 'explicit' | 'pun' | 'wildcard';
  /** In an update whose labels fit several records: the label's meaning for each. Types decide. */
  candidates?: Id[];
}

export type Pattern = { span: Span } & (
  | { kind: 'wildcard' }
  | { kind: 'variable'; name: Name }
  | { kind: 'literal'; literal: Literal; negated: boolean; rebound?: Rebound }
  | {
      kind: 'constructor';
      name: Name;
      typeArguments: Signature[];
      arguments: Pattern[];
      infix: boolean;
    }
  /** Name resolution replaces it with infix `constructor` nodes. */
  | { kind: 'chain'; items: ChainItem<Pattern>[] }
  | { kind: 'record'; name: Name; fields: Field<Pattern>[]; wildcard: Span | null }
  | { kind: 'tuple'; elements: Pattern[] }
  | { kind: 'list'; elements: Pattern[] }
  | { kind: 'parenthesised'; inner: Pattern }
  | { kind: 'as'; name: Name; inner: Pattern }
  | { kind: 'lazy'; inner: Pattern }
  | { kind: 'bang'; inner: Pattern }
  | { kind: 'view'; view: Expression; inner: Pattern }
  | { kind: 'annotated'; inner: Pattern; signature: Signature }
);

/** A statement of a `do` block, a qualifier of a comprehension, or a guard. */
export type Statement = { span: Span } & (
  | { kind: 'bind'; pattern: Pattern; expression: Expression; rebound?: Rebound }
  | { kind: 'expression'; expression: Expression; rebound?: Rebound }
  | { kind: 'let'; bindings: Bindings }
  | { kind: 'rec'; statements: Statement[] }
);

export interface GuardedBody {
  span: Span;
  /** Empty for a body with no guard. */
  guards: Statement[];
  body: Expression;
}

export interface RightHandSide {
  bodies: GuardedBody[];
  where: Bindings | null;
}

/** An equation of a function, an alternative of a `case`, or a lambda. */
export interface Clause {
  span: Span;
  patterns: Pattern[];
  rightHandSide: RightHandSide;
  /** For an equation: the function's name as this equation spells it, and where it stands. */
  head?: { name: Name; infix: boolean };
}

/** Adjacent equations for one name. `x = e` is one clause with no patterns. */
export interface FunctionBinding {
  kind: 'function';
  span: Span;
  name: Name;
  clauses: Clause[];
}

export interface PatternBinding {
  kind: 'pattern';
  span: Span;
  pattern: Pattern;
  rightHandSide: RightHandSide;
}

export interface PatternSynonym {
  kind: 'patternSynonym';
  span: Span;
  name: Name;
  form: 'prefix' | 'infix' | 'record';
  /** Each resolves to the variable that `pattern` binds. */
  parameters: Name[];
  /** For the record form, the top-level selector of each parameter. From name resolution. */
  selectors: Id[];
  pattern: Pattern;
  builder: 'none' | 'implicit' | Clause[];
}

export type Binding = FunctionBinding | PatternBinding | PatternSynonym;

export interface TypeSignature {
  kind: 'signature';
  span: Span;
  /** `default` is a DefaultSignatures signature in a class. */
  sort: 'value' | 'patternSynonym' | 'default';
  names: Name[];
  signature: Signature;
}

export interface Fixity {
  associativity: 'left' | 'right' | 'none';
  precedence: number;
}

export interface FixityDeclaration {
  kind: 'fixity';
  span: Span;
  fixity: Fixity;
  names: Name[];
}

/** INLINE, INLINABLE or NOINLINE. The parser drops pragmas that mean nothing here. */
export interface InlinePragma {
  kind: 'inline';
  span: Span;
  name: Name;
  inline: 'always' | 'allowed' | 'never';
}

export type ValueDeclaration = Binding | TypeSignature | FixityDeclaration | InlinePragma;

/** Bindings whose types are inferred together (Report 4.5.1). */
export interface BindingGroup {
  bindings: Binding[];
  /** Whether a binding of the group uses one of its variables that has no signature. */
  recursive: boolean;
  /** The local variables, bound outside the group, that it uses. */
  freeLocals: Id[];
}

export interface Bindings {
  declarations: ValueDeclaration[];
  /**
   * From name resolution: the bindings, each group after those that it needs. A use of a variable
   * that has a signature is no dependency. Empty in classes and instances.
   */
  groups: BindingGroup[];
}
