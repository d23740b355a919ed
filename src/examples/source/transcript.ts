import { lineStarts } from './lines.ts';

/** One line that was typed. */
export interface InputLine {
  prompt: string;
  text: string;
  /** The offset of `text` in the transcript. */
  start: number;
}

/** One input of a transcript, and the response that it is expected to get. */
export interface Exchange {
  /** One line, or all those of a `:{ … :}` block. */
  lines: InputLine[];
  /** The lines without their prompts. */
  input: string;
  response: string[];
  /** The transcript's line, counted from 1, at which the input starts. */
  line: number;
}

export interface Transcript {
  /** The lines before the first prompt. Only blank ones are allowed. */
  preamble: string[];
  exchanges: Exchange[];
}

const PROMPT_NAME = String.raw`(?:ghci|GHCi|λ|(?:Prelude|\*[A-Z][\w.]*)(?: \*?[A-Z][\w.]*)*)`;
const PROMPT = new RegExp(`^${PROMPT_NAME}>(?: |$)`);
const CONTINUATION = new RegExp(String.raw`^${PROMPT_NAME}\|(?: |$)`);

/** Whether a line of a response would be read as an input. */
export function looksLikeInput(line: string): boolean {
  return PROMPT.test(line);
}

/** Whether an input opens `:{` and never closes it. */
export function isUnclosed({ lines }: Pick<Exchange, 'lines'>): boolean {
  return lines[0]?.text.trim() === ':{' && lines.at(-1)?.text.trim() !== ':}';
}

/** Divides the text of a `ghci` block at its prompts. */
export function parseTranscript(source: string): Transcript {
  const transcript: Transcript = { preamble: [], exchanges: [] };
  const starts = lineStarts(source);
  source.split('\n').forEach((text, index) => {
    const current = transcript.exchanges.at(-1);
    const typed = (prompt: string): InputLine => ({
      prompt,
      text: text.slice(prompt.length),
      start: (starts[index] ?? 0) + prompt.length,
    });
    const prompt = PROMPT.exec(text)?.[0];
    if (prompt !== undefined) {
      const first = typed(prompt);
      transcript.exchanges.push({
        lines: [first],
        input: first.text,
        response: [],
        line: index + 1,
      });
    } else if (current && isUnclosed(current)) {
      const next = typed(CONTINUATION.exec(text)?.[0] ?? '');
      current.lines.push(next);
      current.input += `\n${next.text}`;
    } else {
      (current?.response ?? transcript.preamble).push(text);
    }
  });
  return transcript;
}

/** The offset in the transcript of an offset in an exchange's `input`. */
export function transcriptOffset({ lines }: Exchange, offset: number): number {
  let rest = offset;
  let end = 0;
  for (const { text, start } of lines) {
    if (rest <= text.length) return start + rest;
    rest -= text.length + 1;
    end = start + text.length;
  }
  return end;
}
