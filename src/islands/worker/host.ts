import { librariesUrl } from 'virtual:thunkbook';
import { Job } from './job.ts';
import type { Failure, Progress, Reply, Request } from './protocol.ts';

/** The page's end of a worker, which starts with the first call and is replaced if it is lost. */
class WorkerHost {
  private worker: Worker | null = null;
  private readonly jobs = new Map<number, Job>();
  private lastJob = 0;

  openJob(onProgress: (progress: Progress) => void = () => {}): Job {
    const id = ++this.lastJob;
    const job = new Job(onProgress, {
      post: (message) => this.post({ ...message, job: id, librariesUrl }),
      release: () => this.jobs.delete(id),
      replaceWorker: () => this.replaceWorker(),
    });
    this.jobs.set(id, job);
    return job;
  }

  private post(request: Request): void {
    this.worker ??= this.startWorker();
    this.worker.postMessage(request);
  }

  private startWorker(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<{ job: number } & Reply>) => {
      // A worker remembers each failed download, so only a new one can try again.
      if (data.kind === 'notDownloaded') this.fail(data);
      else this.jobs.get(data.job)?.receive(data);
    };
    worker.onerror = (event: Event) => {
      // A script that cannot be fetched gives a bare event, with no message.
      const hasStarted = event instanceof ErrorEvent;
      this.fail(
        hasStarted ? { kind: 'crashed', reason: event.message } : { kind: 'notDownloaded' },
      );
    };
    return worker;
  }

  private replaceWorker(): void {
    this.endWorker();
    for (const job of this.jobs.values()) job.changeWorker();
  }

  private fail(failure: Failure): void {
    this.endWorker();
    for (const job of this.jobs.values()) job.lose(failure);
  }

  private endWorker(): void {
    if (!this.worker) return;
    this.worker.onmessage = this.worker.onerror = null;
    this.worker.terminate();
    this.worker = null;
  }
}

/** Programs run here. */
export const runningWorker = new WorkerHost();

/** Editors have a worker of their own, so that types still come while a program is busy. */
export const analysingWorker = new WorkerHost();
