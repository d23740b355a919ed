import { compareOutcome, comparePins, type Difference } from '../compare/compare.ts';
import { createOutcome, type Outcome } from '../outcome.ts';
import { extractExamples } from '../pages/extract.ts';
import type { Fence } from '../pages/fence.ts';
import type { PageExample } from '../pages/page.ts';
import { describeDifference } from '../report/describe.ts';
import type { Failure, PageReport } from '../report/failure.ts';
import type { Runner } from './runner.ts';

export interface CheckedExample {
  placed: PageExample;
  /** Empty for an example that was not run. */
  outcome: Outcome;
  differences: Difference[];
}

export interface CheckedPage {
  examples: CheckedExample[];
  report: PageReport;
}

/** Runs the examples among a page's fences and compares them. `file` names the page in failures. */
export async function checkPage(
  runner: Runner,
  file: string,
  fences: Fence[],
): Promise<CheckedPage> {
  const contents = extractExamples(fences);
  const examples = await Promise.all(
    contents.examples.map((placed) => checkExample(runner, placed)),
  );
  const failures = [
    ...contents.problems.map((problem): Failure => ({
      file,
      kind: 'format',
      ...problem,
      updatable: false,
    })),
    ...examples.flatMap(({ placed, differences }) =>
      differences.flatMap((difference) =>
        describeDifference(file, placed, difference, runner.limits),
      ),
    ),
  ];
  const failed = examples.filter(
    ({ placed, differences }) => placed.isMalformed || differences.length > 0,
  );
  const unchecked = examples.filter(
    ({ placed }) => !placed.isMalformed && placed.unchecked !== null,
  );
  return {
    examples,
    report: {
      file,
      examples: examples.length,
      failed: failed.length,
      unchecked: unchecked.length,
      updated: 0,
      failures: failures.sort((first, second) => first.line - second.line).map(withoutRepeat),
    },
  };
}

/** A broken block breaks each example that builds on it, and its error need be printed only once. */
function withoutRepeat(failure: Failure, index: number, sorted: Failure[]): Failure {
  const withoutFile = ({ detail = '' }: Failure) => detail.replace(/^[^:]*/, '');
  const isSame = (other: Failure) =>
    other.line === failure.line && withoutFile(other) === withoutFile(failure);
  const isRepeat = failure.kind === 'rejected' && sorted.findIndex(isSame) < index;
  return isRepeat ? { ...failure, detail: undefined } : failure;
}

async function checkExample(runner: Runner, placed: PageExample): Promise<CheckedExample> {
  if (placed.isMalformed || placed.unchecked !== null) {
    return { placed, outcome: createOutcome({ kind: 'compiled' }), differences: [] };
  }
  const outcome = await runner.outcomeOf(placed.example);
  const differences = compareOutcome(placed.example, outcome);
  const lacksTypes = differences.some(({ kind }) => kind === 'rejected' || kind === 'interrupted');
  if (!lacksTypes) differences.push(...comparePins(placed.example, outcome));
  return { placed, outcome, differences };
}
