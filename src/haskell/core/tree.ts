/**
 * Core: a small untyped lazy language. An expression means "evaluate this". An argument, a field
 * and the value of a `let` are left unevaluated. A run of steps is an array, not a nest, so that
 * long straight-line code does not deepen the recursion of any pass.
 */
import type { Id } from '../syntax/name.ts';

/** What a parameter stands for. `world` is the dummy last parameter of an IO action. */
export type Role = 'value' | 'dictionary' | 'world';

/** A local variable, identified by reference. Each is bound once. */
export class Local {
  readonly kind = 'local';
  readonly role: Role;
  /** It is never a thunk. */
  evaluated: boolean;
  /** It names a join point, so applying it is a jump. */
  isLabel = false;

  // The rest is filled in by usage.ts.
  uses = 0;
  /** Some use is under a lambda that the binding is not, and so may run many times. */
  insideLambda = false;
  /** Some use is inside a thunk that the binding is not. */
  insideThunk = false;
  /** Some use applies it to arguments. */
  called = false;
  /** Some use evaluates it and nothing more. */
  inspected = false;
  /** The uses that apply it to exactly as many arguments as its lambda has. */
  exactCalls = 0;
  /** Those of the exact calls that are the last thing that its block does. */
  tailCalls = 0;
  /** Moving its value to its use would make the tree too deep to walk. */
  pinned = false;
  site: BindingSite | null = null;

  constructor(role: Role = 'value', evaluated = false) {
    this.role = role;
    this.evaluated = evaluated;
  }
}

/** Where a variable is bound, as usage.ts needs it while it walks the variable's scope. */
export interface BindingSite {
  lambdas: number;
  thunks: number;
  region: number;
  arity: number;
  deepestUse: number;
  onUse: ((local: Local) => void) | null;
}

export interface Global {
  kind: 'global';
  id: Id;
}

/** A number, a character, a constructor without fields, or a host string for a primitive. */
export interface Literal {
  kind: 'literal';
  value: number | bigint | string;
}

export type Atom = Local | Global | Literal;

/** Has at least one field. A strict field is given a value that is evaluated already. */
export interface Construct {
  kind: 'construct';
  tag: number;
  fields: Expr[];
}

export interface Lambda {
  kind: 'lambda';
  parameters: Local[];
  body: Expr;
}

export interface Apply {
  kind: 'apply';
  head: Expr;
  arguments: Expr[];
}

/** An operand that the primitive wants evaluated is an evaluated atom. */
export interface PrimitiveCall {
  kind: 'primitive';
  name: string;
  operands: Expr[];
}

/** A field of a dictionary. */
export interface Method {
  kind: 'method';
  of: Expr;
  index: number;
}

/** Ends an IO action, with a result that is left unevaluated. */
export interface Return {
  kind: 'return';
  value: Expr;
}

export interface Alternative {
  /** A constructor's tag, or a number. */
  test: number | bigint;
  /** Whether the constructor has fields. */
  boxed: boolean;
  body: Expr;
}

export const NUMERIC = 0;

export interface Case {
  kind: 'case';
  /** Evaluated already. */
  subject: Atom;
  /** How many constructors the subject's type has: `NUMERIC` for a primitive number or `Char`. */
  siblings: number;
  alternatives: Alternative[];
  /** Null when the alternatives cover every value that can arrive. */
  fallback: Expr | null;
}

/** A local function that is only ever the last thing that `body` calls, and is not recursive. */
export interface Join {
  kind: 'join';
  label: Local;
  handler: Lambda;
  body: Expr;
}

export interface Block {
  kind: 'block';
  steps: Step[];
  result: Expr;
}

export type Expr =
  Atom | Construct | Lambda | Apply | PrimitiveCall | Method | Return | Case | Join | Block;

export interface Binding {
  binder: Local;
  value: Expr;
}

/** `let` delays its value, `evaluate` computes it now, and `perform` runs it as an IO action. */
export interface BindStep extends Binding {
  kind: 'let' | 'evaluate' | 'perform';
}

export interface RecursiveStep {
  kind: 'recursive';
  bindings: Binding[];
}

/** Reads a field of an evaluated constructor, without evaluating the field. */
export interface SelectStep {
  kind: 'select';
  binder: Local;
  of: Atom;
  index: number;
}

export type Step = BindStep | RecursiveStep | SelectStep;

export function isAtom(expr: Expr): expr is Atom {
  return expr.kind === 'local' || expr.kind === 'global' || expr.kind === 'literal';
}

export function isJump(expr: Expr): expr is Apply & { head: Local } {
  return expr.kind === 'apply' && expr.head.kind === 'local' && expr.head.isLabel;
}
