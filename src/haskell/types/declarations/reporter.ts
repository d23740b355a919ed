import type { Span } from '../../syntax/span.ts';
import type { DeclarationFault, DeclarationProblem, Place } from './problems.ts';

export type ReportProblem = (span: Span, problem: DeclarationProblem) => void;

/** Passes faults on, each with the places that enclose it. */
export class Reporter {
  private readonly send: ReportProblem;
  private readonly places: Place[] = [];
  private count = 0;

  constructor(send: ReportProblem) {
    this.send = send;
  }

  /** How many faults have been found so far. */
  get faults(): number {
    return this.count;
  }

  report(span: Span, fault: DeclarationFault): void {
    this.count++;
    this.send(span, { ...fault, places: this.places.toReversed() });
  }

  within<Result>(place: Place, action: () => Result): Result {
    this.places.push(place);
    const result = action();
    this.places.pop();
    return result;
  }

  /** Runs an action, and says whether it found no fault. */
  passes(action: () => void): boolean {
    const before = this.count;
    action();
    return this.count === before;
  }
}
