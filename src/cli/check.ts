import { checkPaths } from '../examples/check/check-paths.ts';
import { PathError } from '../examples/check/find-pages.ts';
import { Runner } from '../examples/check/runner.ts';
import type { Report } from '../examples/report/failure.ts';
import {
  coloured,
  formatFailures,
  formatSummary,
  plain,
} from '../examples/report/format-report.ts';
import {
  CHECK_HELP,
  type CheckArguments,
  parseCheckArguments,
  UsageError,
} from './check-arguments.ts';
import { createProgress } from './check-progress.ts';

/** Runs `thunkbook check` with the arguments after that word, and gives its exit code. */
export async function runCheck(args: string[]): Promise<number> {
  try {
    const parsed = parseCheckArguments(args);
    if (parsed.help) {
      await print(CHECK_HELP);
      return 0;
    }
    const report = await check(parsed);
    await print(parsed.json ? JSON.stringify(report, null, 2) : formatReport(report));
    return exitCodeOf(report);
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof PathError)) throw error;
    const advice = error instanceof UsageError ? '\nSee `thunkbook check --help`.' : '';
    process.stderr.write(`thunkbook check: ${error.message}${advice}\n`);
    return 2;
  }
}

async function check({ paths, update, json, runner: options }: CheckArguments): Promise<Report> {
  const runner = new Runner(options, { types: false });
  try {
    const onPage = json ? undefined : createProgress(process.stderr);
    return await checkPaths(runner, paths, { update, onPage });
  } finally {
    await runner.close();
  }
}

function formatReport(report: Report): string {
  const paint = process.stdout.isTTY && process.stdout.hasColors() ? coloured : plain;
  const sections = [
    formatFailures(report.failures, paint),
    report.emptyPaths.map((path) => `${path}: No examples found here.`).join('\n'),
    formatSummary(report, paint),
  ];
  return sections.filter((section) => section !== '').join('\n\n');
}

function exitCodeOf({ ok, failures }: Report): number {
  if (failures.some(({ kind }) => kind === 'unreadable')) return 2;
  return ok ? 0 : 1;
}

/** Waits until the text is written, so that exiting cannot cut a long report short in a pipe. */
function print(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(`${text}\n`, () => resolve()));
}
