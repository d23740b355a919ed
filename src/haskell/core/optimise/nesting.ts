/**
 * Optimising one definition starts on those that it calls, and the host's stack is small. When they
 * nest too deep, all that are under way are cut short, and taken up again from the innermost outward.
 */

/** Deeper than this, no further definition is started. */
const DEEPEST_START = 160;
/** What starting on a definition is taken to add to the depth. */
const START_DEPTH = 6;
/** Each repeats a round, so without a limit a definition with many callees would take quadratic time. */
const MOST_RESTARTS = 4;

/** Empties the host's stack. It is no `Error`, which would cost a trace. */
const RESTART = Symbol('restart');

export class Nesting<Job> {
  private readonly stack: { depth: number };
  private readonly work: (job: Job) => void;
  private readonly restarts = new Map<Job, number>();
  /** Outermost first. */
  private underWay: Job[] = [];

  /** `work` may be cut short in any call of `makeRoom`, and is then called again for the same job. */
  constructor(stack: { depth: number }, work: (job: Job) => void) {
    this.stack = stack;
    this.work = work;
  }

  /** Finishes a job, when no other is under way. */
  start(first: Job): void {
    const waiting = [first];
    for (let job = waiting.pop(); job !== undefined; job = waiting.pop()) {
      try {
        this.nest(job);
      } catch (thrown) {
        if (thrown !== RESTART) throw thrown;
        this.restarts.set(job, this.restartsOf(job) + 1);
        waiting.push(...this.underWay);
      } finally {
        this.underWay = [];
        this.stack.depth = 0;
      }
    }
  }

  /** Does a job in the middle of another. */
  nest(job: Job): void {
    this.underWay.push(job);
    this.stack.depth += START_DEPTH;
    this.work(job);
    this.stack.depth -= START_DEPTH;
    this.underWay.pop();
  }

  /** Whether another job may be nested. If a restart would make room for one, this does not return. */
  makeRoom(): boolean {
    if (this.stack.depth < DEEPEST_START) return true;
    const [outermost, ...inner] = this.underWay;
    if (inner.length > 0 && this.restartsOf(outermost) < MOST_RESTARTS) throw RESTART;
    return false;
  }

  private restartsOf(job: Job): number {
    return this.restarts.get(job) ?? 0;
  }
}
