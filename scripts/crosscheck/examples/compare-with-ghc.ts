import type { CheckedExample } from '../../../src/examples/check/check-page.ts';
import { compareOutcome, type Difference } from '../../../src/examples/compare/compare.ts';
import {
  holds,
  MESSAGE_HEADER,
  messageLines,
} from '../../../src/examples/compare/expected-text.ts';
import { DEFAULT_LIMITS } from '../../../src/examples/limits.ts';
import { createOutcome, type Ending, type Outcome } from '../../../src/examples/outcome.ts';
import { describeDifference } from '../../../src/examples/report/describe.ts';
import type { Failure } from '../../../src/examples/report/failure.ts';
import { lineAt } from '../../../src/examples/source/lines.ts';
import type { GhcRun } from './run-with-ghc.ts';
import { dumpedTypes, normaliseType } from './same-type.ts';

/** Where GHC disagrees with the page, or with what we found. `wording` compares whole messages. */
export function compareWithGhc(
  file: string,
  checked: CheckedExample,
  ghc: GhcRun,
  wording: boolean,
): Failure[] {
  const { placed, outcome } = checked;
  const fail = (message: string, detail: string, line = 0): Failure => {
    return {
      file,
      line: placed.fence.line + line,
      kind: 'text',
      message,
      detail,
      updatable: false,
    };
  };
  const failures = compareMessages(checked, ghc, wording).map(([message, detail]) =>
    fail(message, detail),
  );
  if (!ghc.compiles) return failures;
  const theirs = dumpedTypes(ghc.types);
  for (const { name, type, start } of outcome.signatures) {
    const their = theirs.get(name)?.replace(/\s+/g, ' ').trim() ?? 'no type';
    if (normaliseType(their) === normaliseType(type)) continue;
    const line = lineAt(placed.example.source, start);
    failures.push(
      fail(`GHC infers another type for \`${name}\`.`, `GHC:  ${their}\nours: ${type}`, line),
    );
  }
  const differences = compareOutcome(withoutWarnings(checked), outcomeOf(checked, ghc));
  const described = differences
    .filter((difference) => wording || !differsOnlyInWording(difference))
    .flatMap((difference) => describeDifference(file, placed, difference, DEFAULT_LIMITS));
  return [
    ...failures,
    ...described.map((failure) => ({
      ...failure,
      message: `Under GHC: ${failure.message}`,
      updatable: false,
    })),
  ];
}

function withoutWarnings({ placed: { example } }: CheckedExample) {
  return { ...example, expected: { ...example.expected, warning: undefined } };
}

function outcomeOf(
  { placed, outcome }: CheckedExample,
  { stdout, stderr, code, responses }: GhcRun,
): Outcome {
  const { endless, kind } = placed.example;
  const cutShort: Ending = endless
    ? { kind: 'unfinished' }
    : { kind: 'crashed', reason: 'GHC did not finish.' };
  const ran: Ending = code === null ? cutShort : { kind: 'exited', code };
  const ending = kind === 'module' && outcome.ending.kind === 'compiled' ? outcome.ending : ran;
  const unfinished = code === null ? [responses.length - 1] : [];
  return createOutcome(ending, { stdout, stderr, responses, unfinished });
}

function compareMessages(
  { placed, outcome }: CheckedExample,
  ghc: GhcRun,
  wording: boolean,
): [string, string][] {
  if (placed.example.kind === 'transcript') {
    return ghc.compiles
      ? []
      : [['GHC rejects the block that this one loads.', ghc.messages.trim()]];
  }
  const severities = placed.example.expected.warning ? ['error', 'warning'] : ['error'];
  const relevant = (text: string) =>
    splitMessages(messageLines(text)).filter(([header = '']) =>
      severities.some((severity) => header.includes(`: ${severity}:`)),
    );
  const theirs = relevant(ghc.messages);
  const ours = relevant(outcome.messages.map(({ text }) => text).join('\n'));
  const essence = (messages: string[][]) =>
    messages.flatMap((lines) => (wording ? lines : codeAndLine(lines)));
  if (
    essence(theirs).join('\n') === essence(ours).join('\n') &&
    (ghc.compiles || theirs.length > 0)
  )
    return [];
  const list = (messages: string[][]) => messages.map(codeAndLine).join('; ') || 'no message';
  return [[`GHC gives ${list(theirs)}, and we give ${list(ours)}.`, ghc.messages.trim()]];
}

/** Cuts lines before each message's header, and after its last indented line. */
function splitMessages(lines: string[]): string[][] {
  const groups: string[][] = [];
  for (const line of lines) {
    const current = groups.at(-1);
    const continues =
      current && MESSAGE_HEADER.test(current[0] ?? '') && /^(?:\s|\d+ \|)/.test(line);
    if (continues) current.push(line);
    else groups.push([line]);
  }
  return groups;
}

function codeAndLine([header = '']: string[]): string {
  const line = /:\(?(\d+)[:,]/.exec(header)?.[1] ?? '?';
  const severity = header.includes(': warning:') ? 'warning' : 'error';
  return `${severity} ${/GHC-\d+/.exec(header)?.[0] ?? 'without a code'} on line ${line}`;
}

/** A response may word a message, and lay out or name a type, in its own way. */
function differsOnlyInWording(difference: Difference): boolean {
  if (difference.kind !== 'response') return false;
  const essence = (lines: string[]) =>
    splitMessages(lines)
      .map((group) => (MESSAGE_HEADER.test(group[0] ?? '') ? codeAndLine(group) : group.join('\n')))
      .join('\n')
      .replace(/\n +(?=::)/g, ' ')
      .replace(/ :: (.*(?:\n {2,}.*)*)/g, (_all, type: string) => ` :: ${normaliseType(type)}`)
      .split('\n');
  return holds({
    ...difference,
    expected: essence(difference.expected),
    actual: essence(difference.actual),
  });
}
