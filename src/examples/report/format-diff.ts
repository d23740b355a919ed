import type { DiffLine } from '../compare/align.ts';

/** Colours a piece of a report, or leaves it plain. */
export type Paint = (colour: 'red' | 'green' | 'dim' | 'bold', text: string) => string;

const CONTEXT_LINES = 2;
/** Of each side, so that a long expected text does not crowd out the actual one. */
const MAX_LINES = 30;
const MAX_WIDTH = 160;

const STYLES = {
  same: { sign: ' ', colour: 'dim' },
  expected: { sign: '-', colour: 'red' },
  actual: { sign: '+', colour: 'green' },
} as const;

/** Controls, marks that combine, and every space but the plain one. */
const HARD_TO_SEE = /(?![ \t])[\p{C}\p{Z}\p{M}]/gu;

/** Makes trailing spaces, tabs and other invisible characters visible. */
export function reveal(line: string): string {
  if (line === '') return '⏎';
  const visible = escapeHidden(line).replaceAll('\t', '→');
  const length = visible.trimEnd().length;
  return visible.slice(0, length) + '·'.repeat(visible.length - length);
}

/** Writes as escapes the characters that a terminal would hide, or obey. */
export function escapeHidden(line: string): string {
  return line.replace(HARD_TO_SEE, (character) => {
    return `\\u{${character.codePointAt(0)?.toString(16).toUpperCase()}}`;
  });
}

/** The changed lines with a little context, cut down to what a person will read. */
export function formatDiff(diff: DiffLine[], paint: Paint): string[] {
  const column = firstDifferingColumn(diff);
  const shown = { same: 0, expected: 0, actual: 0 };
  const lines = [`${paint('red', '- expected')}  ${paint('green', '+ actual')}`];
  let skipped = 0;
  const noteSkipped = () => {
    if (skipped > 0)
      lines.push(paint('dim', `  (${skipped} more ${skipped === 1 ? 'line' : 'lines'})`));
    skipped = 0;
  };
  diff.forEach(({ kind, text }, index) => {
    const nearby = diff.slice(Math.max(0, index - CONTEXT_LINES), index + CONTEXT_LINES + 1);
    if (nearby.every((line) => line.kind === 'same') || shown[kind]++ >= MAX_LINES) {
      skipped++;
      return;
    }
    noteSkipped();
    const clipped = clip(text, column);
    const { sign, colour } = STYLES[kind];
    lines.push(
      paint(colour, `${sign} ${kind === 'same' ? escapeHidden(clipped) : reveal(clipped)}`),
    );
  });
  noteSkipped();
  return lines;
}

function firstDifferingColumn(diff: DiffLine[]): number {
  const expected = diff.find(({ kind }) => kind === 'expected')?.text ?? '';
  const actual = diff.find(({ kind }) => kind === 'actual')?.text ?? '';
  let column = 0;
  while (column < expected.length && expected[column] === actual[column]) column++;
  return column;
}

/** The part of a long line round `column`. */
function clip(line: string, column: number): string {
  if (line.length <= MAX_WIDTH) return line;
  const start = Math.max(0, Math.min(column - MAX_WIDTH / 2, line.length - MAX_WIDTH));
  const end = start + MAX_WIDTH;
  return `${start > 0 ? '…' : ''}${line.slice(start, end)}${end < line.length ? '…' : ''}`;
}
