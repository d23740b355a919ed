/**
 * The arguments that no clause so far has matched, after Karachalias and others, "GADTs Meet Their
 * Match". Types are ignored, so a clause is found unreachable only if its patterns alone say so.
 */
import type { Shape } from './shapes.ts';

/** What is known of a value: its constructor, or else those that it has been found not to have. */
export type Value = { key: string; parts: Value[] } | { excluded: string[] };

export type Arguments = Value[];

const UNTOUCHED: Value = { excluded: [] };

export function anyArguments(count: number): Arguments {
  return Array.from({ length: count }, () => UNTOUCHED);
}

export interface Outcome {
  matches: boolean;
  /** Whether it evaluates something that no earlier clause did. */
  forces: boolean;
  /** What goes on to the next clause, with the number of tests that it passed first. */
  missed: { values: Arguments; passed: number }[];
}

export function tryPatterns(values: Arguments, shapes: Shape[]): Outcome {
  const index = shapes.findIndex((shape) => shape !== 'any');
  if (index < 0) return { matches: true, forces: false, missed: [] };
  const [value, shape] = [values[index], shapes[index]];
  if (typeof shape === 'string')
    return { matches: true, forces: true, missed: [{ values, passed: 0 }] };
  const fails = 'key' in value ? value.key !== shape.key : value.excluded.includes(shape.key);
  if (fails) return { matches: false, forces: false, missed: [{ values, passed: 0 }] };

  const { key, siblings, parts } = shape;
  const fields = 'key' in value ? value.parts : anyArguments(parts.length);
  const inner = tryPatterns(
    values.toSpliced(index, 1, ...fields),
    shapes.toSpliced(index, 1, ...parts),
  );
  const missed = inner.missed.map(({ values: row, passed }) => {
    const whole = { key, parts: row.slice(index, index + parts.length) };
    return { values: row.toSpliced(index, parts.length, whole), passed: passed + 1 };
  });
  if ('key' in value) return { ...inner, missed };
  const excluded = [...value.excluded, key];
  if (excluded.length < siblings)
    missed.push({ values: values.with(index, { excluded }), passed: 0 });
  return { matches: inner.matches, forces: inner.forces || value === UNTOUCHED, missed };
}

/** In GHC's order, which is that of the test that each failed. */
export function allMissed(outcomes: Outcome[]): Arguments[] {
  const missed = outcomes.flatMap((outcome) => outcome.missed);
  return missed.sort((left, right) => left.passed - right.passed).map(({ values }) => values);
}
