/** What the primitives on whole numbers share: their representation, and templates for fast paths. */
import type { Template } from '../../machine/primitive.ts';

/** A number while that is exact, and a BigInt only beyond. Never `-0`. */
export type Whole = number | bigint;

export const LARGEST_EXACT = Number.MAX_SAFE_INTEGER;

/** Whether an operand of a template is a literal number, which needs no test of its type. */
export function isSmallLiteral(operand: string): boolean {
  return /^\(?-?\d+\)?$/.test(operand);
}

/** JavaScript for one step of a fast path, from its operands. */
export type Fragment = (...operands: string[]) => string;

/**
 * A template that gives `fast` when every operand is a number and `condition` holds, and otherwise
 * calls the primitive.
 */
export function whenNumbers(fast: Fragment, condition?: Fragment): Template {
  return (operands, run) => {
    const tests = operands
      .filter((operand) => !isSmallLiteral(operand))
      .map((operand) => `typeof ${operand} === 'number'`);
    if (condition !== undefined) tests.push(condition(...operands));
    if (tests.length === 0) return fast(...operands);
    return `${tests.join(' && ')} ? ${fast(...operands)} : ${run}(${operands.join(', ')})`;
  };
}

/** A template that computes with numbers, and calls the primitive if the result may be inexact. */
export function whileExact(compute: Fragment): Template {
  return whenNumbers(
    () => 't',
    (...operands) => `Math.abs(t = ${compute(...operands)}) <= ${LARGEST_EXACT}`,
  );
}

/** The number of binary digits of a number that is not negative. */
export function bitLength(value: bigint): number {
  const hexadecimal = value.toString(16);
  const leadingDigit = Number.parseInt(hexadecimal.charAt(0), 16);
  return 4 * (hexadecimal.length - 1) + 32 - Math.clz32(leadingDigit);
}
