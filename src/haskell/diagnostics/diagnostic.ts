import type { Span } from '../syntax/span.ts';

/** An error or a warning, worded but not yet placed in its file. Plain data. */
export interface Diagnostic {
  severity: 'error' | 'warning';
  /** GHC's five digits, such as `83865`, where GHC 9.6.6 gives the fault a code. */
  code: string | null;
  /** The flag that governs a warning, such as `-Wtabs`. */
  flag: string | null;
  file: string;
  span: Span;
  /** The lines that GHC prints between the header and the source excerpt, without their indent. */
  message: string[];
  /** One plain line of our own about a common mistake. GHC has no counterpart. */
  hint: string | null;
}
