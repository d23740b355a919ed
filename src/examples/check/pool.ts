import { MessageChannel } from 'node:worker_threads';
import pLimit, { type LimitFunction } from 'p-limit';
import { Tinypool } from 'tinypool';
import type { Limits } from '../limits.ts';
import { createOutcome, type Ending, type Outcome } from '../outcome.ts';
import type { Job, Task } from './worker.ts';

/** The compiler recurses over its input, and a long `do` block or list is a deep one. */
const STACK_MEGABYTES = 64;
/** A thread watches its own memory. V8's limit, for code that never yields, leaves room for the largest array. */
const HEADROOM_MEGABYTES = 2048;
const IDLE_MILLISECONDS = 30_000;
/** The longest delay that `setTimeout` takes. */
const MAX_DELAY = 2 ** 31 - 1;

/** Worker threads that run examples. A thread that has to be ended is replaced. */
export class Pool {
  private readonly threads: Tinypool;
  /** Jobs wait here, since Tinypool starts no thread for its own queue when it has lost one. */
  private readonly admit: LimitFunction;
  /** The jobs whose thread is still starting. */
  private readonly starting = new Set<AbortController>();

  constructor(size: number, limits: Limits) {
    this.admit = pLimit(size);
    this.threads = new Tinypool({
      filename: new URL('./worker.ts', import.meta.url).href,
      minThreads: 0,
      maxThreads: size,
      idleTimeout: IDLE_MILLISECONDS,
      useAtomics: false,
      env: {},
      execArgv: [],
      resourceLimits: {
        maxOldGenerationSizeMb: limits.memory + HEADROOM_MEGABYTES,
        stackSizeMb: STACK_MEGABYTES,
      },
    });
    // A thread that dies as it starts has no job yet, and would leave one waiting for ever.
    this.threads.on('error', (error) => {
      for (const job of this.starting) job.abort(endingOf(error));
    });
  }

  run(job: Job): Promise<Outcome> {
    return this.admit(() => this.runNow(job));
  }

  close(): Promise<void> {
    return this.threads.destroy();
  }

  private async runNow(job: Job): Promise<Outcome> {
    const { port1: listener, port2: started } = new MessageChannel();
    const stop = new AbortController();
    const overTime = () => stop.abort({ kind: 'overLimit', limit: 'time' } satisfies Ending);
    let timer: NodeJS.Timeout | undefined;
    this.starting.add(stop);
    listener.once('message', () => {
      this.starting.delete(stop);
      timer = setTimeout(overTime, Math.min(job.limits.time * 1000, MAX_DELAY));
    });
    try {
      const task: Task = { ...job, started };
      const options = { transferList: [started], signal: stop.signal };
      return (await this.threads.run(task, options)) as Outcome;
    } catch (error) {
      return createOutcome(stop.signal.aborted ? (stop.signal.reason as Ending) : endingOf(error));
    } finally {
      this.starting.delete(stop);
      listener.removeAllListeners('message').close();
      clearTimeout(timer);
    }
  }
}

function endingOf(error: unknown): Ending {
  if (!(error instanceof Error)) return { kind: 'crashed', reason: String(error) };
  const isOutOfMemory = 'code' in error && error.code === 'ERR_WORKER_OUT_OF_MEMORY';
  return isOutOfMemory
    ? { kind: 'overLimit', limit: 'memory' }
    : { kind: 'crashed', reason: error.message };
}
