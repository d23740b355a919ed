import fc from 'fast-check';
import { expect } from 'vitest';
import { playProgram } from '../conformance/play.ts';

/** The same values on every run. */
export function samples<Value>(arbitrary: fc.Arbitrary<Value>, numRuns: number): Value[] {
  return fc.sample(arbitrary, { seed: 20_260_101, numRuns });
}

/** Compiles `answer :: String -> String` once, and gives its result for each input. */
export async function answers(source: string, inputs: string[]): Promise<string[]> {
  const program = `${source}\nmain = interact (unlines . map answer . lines)\n`;
  const { stdout, stderr } = await playProgram(program, { stdin: inputs.join('\n') });
  expect(stderr).toBe('');
  return stdout.split('\n').slice(0, -1);
}

const EDGES = [0, 26, 31, 32, 52, 53, 62, 63, 64].map((power) => 2n ** BigInt(power));

/** Mostly close to where a representation changes or a type wraps. */
export const wholeNumbers = fc.oneof(
  fc
    .tuple(fc.constantFrom(...EDGES), fc.constantFrom(1n, -1n), fc.bigInt(-3n, 3n))
    .map(([edge, sign, offset]) => sign * edge + offset),
  fc.bigInt(-(2n ** 54n), 2n ** 54n),
  fc.bigInt(-(2n ** 70n), 2n ** 70n),
);
