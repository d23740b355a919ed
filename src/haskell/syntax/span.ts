/** A stretch of source text. Every end is exclusive. */
export interface Span {
  /** Offsets into the source, in UTF-16 code units. */
  start: number;
  end: number;
  /** Counted from 1, as GHC counts them: a code point is one column, and tab stops are 8 apart. */
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** The span of something that no source text stands for. */
export const NO_SPAN: Span = { start: 0, end: 0, line: 0, column: 0, endLine: 0, endColumn: 0 };

/** Where a problem is reported that belongs to a file as a whole. */
export const START_OF_FILE: Span = { ...NO_SPAN, line: 1, column: 1, endLine: 1, endColumn: 1 };

/** The span from the start of `first` to the end of `last`. */
export function joinSpans(first: Span, last: Span): Span {
  return {
    start: first.start,
    end: last.end,
    line: first.line,
    column: first.column,
    endLine: last.endLine,
    endColumn: last.endColumn,
  };
}

/** A place as GHC writes it: `Main.hs:3:5`, `Main.hs:3:5-9` or `Main.hs:(3,5)-(4,1)`. */
export function describeSpan(file: string, { line, column, endLine, endColumn }: Span): string {
  const last = endColumn - 1;
  if (line !== endLine) return `${file}:(${line},${column})-(${endLine},${last})`;
  return last > column ? `${file}:${line}:${column}-${last}` : `${file}:${line}:${column}`;
}
