import type { DiffLine } from '../compare/align.ts';
import type { Difference } from '../compare/compare.ts';
import type { LimitName } from '../limits.ts';

/** One thing that is wrong with a page. `check --json` prints these as they are. */
export interface Failure {
  file: string;
  /** The page's line, counted from 1. */
  line: number;
  kind: Exclude<Difference['kind'], 'interrupted'> | 'limit' | 'crash' | 'format' | 'unreadable';
  message: string;
  /** A compiler message, or advice. */
  detail?: string;
  limit?: LimitName;
  expected?: string;
  actual?: string;
  diff?: DiffLine[];
  /** Whether `check --update` would accept the change. */
  updatable: boolean;
}

export interface PageReport {
  file: string;
  examples: number;
  /** The examples with at least one failure. */
  failed: number;
  unchecked: number;
  /** The examples that `--update` rewrote. */
  updated: number;
  failures: Failure[];
}

export interface Report extends Omit<PageReport, 'file'> {
  ok: boolean;
  pages: number;
  /** The paths that were given and hold no example. */
  emptyPaths: string[];
}
