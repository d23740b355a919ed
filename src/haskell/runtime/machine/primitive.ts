/** How a primitive is declared. docs/runtime.md describes the calling convention. */
import type { Result } from './values.ts';

/** How an argument reaches a primitive. */
export type ArgumentMode =
  /** Evaluated. This is the default. */
  | 'value'
  /** As it is, perhaps a thunk. */
  | 'lazy'
  /** A whole list of Char, as a JavaScript string. */
  | 'string'
  /** A whole list, as an array of evaluated elements. */
  | 'list'
  /** A whole list, as an array of elements that may be thunks. */
  | 'spine';

/**
 * JavaScript for one call. Each operand is a variable or a literal, `run` names the primitive's
 * function, and `t` is a scratch variable.
 */
export type Template = (operands: readonly string[], run: string) => string;

export interface PrimitiveOptions {
  /** One for each argument. Those left out are `value`. */
  modes?: readonly ArgumentMode[];
  /** Only for a primitive that cannot fail. */
  inline?: Template;
  /** Whether it may raise an exception or suspend. The default is false if pure, and true if not. */
  fails?: boolean;
  /** Pure, unfailing and quick whatever its arguments, so it may run before its result is needed. */
  cheap?: boolean;
  /** The same, but quick only while no argument is a BigInt. */
  cheapOnNumbers?: boolean;
  /** A pure primitive returns an evaluated value, unless this is set. */
  lazyResult?: boolean;
}

export interface Primitive extends PrimitiveOptions {
  /** What `run` takes before the Haskell arguments: nothing, the context, or the machine and the depth. */
  sort: 'pure' | 'predicate' | 'effect' | 'control';
  run: (...values: never[]) => Result | boolean;
  fails: boolean;
}

/** Primitives by the name that `foreign import prim` gives. */
export type PrimitiveTable = Readonly<Record<string, Primitive>>;

export function pure(run: (...values: never[]) => Result, options?: PrimitiveOptions): Primitive {
  return { sort: 'pure', run, fails: false, ...options };
}

/** A pure primitive of type `... -> Bool`. Its function and its template give a JavaScript boolean. */
export function predicate(
  run: (...values: never[]) => boolean,
  options?: PrimitiveOptions,
): Primitive {
  return { sort: 'predicate', run, fails: false, ...options };
}

/** A primitive that takes first the run's context. It is usually of type `... -> IO a`. */
export function effect(run: (...values: never[]) => Result, options?: PrimitiveOptions): Primitive {
  return { sort: 'effect', run, fails: true, ...options };
}

/** A primitive that calls Haskell code. It takes first the machine and the depth, and saves its own frames. */
export function control(
  run: (...values: never[]) => Result,
  options?: PrimitiveOptions,
): Primitive {
  return { sort: 'control', run, fails: true, ...options };
}

/** Whether a call needs the machine's help, and so may unwind. */
export function mayUnwind(primitive: Primitive): boolean {
  const readsList = primitive.modes?.some((mode) => mode !== 'value' && mode !== 'lazy') ?? false;
  return primitive.fails || readsList;
}
