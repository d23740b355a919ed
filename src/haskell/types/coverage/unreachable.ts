/** Warns of clauses and guards that can never be chosen, as GHC does by default. */
import { KNOWN_VALUES } from '../../names/known.ts';
import type { Clause, GuardedBody, Statement } from '../../syntax/tree.ts';
import type { Checker } from '../inference/checker.ts';
import type { MatchOwner } from '../origin.ts';
import { ShapeReader } from './shapes.ts';
import type { Shape } from './shapes.ts';
import { anyArguments, tryPatterns } from './uncovered.ts';

/** Past these the analysis stops, since it can take exponential time and recurses over a pattern. */
const MOST_ROWS = 100;
const MOST_TESTS = 200;

function countTests(shapes: Shape[]): number {
  const pending = [...shapes];
  let count = 0;
  for (let shape; (shape = pending.pop());) {
    if (typeof shape === 'string') continue;
    count++;
    pending.push(...shape.parts);
  }
  return count;
}

function alwaysHolds(guard: Statement): boolean {
  if (guard.kind !== 'expression') return guard.kind === 'let';
  const { expression } = guard;
  const truths: string[] = [KNOWN_VALUES.otherwise, KNOWN_VALUES.true];
  return 'name' in expression && truths.includes(expression.name.id);
}

function alwaysChosen({ guards }: GuardedBody): boolean {
  return guards.every(alwaysHolds);
}

export function warnOfUnreachable(checker: Checker, owner: MatchOwner, clauses: Clause[]): void {
  if (clauses.length === 0 || checker.options.package !== undefined) return;
  const reader = new ShapeReader(checker.environment, !checker.hasExtension('OverloadedStrings'));
  let remaining = [anyArguments(clauses[0].patterns.length)];
  for (const clause of clauses) {
    const shapes = clause.patterns.map(reader.read);
    if (remaining.length > MOST_ROWS || countTests(shapes) > MOST_TESTS) return;
    const outcomes = remaining.map((values) => tryPatterns(values, shapes));
    const matches = outcomes.some((outcome) => outcome.matches);
    const { bodies } = clause.rightHandSide;
    const last = bodies.findIndex(alwaysChosen);
    const reached = last < 0 ? bodies.length : last + 1;
    bodies.slice(matches ? reached : 0).forEach(({ guards }, index) => {
      const forces = !matches && index === 0 && outcomes.some((outcome) => outcome.forces);
      const { span } = guards.at(0) ?? clause;
      checker.warn(span, { kind: 'unreachable', owner, clause, guards, forces });
    });
    if (last >= 0) remaining = outcomes.flatMap((outcome) => outcome.missed);
  }
}
