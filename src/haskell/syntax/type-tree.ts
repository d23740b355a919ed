import type { Name } from './name.ts';
import type { Span } from './span.ts';

/** A type, a kind or a constraint, as written. */
export type TypeSyntax = { span: Span } & (
  | { kind: 'variable'; name: Name }
  /** `*` is the text `*`. Name resolution sets `promoted` on a data constructor without its tick. */
  | { kind: 'constructor'; name: Name; promoted: boolean }
  | { kind: 'application'; head: TypeSyntax; argument: TypeSyntax }
  | { kind: 'kindApplication'; head: TypeSyntax; argument: TypeSyntax }
  | { kind: 'function'; from: TypeSyntax; to: TypeSyntax }
  /** Operands and operators in turn. Name resolution replaces it with `infix` nodes. */
  | { kind: 'chain'; operands: TypeSyntax[]; operators: TypeSyntax[] }
  | { kind: 'infix'; left: TypeSyntax; operator: TypeSyntax; right: TypeSyntax }
  | { kind: 'list'; element: TypeSyntax }
  | { kind: 'promotedList'; elements: TypeSyntax[] }
  /** No elements is `()`. There is never exactly one. */
  | { kind: 'tuple'; elements: TypeSyntax[]; promoted: boolean }
  | { kind: 'parenthesised'; inner: TypeSyntax }
  | { kind: 'forall'; binders: TypeBinder[]; body: TypeSyntax }
  | { kind: 'qualified'; context: TypeSyntax[]; body: TypeSyntax }
  | { kind: 'annotated'; type: TypeSyntax; annotation: TypeSyntax }
  | { kind: 'natural'; value: bigint }
  | { kind: 'symbol' | 'character'; value: string }
  /** The constraint `?label :: type`. */
  | { kind: 'implicit'; label: string; type: TypeSyntax }
  | { kind: 'wildcard' }
);

/** `a`, `(f :: Type -> Type)` or `{a}`. */
export interface TypeBinder {
  span: Span;
  name: Name;
  annotation: TypeSyntax | null;
  /** Written in braces, so a type application skips it. */
  inferred: boolean;
}

/** A type in a place where it binds the variables that are not yet in scope. */
export interface Signature {
  type: TypeSyntax;
  /** Those variables, from left to right. Filled in by name resolution. */
  implicit: Name[];
  /** A binding's signature that has wildcards. */
  partial?: true;
}
