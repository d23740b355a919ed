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
