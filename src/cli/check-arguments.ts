import { parseArgs } from 'node:util';
import type { RunnerOptions } from '../examples/check/runner.ts';
import { DEFAULT_LIMITS, LIMIT_UNITS, type LimitName, type Limits } from '../examples/limits.ts';

/** The command line makes no sense. */
export class UsageError extends Error {}

export interface CheckArguments {
  paths: string[];
  update: boolean;
  json: boolean;
  help: boolean;
  runner: RunnerOptions;
}

const LIMIT_NAMES = Object.keys(DEFAULT_LIMITS) as LimitName[];

const LIMIT_HELP = LIMIT_NAMES.map(
  (name) =>
    `  ${`--${name}-limit N`.padEnd(20)}Default: ${DEFAULT_LIMITS[name]} ${LIMIT_UNITS[name]}`,
);

export const CHECK_HELP = `Usage: thunkbook check [OPTION...] [PATH...]

Checks the Haskell examples in Markdown and MDX files and folders (default: content).

  --update            Rewrite expected text to what happened
  --json              Print the report as JSON
  --jobs N            Run N examples at once (default: one for each core, up to 8)
  --cache-dir FOLDER  Keep the cache there (default: node_modules/.cache/thunkbook)
  --no-cache          Neither read nor write the cache

Limits on each example:
${LIMIT_HELP.join('\n')}

Exits with 0 when all examples hold, 1 when some do not, and 2 on a wrong call or an unreadable file.`;

const OPTIONS: Record<string, { type: 'boolean' | 'string'; short?: string }> = {
  update: { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  jobs: { type: 'string' },
  'cache-dir': { type: 'string' },
  'no-cache': { type: 'boolean' },
  ...Object.fromEntries(LIMIT_NAMES.map((name) => [`${name}-limit`, { type: 'string' }])),
};

/** Reads the arguments after `check`. */
export function parseCheckArguments(args: string[]): CheckArguments {
  const { values, positionals } = parseStrictly(args);
  const number = (option: string) => positiveNumber(option, values[option]);
  const limits: Partial<Limits> = {};
  for (const name of LIMIT_NAMES) limits[name] = number(`${name}-limit`) ?? DEFAULT_LIMITS[name];
  const jobs = number('jobs');
  if (jobs !== undefined && !Number.isInteger(jobs))
    throw new UsageError('--jobs takes a whole number.');
  const folder = values['cache-dir']?.toString();
  return {
    paths: positionals.length > 0 ? positionals : ['content'],
    update: values.update === true,
    json: values.json === true,
    help: values.help === true,
    runner: { limits, jobs, cache: values['no-cache'] ? false : folder },
  };
}

function parseStrictly(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const [firstSentence] = (error as Error).message.split(/(?<=\.)\s/);
    throw new UsageError(firstSentence);
  }
}

function positiveNumber(option: string, text: string | boolean | undefined): number | undefined {
  if (text === undefined) return undefined;
  const value = Number(text);
  if (Number.isFinite(value) && value > 0) return value;
  throw new UsageError(`--${option} takes a number above 0, not '${text}'.`);
}
