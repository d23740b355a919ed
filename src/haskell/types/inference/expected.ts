/** The two directions of inference: checking against a known type, or finding one. */
import type { Span } from '../../syntax/span.ts';
import type { Type } from '../type.ts';
import type { Checker } from './checker.ts';

/** A place for a type to be found. Unlike a meta, it can take a higher-rank type. */
export interface Inferred {
  kind: 'infer';
  level: number;
  type: Type | null;
}

export type Expected = { kind: 'check'; type: Type } | Inferred;

export function checking(type: Type): Expected {
  return { kind: 'check', type };
}

export function inferring(checker: Checker): Inferred {
  return { kind: 'infer', level: checker.level, type: null };
}

/** The expected type, which from now on is a meta if nothing was known of it. */
export function expectedType(checker: Checker, expected: Expected, name = 'p'): Type {
  if (expected.kind === 'check') return expected.type;
  expected.type ??= checker.supply.meta(name, expected.level);
  return expected.type;
}

/** Says that the thing at `span` has the type `actual`. */
export function meet(checker: Checker, actual: Type, expected: Expected, span: Span): void {
  if (expected.kind === 'infer' && expected.type === null && expected.level === checker.level) {
    expected.type = actual;
  } else {
    checker.unify(actual, expectedType(checker, expected), span);
  }
}

/** Runs `action` to find a type. */
export function infer<Result>(
  checker: Checker,
  action: (expected: Expected) => Result,
): { result: Result; type: Type } {
  const expected = inferring(checker);
  const result = action(expected);
  return { result, type: expectedType(checker, expected) };
}
