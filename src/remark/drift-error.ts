import { resolve } from 'node:path';
import type { Failure } from '../examples/report/failure.ts';
import { formatFailures } from '../examples/report/format-report.ts';

/** Examples are not as their pages say. The fields are those that Astro and Vite look for. */
export class DriftError extends Error {
  override readonly name = 'DriftError';
  override readonly stack: string;
  readonly title = 'An example is not as its page says';
  readonly loc: { file: string; line: number; column: number };
  readonly line: number;
  readonly column = 1;
  readonly #failures: Failure[];

  constructor(failures: Failure[], closing?: string) {
    super([formatFailures(failures), closing].filter(Boolean).join('\n\n'));
    this.#failures = failures;
    this.line = failures[0]?.line ?? 1;
    this.loc = { file: resolve(failures[0]?.file ?? ''), line: this.line, column: this.column };
    // The frames of the checker would only bury the report.
    this.stack = `${this.name}: ${this.message}\n    at ${this.loc.file}:${this.line}:${this.column}`;
  }

  /** Not a field, which logging the error would print after the report. */
  get failures(): Failure[] {
    return this.#failures;
  }
}
