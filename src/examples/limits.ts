/** What one example may use. */
export interface Limits {
  /** Seconds, for compiling and running together. */
  time: number;
  /** Megabytes of heap. */
  memory: number;
  /** Characters, on stdout and stderr together. */
  output: number;
  /** Characters of source, with the blocks that it depends on. */
  source: number;
  /** Brackets open at once in the source. */
  nesting: number;
}

export type LimitName = keyof Limits;

export const DEFAULT_LIMITS: Limits = {
  time: 10,
  memory: 512,
  output: 1_000_000,
  source: 1_000_000,
  nesting: 200,
};

export const LIMIT_UNITS: Record<LimitName, string> = {
  time: 's',
  memory: 'MB',
  output: 'characters',
  source: 'characters',
  nesting: 'levels',
};

/** The steps within which an `endless` example must not finish. */
export const ENDLESS_STEPS = 1_000_000;
