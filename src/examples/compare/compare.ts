import type { Example, ExpectationKind } from '../example.ts';
import type { Ending, Message, Outcome } from '../outcome.ts';
import { findPins, pinnedName } from '../source/pins.ts';
import { parseTranscript } from '../source/transcript.ts';
import { type Comparison, holds, messageLines, printedLines } from './expected-text.ts';

/** One way in which an outcome is not what the page says. */
export type Difference =
  | ({ kind: 'text'; fence: ExpectationKind } & Comparison)
  | ({ kind: 'response'; exchange: number } & Comparison)
  | { kind: 'rejected'; errors: Message[] }
  | { kind: 'accepted' }
  | { kind: 'exitCode'; expected: number; actual: number }
  | { kind: 'noMain' }
  | { kind: 'finished' }
  | { kind: 'unanswered'; exchange: number }
  | { kind: 'emptyPin'; line: number }
  | { kind: 'interrupted'; ending: Interruption };

export type Interruption = Extract<Ending, { kind: 'stopped' | 'overLimit' | 'crashed' }>;

const HEAP_OVERFLOW_CODE = 251;

/** Every difference between what an example expects and what happened. None means it matches. */
export function compareOutcome(example: Example, outcome: Outcome): Difference[] {
  const { ending } = outcome;
  if (ending.kind === 'stopped' || ending.kind === 'overLimit' || ending.kind === 'crashed') {
    return [{ kind: 'interrupted', ending }];
  }
  if (hasOverflowed(example, outcome)) {
    return [{ kind: 'interrupted', ending: { kind: 'overLimit', limit: 'memory' } }];
  }
  if (ending.kind === 'rejected' && !example.expected.error) {
    return [{ kind: 'rejected', errors: messagesOf(outcome, 'error') }];
  }
  if (example.kind === 'transcript') return compareTranscript(example, outcome);
  if (example.expected.error && ending.kind !== 'rejected') return [{ kind: 'accepted' }];
  return [...compareMessages(example, outcome), ...compareRun(example, outcome)];
}

/** The `-- ^?` comments that point at no name with a known type. The outcome must have types. */
export function comparePins(example: Example, outcome: Outcome): Difference[] {
  if (example.kind !== 'module') return [];
  return findPins(example.source)
    .filter((pin) => !pinnedName(pin, outcome.names))
    .map(({ line }) => ({ kind: 'emptyPin', line }));
}

/** An outcome's errors or warnings. */
export function messagesOf(outcome: Outcome, severity: Message['severity']): Message[] {
  return outcome.messages.filter((message) => message.severity === severity);
}

/** The runtime refuses an allocation that no limit could allow, and exits as GHC's does. */
function hasOverflowed({ exitCode }: Example, { ending, stderr }: Outcome): boolean {
  const isUnexpected = ending.kind === 'exited' && ending.code !== exitCode;
  return isUnexpected && ending.code === HEAP_OVERFLOW_CODE && stderr.includes('heap overflow');
}

function compareMessages(example: Example, outcome: Outcome): Difference[] {
  return (['error', 'warning'] as const).flatMap((fence) => {
    const expected = example.expected[fence];
    if (!expected) return [];
    const actual = messagesOf(outcome, fence).map(({ text }) => text);
    const comparison = {
      expected: messageLines(expected.text.replace(/^\n+/, '').replace(/\n+$/, '')),
      actual: messageLines(actual.join('\n')),
      exact: expected.exact,
      isPrefix: false,
    };
    const isMet = holds(comparison) && (actual.length > 0 || comparison.expected.length === 0);
    return isMet ? [] : [{ kind: 'text', fence, ...comparison }];
  });
}

function compareRun(example: Example, outcome: Outcome): Difference[] {
  const { ending } = outcome;
  if (ending.kind === 'rejected') return [];
  if (ending.kind === 'compiled') return expectsRun(example) ? [{ kind: 'noMain' }] : [];
  if (example.endless && ending.kind === 'exited') return [{ kind: 'finished' }];
  const differences = [
    ...compareStream(example, 'output', outcome.stdout),
    ...compareStream(example, 'stderr', outcome.stderr),
  ];
  if (ending.kind === 'exited' && ending.code !== example.exitCode) {
    differences.push({ kind: 'exitCode', expected: example.exitCode, actual: ending.code });
  }
  return differences;
}

function expectsRun({ expected, endless, exitCode }: Example): boolean {
  return Boolean(expected.output ?? expected.stderr) || endless || exitCode !== 0;
}

function compareStream(example: Example, fence: 'output' | 'stderr', text: string): Difference[] {
  const expected = example.expected[fence];
  const comparison = {
    expected: printedLines(expected?.text ?? ''),
    actual: printedLines(text),
    exact: expected?.exact ?? false,
    isPrefix: example.endless,
  };
  return holds(comparison) ? [] : [{ kind: 'text', fence, ...comparison }];
}

function compareTranscript(example: Example, outcome: Outcome): Difference[] {
  if (example.endless && outcome.unfinished.length === 0) return [{ kind: 'finished' }];
  return parseTranscript(example.source).exchanges.flatMap(
    ({ response }, exchange): Difference[] => {
      const actual = outcome.responses[exchange];
      if (actual === undefined) return [{ kind: 'unanswered', exchange }];
      const comparison = {
        expected: responseLines(response.join('\n')),
        actual: responseLines(actual),
        exact: example.exact,
        isPrefix: outcome.unfinished.includes(exchange),
      };
      return holds(comparison) ? [] : [{ kind: 'response', exchange, ...comparison }];
    },
  );
}

/** Blank lines before the next prompt only space a transcript out. */
function responseLines(text: string): string[] {
  const lines = messageLines(text);
  while (lines.at(-1) === '') lines.pop();
  return lines;
}
