/** A reader edits and copies a transcript as its inputs alone, without prompts or responses. */
import type { Example } from '../../examples/index.ts';
import { lineAt } from '../../examples/source/lines.ts';
import { parseTranscript } from '../../examples/source/transcript.ts';

const PROMPT = 'ghci> ';
const CONTINUATION = 'ghci| ';

/** The text that stands for an example in the editor. */
export function editableText({ kind, source }: Example): string {
  if (kind === 'module') return source;
  return parseTranscript(source)
    .exchanges.map(({ input }) => input)
    .join('\n');
}

/** The example with the editor's text as its source. It no longer has to be endless. */
export function withText(example: Example, text: string): Example {
  if (example.kind === 'module') return { ...example, source: text, endless: false };
  const lines = text.split('\n');
  const source = promptsOf(lines).map((prompt, index) => prompt + lines[index]);
  return { ...example, source: source.join('\n'), endless: false };
}

/** The prompt in front of each line of input. */
export function promptsOf(lines: string[]): string[] {
  let isInBlock = false;
  return lines.map((line) => {
    const prompt = isInBlock ? CONTINUATION : PROMPT;
    isInBlock = isInBlock ? line.trim() !== ':}' : line.trim() === ':{';
    return prompt;
  });
}

/** Where an offset in the source that `withText` made lies in the editor's text. */
export function editorOffset({ kind, source }: Example, offset: number): number {
  return kind === 'module' ? offset : Math.max(0, offset - PROMPT.length * lineAt(source, offset));
}
