import { librariesUrl } from 'virtual:thunkbook';
import type {
  Call,
  Calls,
  Command,
  Failure,
  Progress,
  Reply,
  Request,
  Settled,
} from './protocol.ts';

/** How long a job may take to obey Stop before its whole worker is ended, in milliseconds. */
const STOP_GRACE = 500;

/** The page's end of a worker, which starts with the first job and is replaced if it is lost. */
export class WorkerHost {
  private worker: Worker | null = null;
  private readonly jobs = new Map<number, Job>();
  private lastJob = 0;

  openJob(onProgress: (progress: Progress) => void = () => {}): Job {
    const worker = (this.worker ??= this.startWorker());
    const id = ++this.lastJob;
    const job = new Job(onProgress, {
      post: (message) =>
        worker.postMessage({ ...message, job: id, librariesUrl } satisfies Request),
      release: () => this.jobs.delete(id),
      terminate: () => this.end({ kind: 'terminated' }),
    });
    this.jobs.set(id, job);
    return job;
  }

  private startWorker(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<{ job: number } & Reply>) => {
      // A worker remembers each failed download, so only a new one can try again.
      if (data.kind === 'notDownloaded') this.end(data);
      else this.jobs.get(data.job)?.receive(data);
    });
    worker.addEventListener('error', (event: Event) => {
      // A script that cannot be fetched gives a bare event, with no message.
      const hasStarted = event instanceof ErrorEvent;
      this.end(hasStarted ? { kind: 'crashed', reason: event.message } : { kind: 'notDownloaded' });
    });
    return worker;
  }

  private end(failure: Failure): void {
    this.worker?.terminate();
    this.worker = null;
    for (const job of this.jobs.values()) job.lose(failure);
    this.jobs.clear();
  }
}

interface Link {
  post(message: Call | Command): void;
  release(): void;
  terminate(): void;
}

/** One conversation with a worker. */
export class Job {
  /** False once it is closed, or its worker is lost. */
  isOpen = true;
  private readonly onProgress: (progress: Progress) => void;
  private readonly link: Link;
  private settle: ((settled: Settled<unknown>) => void) | null = null;
  private stopTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(onProgress: (progress: Progress) => void, link: Link) {
    this.onProgress = onProgress;
    this.link = link;
  }

  get isBusy(): boolean {
    return this.settle !== null;
  }

  call<Made extends Call>(call: Made): Promise<Settled<Calls[Made['kind']]['result']>> {
    return new Promise((resolve) => {
      this.settle = resolve as (settled: Settled<unknown>) => void;
      this.link.post(call);
    });
  }

  sendInput(text: string | null): void {
    this.link.post({ kind: 'input', text });
  }

  /** Ends the open call. Code that never gives way, such as one huge multiplication, costs the worker. */
  stop(): void {
    if (!this.isBusy) return;
    this.link.post({ kind: 'stop' });
    this.stopTimer ??= setTimeout(() => this.link.terminate(), STOP_GRACE);
  }

  /** Stops the job, silences it, and frees its session. */
  close(): void {
    this.stop();
    this.isOpen = false;
    this.link.post({ kind: 'close' });
    if (!this.isBusy) this.link.release();
  }

  receive(reply: Reply): void {
    if (reply.kind === 'started' || reply.kind === 'output' || reply.kind === 'wantsInput') {
      if (this.isOpen) this.onProgress(reply);
    } else {
      this.finishCall(reply);
    }
  }

  lose(failure: Failure): void {
    this.isOpen = false;
    this.finishCall(failure);
  }

  private finishCall(settled: Settled<unknown>): void {
    clearTimeout(this.stopTimer);
    this.stopTimer = undefined;
    this.settle?.(settled);
    this.settle = null;
    if (!this.isOpen) this.link.release();
  }
}

/** Programs run here. */
export const runningWorker = new WorkerHost();

/** Editors have a worker of their own, so that types still come while a program is busy. */
export const analysingWorker = new WorkerHost();
