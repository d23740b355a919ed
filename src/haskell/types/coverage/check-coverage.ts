/** Warns of clauses that can never be chosen, and of values that none matches. In doubt, it is silent. */
import { KNOWN_VALUES } from '../../names/known.ts';
import type { Span } from '../../syntax/span.ts';
import { warningLevel } from '../../syntax/warning-level.ts';
import type { Clause, GuardedBody, Statement } from '../../syntax/tree.ts';
import type { Checker } from '../inference/checker.ts';
import type { MatchOwner } from '../origin.ts';
import type { Type } from '../type.ts';
import { ShapeReader } from './shapes.ts';
import type { Shape } from './shapes.ts';
import { allMissed, anyArguments, tryPatterns } from './uncovered.ts';
import type { Outcome } from './uncovered.ts';
import { witnessesOf } from './witnesses.ts';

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

function warnOfUnreachable(
  checker: Checker,
  owner: MatchOwner,
  clause: Clause,
  outcomes: Outcome[],
): void {
  const { bodies } = clause.rightHandSide;
  const matches = outcomes.some((outcome) => outcome.matches);
  const last = bodies.findIndex(alwaysChosen);
  const reached = last < 0 ? bodies.length : last + 1;
  bodies.slice(matches ? reached : 0).forEach(({ guards }, index) => {
    const forces = !matches && index === 0 && outcomes.some((outcome) => outcome.forces);
    const { span } = guards.at(0) ?? clause;
    checker.warn(span, { kind: 'unreachable', owner, clause, guards, forces });
  });
}

/** GHC can tell that pattern guards, or tests of one variable, are exhaustive together. We cannot. */
function hasTellingGuard({ rightHandSide }: Clause): boolean {
  return rightHandSide.bodies.some(({ guards }) =>
    guards.some(
      (guard) =>
        guard.kind === 'bind' ||
        ('expression' in guard && 'name' in guard.expression && !alwaysHolds(guard)),
    ),
  );
}

export interface Match {
  owner: MatchOwner;
  span: Span;
  clauses: Clause[];
  /** The types of what is matched. Null if more may be known of it than its type. */
  types: Type[] | null;
}

export function checkCoverage(checker: Checker, { owner, span, clauses, types }: Match): void {
  if (clauses.length === 0 || checker.options.package !== undefined) return;
  const reader = new ShapeReader(checker.environment, !checker.hasExtension('OverloadedStrings'));
  let remaining = [anyArguments(clauses[0].patterns.length)];
  for (const clause of clauses) {
    const shapes = clause.patterns.map(reader.read);
    if (remaining.length > MOST_ROWS || countTests(shapes) > MOST_TESTS) return;
    const outcomes = remaining.map((values) => tryPatterns(values, shapes));
    warnOfUnreachable(checker, owner, clause, outcomes);
    if (clause.rightHandSide.bodies.some(alwaysChosen)) remaining = allMissed(outcomes);
  }
  if (!types || owner.kind === 'lambda' || !reader.isExact || clauses.some(hasTellingGuard)) return;
  if (warningLevel(checker.module.flags, 'incomplete-patterns', 'all') === 'off') return;
  const witnesses = witnessesOf(checker.environment, remaining);
  if (witnesses.length > 0) checker.warn(span, { kind: 'incomplete', owner, types, witnesses });
}
