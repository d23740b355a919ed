import { align, beginning } from '../compare/align.ts';
import type { Difference, Interruption } from '../compare/compare.ts';
import { type Comparison, holds } from '../compare/expected-text.ts';
import type { ExpectationKind } from '../example.ts';
import { LIMIT_UNITS, type Limits } from '../limits.ts';
import type { Message } from '../outcome.ts';
import type { PageExample } from '../pages/page.ts';
import { isUpdatable } from '../pages/update.ts';
import { looksLikeInput, parseTranscript } from '../source/transcript.ts';
import type { Failure } from './failure.ts';
import { pastedCharacterAdvice } from './pasted-characters.ts';

type Finding = Omit<Failure, 'file' | 'updatable'>;

const SUBJECTS: Record<ExpectationKind, string> = {
  output: 'The output',
  stderr: 'The text on stderr',
  error: 'The compile error',
  warning: 'The warning',
};

const EXACT_ADVICE =
  'The option `exact` makes `...` stand only for itself. Without it, this holds.';

const SESSION_ADVICE = 'This looks like a GHCi session. Mark its fence `ghci`.';

/** Words a difference, and places it at the line of the page that should be looked at. */
export function describeDifference(
  file: string,
  placed: PageExample,
  difference: Difference,
  limits: Limits,
): Failure[] {
  const updatable = isUpdatable(difference);
  return findings(placed, difference, limits).map((finding) => ({ file, ...finding, updatable }));
}

function findings(placed: PageExample, difference: Difference, limits: Limits): Finding[] {
  const { line } = placed.fence;
  switch (difference.kind) {
    case 'text':
      return [describeText(placed, difference)];
    case 'response':
      return [describeResponse(placed, difference)];
    case 'rejected':
      return difference.errors.map((error) => describeError(placed, error));
    case 'accepted': {
      const message = 'The block compiles, but its `error` fence says that it does not.';
      return [{ kind: 'accepted', line, message }];
    }
    case 'exitCode': {
      const message = `The program exits with ${difference.actual}, not ${difference.expected}.`;
      const detail = `If that is meant, give the block the option \`exit=${difference.actual}\`.`;
      return [{ kind: 'exitCode', line, message, detail }];
    }
    case 'noMain':
      return [
        { kind: 'noMain', line, message: 'The page expects a run, but the block has no `main`.' },
      ];
    case 'finished':
      return [
        { kind: 'finished', line, message: 'The block is marked `endless`, but it finishes.' },
      ];
    case 'unanswered': {
      const at = line + exchangeOf(placed, difference.exchange).line;
      return [
        { kind: 'unanswered', line: at, message: 'This input comes after the session has quit.' },
      ];
    }
    case 'emptyPin': {
      const message = 'The `^?` does not point at a name whose type is known.';
      return [{ kind: 'emptyPin', line: line + difference.line, message }];
    }
    case 'interrupted':
      return [{ line, ...describeInterruption(difference.ending, limits) }];
  }
}

function describeText(
  placed: PageExample,
  difference: Extract<Difference, { kind: 'text' }>,
): Finding {
  const subject = SUBJECTS[difference.fence];
  const fence = placed.companions.find(({ kind }) => kind === difference.fence)?.fence;
  if (!fence) {
    const message = `${subject} should be empty, as the block has no \`${difference.fence}\` fence.`;
    return { kind: 'text', message, ...compared(difference, [], placed.fence.line) };
  }
  const written = fence.lineCount === 0 ? [] : fence.text.split('\n');
  const message = `${subject} is not what the page says.`;
  return { kind: 'text', message, ...compared(difference, written, fence.line) };
}

function describeResponse(
  placed: PageExample,
  difference: Extract<Difference, { kind: 'response' }>,
): Finding {
  const { lines, line, response } = exchangeOf(placed, difference.exchange);
  const input = lines.length === 1 ? `\`${lines[0]?.text.trim()}\`` : 'the `:{` block';
  const finding: Finding = {
    kind: 'response',
    message: `The response to ${input} is not what the page says.`,
    ...compared(difference, response, placed.fence.line + line + lines.length - 1),
  };
  if (isUpdatable(difference)) return finding;
  const detail =
    'The input has started or stopped compiling. To accept that, delete its response and update.';
  return { ...finding, detail };
}

/** `written` is the expected text as the page has it, under the line `above`. */
function compared(comparison: Comparison, written: string[], above: number) {
  const diff = align(comparison);
  const firstChange = Math.max(
    diff.findIndex(({ kind }) => kind !== 'same'),
    0,
  );
  // Comparison leaves out some lines, so walk the page's lines to the first that changed.
  let offset = 0;
  for (const text of comparison.expected.slice(0, firstChange + 1)) {
    offset = written.indexOf(text, offset) + 1 || offset;
  }
  const actual = comparison.isPrefix ? beginning(comparison) : comparison.actual;
  return {
    line: above + offset,
    expected: comparison.expected.join('\n'),
    actual: actual.join('\n'),
    diff,
    ...(comparison.exact && holds({ ...comparison, exact: false }) ? { detail: EXACT_ADVICE } : {}),
  };
}

function describeError({ example, fence, blockLines }: PageExample, error: Message): Finding {
  const block = [...example.joined, ...example.modules].find(({ name }) => name === error.block);
  const verb = example.kind === 'module' ? 'uses' : 'loads';
  const message = block
    ? `This block, which the example on line ${fence.line} ${verb}, does not compile there.`
    : 'The block does not compile.';
  const { source } = block ?? example;
  const advice = source.split('\n').some(looksLikeInput)
    ? SESSION_ADVICE
    : (pastedCharacterAdvice(source, error.line) ?? error.hint);
  return {
    kind: 'rejected',
    line: (blockLines.get(error.block ?? '') ?? fence.line) + error.line,
    message,
    detail: advice === null ? error.text : `${error.text}\nHint: ${advice}`,
  };
}

function describeInterruption(ending: Interruption, limits: Limits): Omit<Finding, 'line'> {
  switch (ending.kind) {
    case 'overLimit': {
      const { limit } = ending;
      return {
        kind: 'limit',
        limit,
        message: `The example went over the ${limit} limit of ${limits[limit]} ${LIMIT_UNITS[limit]}.`,
        detail: `Raise it with --${limit}-limit, or with \`limits.${limit}\` in the integration.`,
      };
    }
    case 'stopped':
      return { kind: 'crash', message: 'The example was stopped before it finished.' };
    case 'crashed':
      return { kind: 'crash', message: 'Thunkbook failed on this example.', detail: ending.reason };
  }
}

function exchangeOf({ example }: PageExample, index: number) {
  const exchange = parseTranscript(example.source).exchanges[index];
  if (!exchange) throw new Error(`The transcript has no input ${index}.`);
  return exchange;
}
