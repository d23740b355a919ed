import type { Call, Calls, Command, Failure, Progress, Reply, Settled } from './protocol.ts';

/** How long a job may take to obey Stop before its whole worker is replaced, in milliseconds. */
const STOP_GRACE = 500;

/** What a job needs from its worker's host. */
export interface Link {
  post(message: Call | Command): void;
  release(): void;
  replaceWorker(): void;
}

/** One conversation with a worker. */
export class Job {
  /** False once it is closed, or its worker is lost. */
  isOpen = true;
  private readonly onProgress: (progress: Progress) => void;
  private readonly link: Link;
  private settle: ((settled: Settled<unknown>) => void) | null = null;
  /** The open call, for as long as making it again would show the reader nothing twice. */
  private repeatable: Call | null = null;
  private stopTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(onProgress: (progress: Progress) => void, link: Link) {
    this.onProgress = onProgress;
    this.link = link;
  }

  get isBusy(): boolean {
    return this.settle !== null;
  }

  call<Made extends Call>(call: Made): Promise<Settled<Calls[Made['kind']]['result']>> {
    this.repeatable = call.kind === 'evaluate' ? null : call;
    return new Promise((resolve) => {
      this.settle = resolve as (settled: Settled<unknown>) => void;
      this.post(call);
    });
  }

  sendInput(text: string | null): void {
    this.post({ kind: 'input', text });
  }

  /** Ends the open call. Code that never gives way, such as one huge multiplication, costs the worker. */
  stop(): void {
    if (!this.isBusy) return;
    this.repeatable = null;
    this.post({ kind: 'stop' });
    this.stopTimer ??= setTimeout(() => this.link.replaceWorker(), STOP_GRACE);
  }

  /** Stops the job, silences it, and frees its session. */
  close(): void {
    this.stop();
    this.post({ kind: 'close' });
    this.isOpen = false;
    if (!this.isBusy) this.link.release();
  }

  receive(reply: Reply): void {
    if (reply.kind === 'started' || reply.kind === 'output' || reply.kind === 'wantsInput') {
      if (reply.kind !== 'started') this.repeatable = null;
      if (this.isOpen) this.onProgress(reply);
    } else {
      this.finishCall(reply);
    }
  }

  /** Carries on in a new worker if it can, as a run that was queued behind a stuck one must. */
  changeWorker(): void {
    if (this.repeatable) this.post(this.repeatable);
    else this.lose({ kind: 'terminated' });
  }

  lose(failure: Failure): void {
    this.isOpen = false;
    this.finishCall(failure);
  }

  private post(message: Call | Command): void {
    if (this.isOpen) this.link.post(message);
  }

  private finishCall(settled: Settled<unknown>): void {
    clearTimeout(this.stopTimer);
    this.stopTimer = undefined;
    this.repeatable = null;
    this.settle?.(settled);
    this.settle = null;
    if (!this.isOpen) this.link.release();
  }
}
