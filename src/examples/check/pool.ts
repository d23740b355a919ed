import { MessageChannel } from 'node:worker_threads';
import { Tinypool } from 'tinypool';
import type { Limits } from '../limits.ts';
import { createOutcome, type Ending, type Outcome } from '../outcome.ts';
import type { Job, Task } from './worker.ts';

/** The compiler recurses over its input, and a long `do` block or list is a deep one. */
const STACK_MEGABYTES = 64;
const IDLE_MILLISECONDS = 30_000;
/** The longest delay that `setTimeout` takes. */
const MAX_DELAY = 2 ** 31 - 1;

/** Worker threads that run examples. A thread that goes over its time or memory is replaced. */
export class Pool {
  private readonly threads: Tinypool;

  constructor(size: number, limits: Limits) {
    this.threads = new Tinypool({
      filename: new URL('./worker.ts', import.meta.url).href,
      minThreads: 0,
      maxThreads: size,
      idleTimeout: IDLE_MILLISECONDS,
      useAtomics: false,
      env: {},
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: limits.memory, stackSizeMb: STACK_MEGABYTES },
    });
  }

  async run(job: Job): Promise<Outcome> {
    const { port1: listener, port2: started } = new MessageChannel();
    const timeout = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    listener.once('message', () => {
      timer = setTimeout(() => timeout.abort(), Math.min(job.limits.time * 1000, MAX_DELAY));
    });
    try {
      const task: Task = { ...job, started };
      const options = { transferList: [started], signal: timeout.signal };
      return (await this.threads.run(task, options)) as Outcome;
    } catch (error) {
      return createOutcome(
        timeout.signal.aborted ? { kind: 'overLimit', limit: 'time' } : endingOf(error),
      );
    } finally {
      listener.removeAllListeners('message').close();
      clearTimeout(timer);
    }
  }

  close(): Promise<void> {
    return this.threads.destroy();
  }
}

function endingOf(error: unknown): Ending {
  if (!(error instanceof Error)) return { kind: 'crashed', reason: String(error) };
  const isOutOfMemory = 'code' in error && error.code === 'ERR_WORKER_OUT_OF_MEMORY';
  return isOutOfMemory
    ? { kind: 'overLimit', limit: 'memory' }
    : { kind: 'crashed', reason: error.message };
}
