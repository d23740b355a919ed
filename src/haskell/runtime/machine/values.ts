/** How Haskell values look in JavaScript. docs/runtime.md has the table. */
import { copyAsLiteral, loosenFields } from './shapes.ts';

/** A Haskell value, evaluated or not. A primitive may keep any host object or string in one. */
export type Value = number | bigint | string | object;

/** What Haskell code returns: a value, or `UNWIND` while the JavaScript stack is being emptied. */
export type Result = Value | undefined;

/** `undefined`, because no other comparison is as cheap, and one follows every call. */
export const UNWIND = undefined;

/** Every piece of code takes first the stack that it may still use, in machine words. */
export type ThunkCode = (depth: number, a: never, b: never, c: never) => Result;

/** Code and its free variables. Once evaluated, `code` is null and `a` is the value. */
export class Thunk {
  declare code: ThunkCode | null;
  declare a: Value;
  declare b: Value;
  declare c: Value;

  constructor(code: ThunkCode | null, a: Value, b: Value, c: Value) {
    this.code = code;
    this.a = a;
    this.b = b;
    this.c = c;
  }
}

export type ClosureCode = (this: Closure, depth: number, ...values: Value[]) => Result;

/** A function or a partial application. Its code finds its free variables in `this`. */
export class Closure {
  declare code: ClosureCode;
  declare arity: number;
  declare a: Value;
  declare b: Value;
  declare c: Value;

  constructor(code: ClosureCode, arity: number, a: Value, b: Value, c: Value) {
    this.code = code;
    this.arity = arity;
    this.a = a;
    this.b = b;
    this.c = c;
  }
}

/** A constructor with fields, which are named by `fieldName`. One without is just its tag. */
export interface Data {
  tag: number;
  [field: string]: Value;
}

/** A tuple of two, or a list cell. */
export interface Pair {
  tag: number;
  a: Value;
  b: Value;
}

/** Fills a slot that holds nothing. */
export const EMPTY = 0;
export const UNIT = 0;
export const FALSE = 0;
export const TRUE = 1;
export const NOTHING = 0;
/** The last argument of every IO action. */
export const WORLD = 0;

loosenFields(new Thunk(null, EMPTY, EMPTY, EMPTY));
loosenFields(new Closure(() => EMPTY, 1, EMPTY, EMPTY, EMPTY));

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

export function fieldName(index: number): string {
  return LETTERS[index] ?? `f${index}`;
}

/** Builds a constructor. A strict field must be given an evaluated value. */
export function construct(tag: number, ...fields: Value[]): Value {
  const [a = EMPTY, b = EMPTY, c = EMPTY] = fields;
  // Literals give the same hidden classes as generated code does.
  if (fields.length === 0) return tag;
  if (fields.length === 1) return { tag, a };
  if (fields.length === 2) return { tag, a, b };
  if (fields.length === 3) return { tag, a, b, c };
  const data: Data = { tag };
  fields.forEach((value, index) => (data[fieldName(index)] = value));
  return copyAsLiteral(data);
}

/** The position of an evaluated value's constructor in its declaration. */
export function tagOf(value: Value): number {
  return typeof value === 'number' ? value : (value as Data).tag;
}

/** A field of an evaluated constructor. Unless the field is strict, it may be a thunk. */
export function fieldOf(value: Value, index: number): Value {
  return (value as Data)[fieldName(index)] as Value;
}

export function fromBoolean(value: boolean): Value {
  return value ? TRUE : FALSE;
}

export function tuple(...fields: Value[]): Value {
  return construct(0, ...fields);
}

export function fromNullable(value: Value | null | undefined): Value {
  return value === null || value === undefined ? NOTHING : construct(1, value);
}

const LARGEST_EXACT = BigInt(Number.MAX_SAFE_INTEGER);
const SMALLEST_EXACT = -LARGEST_EXACT;

/** The one representation of an integer: a number while that is exact. */
export function fromBigInt(value: bigint): number | bigint {
  return value <= LARGEST_EXACT && value >= SMALLEST_EXACT ? Number(value) : value;
}

function runDelayed(_depth: number, compute: () => Value): Value {
  return compute();
}

/** A thunk for host code that returns an evaluated value, and neither throws nor waits. */
export function delay(compute: () => Value): Value {
  return new Thunk(runDelayed, compute, EMPTY, EMPTY);
}

/** The value if it is evaluated already, and otherwise null. */
export function peek(value: Value): Value | null {
  if (!(value instanceof Thunk)) return value;
  return value.code === null ? value.a : null;
}
