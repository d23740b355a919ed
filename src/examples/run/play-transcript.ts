import { createOutcome, type Outcome, type Range } from '../outcome.ts';
import { lineAt } from '../source/lines.ts';
import { type Exchange, parseTranscript, transcriptOffset } from '../source/transcript.ts';
import type { Answer, LiveSession } from './live-session.ts';

export interface PlayOptions {
  signal?: AbortSignal;
  /** Called before each input of a transcript is evaluated, so that a console can echo it. */
  onInput?: (exchange: Exchange) => void;
}

/** Types each input of a transcript into a session. */
export async function playTranscript(
  session: LiveSession,
  source: string,
  options: PlayOptions,
): Promise<Outcome> {
  const outcome = createOutcome({ kind: 'exited', code: 0 });
  const { exchanges } = parseTranscript(source);
  for (const exchange of exchanges) {
    options.onInput?.(exchange);
    const answer = await session.evaluate(exchange.input, options.signal);
    addAnswer(outcome, answer, exchange, source);
    if (answer.interruption) outcome.ending = answer.interruption;
    const goesOn = !answer.interruption || answer.interruption.kind === 'unfinished';
    if (answer.hasQuit || !goesOn) break;
  }
  return outcome;
}

function addAnswer(outcome: Outcome, answer: Answer, exchange: Exchange, source: string): void {
  const place = <Found extends Range>(found: Found): Found => ({
    ...found,
    start: transcriptOffset(exchange, found.start),
    end: transcriptOffset(exchange, found.end),
  });
  outcome.responses.push(answer.printed.interleaved);
  outcome.stdout += answer.printed.stdout;
  outcome.stderr += answer.printed.stderr;
  for (const name of answer.names) outcome.names.push(place(name));
  for (const message of answer.messages.map(place)) {
    outcome.messages.push({ ...message, line: lineAt(source, message.start) });
  }
  if (answer.interruption?.kind === 'unfinished')
    outcome.unfinished.push(outcome.responses.length - 1);
}
