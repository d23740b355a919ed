import { align, beginning } from '../compare/align.ts';
import type { Difference } from '../compare/compare.ts';
import { type Comparison, holds, MESSAGE_HEADER, WILDCARD } from '../compare/expected-text.ts';
import { looksLikeInput, parseTranscript } from '../source/transcript.ts';
import type { PageExample } from './page.ts';
import type { PageEditor } from './page-editor.ts';

type TextDifference = Extract<Difference, { kind: 'text' }>;
type ResponseDifference = Extract<Difference, { kind: 'response' }>;

/** New expected text, and whether it needs the option `exact` because the program printed `...`. */
interface Rewrite {
  lines: string[];
  needsExact: boolean;
}

/** Whether a difference is only one of text. Code that stops or starts compiling needs a person. */
export function isUpdatable(difference: Difference): boolean {
  if (difference.kind === 'text')
    return difference.fence !== 'warning' || difference.actual.length > 0;
  if (difference.kind !== 'response') return false;
  const { expected, actual } = difference;
  const isError = (lines: string[]) => lines.some((line) => /^\S.*: error:/.test(line));
  return expected.length === 0 || isError(expected) === isError(actual);
}

/** Rewrites an example's expected text to what happened. */
export function updateExample(
  editor: PageEditor,
  placed: PageExample,
  differences: Difference[],
): void {
  const updatable = differences.filter(isUpdatable);
  for (const difference of updatable) {
    if (difference.kind === 'text') updateCompanion(editor, placed, difference);
  }
  updateResponses(
    editor,
    placed,
    updatable.filter((difference) => difference.kind === 'response'),
  );
}

function updateCompanion(
  editor: PageEditor,
  placed: PageExample,
  difference: TextDifference,
): void {
  const { lines, needsExact } = rewrite(difference);
  const fence = placed.companions.find(({ kind }) => kind === difference.fence)?.fence;
  if (!fence) {
    const above = placed.companions.at(-1)?.fence ?? placed.fence;
    editor.addFence(above, needsExact ? `${difference.fence} exact` : difference.fence, lines);
    return;
  }
  const isMessages = difference.fence === 'error' || difference.fence === 'warning';
  editor.replaceLines(fence, 0, fence.lineCount, isMessages ? spaceMessages(lines) : lines);
  if (needsExact) editor.addOption(fence, 'exact');
}

function updateResponses(
  editor: PageEditor,
  placed: PageExample,
  differences: ResponseDifference[],
): void {
  if (differences.length === 0) return;
  let needsExact = false;
  let usesWildcards = false;
  parseTranscript(placed.example.source).exchanges.forEach(({ line, lines, response }, index) => {
    const difference = differences.find(({ exchange }) => exchange === index);
    if (!difference) {
      usesWildcards ||= response.some(hasWildcard);
      return;
    }
    const rewritten = rewrite(difference);
    const written = spaceMessages(rewritten.lines).map(disguisePrompt);
    needsExact ||= rewritten.needsExact;
    usesWildcards ||= rewritten.lines.some(looksLikeInput);
    usesWildcards ||= !rewritten.needsExact && written.some(hasWildcard);
    const length = response.findLastIndex((text) => text !== '') + 1;
    editor.replaceLines(placed.fence, line + lines.length - 1, length, written);
  });
  if (needsExact && !usesWildcards) editor.addOption(placed.fence, 'exact');
}

/** The actual text, but with each of the author's wildcards kept where it still matches. */
function rewrite(comparison: Comparison): Rewrite {
  const actual = comparison.isPrefix ? beginning(comparison) : comparison.actual;
  const kept = align(comparison).filter(({ kind }) => kind !== 'expected');
  const lines = kept.map(({ text }) => text);
  const printed = new Set(actual);
  const keepsWildcard = lines.some((line) => !printed.has(line));
  if (keepsWildcard && holds({ ...comparison, expected: lines }))
    return { lines, needsExact: false };
  return { lines: actual, needsExact: !comparison.exact && actual.some(hasWildcard) };
}

function hasWildcard(line: string): boolean {
  return line.includes(WILDCARD);
}

function spaceMessages(lines: string[]): string[] {
  return lines.flatMap((line, index) =>
    index > 0 && MESSAGE_HEADER.test(line) ? ['', line] : [line],
  );
}

/** A printed line that starts like a prompt would be read back as an input. */
function disguisePrompt(line: string): string {
  return looksLikeInput(line) ? line.replace(/^[^>]*/, WILDCARD) : line;
}
