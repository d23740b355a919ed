import { createMemoryWorld, type RunOptions } from '../../haskell/index.ts';
import type { Example } from '../example.ts';
import { DEFAULT_LIMITS, ENDLESS_STEPS, type Limits } from '../limits.ts';
import type { Ending } from '../outcome.ts';
import { MAIN_FILE } from '../source/program.ts';

export type Stream = 'stdout' | 'stderr';

export interface SandboxOptions {
  /** Receives output as it is printed, up to the output limit. */
  onOutput?: (stream: Stream, text: string) => void;
  /** Live input, in place of the example's `stdin`: the next piece of text, or null at its end. */
  readInput?: () => string | null | Promise<string | null>;
  /** Under the virtual clock, the default, `threadDelay` takes no time. */
  clock?: 'virtual' | 'real';
  /** Time and memory are for the host to hold, by ending the worker. */
  limits?: Partial<Pick<Limits, 'output' | 'source' | 'nesting'>>;
  /** Megabytes of live data, counted by the runtime, for a host that cannot limit its heap. */
  countedMemory?: number;
}

/** What one run, or one input of a session, printed. */
export interface Printed {
  stdout: string;
  stderr: string;
  /** Both streams, in the order of printing. */
  interleaved: string;
}

export interface Recording<Result> {
  result: Result;
  printed: Printed;
  /** Why the run did not come to its own end, or null if it did. */
  interruption: Ending | null;
}

/** The world of one example, which records what is printed and stops a run that prints too much. */
export class Sandbox {
  readonly world: ReturnType<typeof createMemoryWorld>;
  private readonly endless: boolean;
  private readonly options: SandboxOptions;
  private printed: Printed = { stdout: '', stderr: '', interleaved: '' };
  private overflow = new AbortController();

  constructor(example: Example, options: SandboxOptions) {
    this.endless = example.endless;
    this.options = options;
    this.world = createMemoryWorld({
      stdin: options.readInput ?? example.stdin,
      files: example.files,
      arguments: example.arguments,
      programName: example.kind === 'module' ? MAIN_FILE : '<interactive>',
      clock: options.clock ?? 'virtual',
      onOutput: (stream, text) => this.print(stream, text),
    });
  }

  /** Calls `run` with this example's budget. `statusOf` says how its result ended. */
  async record<Result>(
    run: (options: RunOptions) => Promise<Result>,
    statusOf: (result: Result) => string,
    stop?: AbortSignal,
  ): Promise<Recording<Result>> {
    this.printed = { stdout: '', stderr: '', interleaved: '' };
    this.overflow = new AbortController();
    const signal = stop ? AbortSignal.any([stop, this.overflow.signal]) : this.overflow.signal;
    const maxSteps = this.endless ? ENDLESS_STEPS : undefined;
    const result = await run({ signal, maxSteps, memory: this.memoryLimit() });
    return { result, printed: this.printed, interruption: this.interruption(statusOf(result)) };
  }

  private memoryLimit(): RunOptions['memory'] {
    const megabytes = this.options.countedMemory;
    if (megabytes === undefined) return undefined;
    return { bytes: megabytes * 2 ** 20, onExceeded: () => this.overflow.abort('memory') };
  }

  private interruption(status: string): Ending | null {
    if (status === 'outOfSteps') return { kind: 'unfinished' };
    if (!this.overflow.signal.aborted) return status === 'stopped' ? { kind: 'stopped' } : null;
    if (this.overflow.signal.reason === 'memory') return { kind: 'overLimit', limit: 'memory' };
    const isStillGoing = this.endless && status === 'stopped';
    return isStillGoing ? { kind: 'unfinished' } : { kind: 'overLimit', limit: 'output' };
  }

  private print(stream: Stream, text: string): void {
    const limit = this.options.limits?.output ?? DEFAULT_LIMITS.output;
    const kept = text.slice(0, limit - this.printed.interleaved.length);
    this.printed[stream] += kept;
    this.printed.interleaved += kept;
    if (kept !== '') this.options.onOutput?.(stream, kept);
    if (kept.length < text.length) this.overflow.abort();
  }
}
