import type { Example } from '../../examples/index.ts';
import { runningWorker } from '../worker/host.ts';
import type { Job } from '../worker/job.ts';
import type { Progress, RunReport, Settled } from '../worker/protocol.ts';
import { ConsoleView } from './console-view.ts';
import { InputLine } from './input-line.ts';
import {
  IDLE,
  LOADING,
  RUNNING,
  type Status,
  statusOfEnding,
  statusOfFailure,
  statusOfRun,
  WAITING,
} from './status.ts';

export interface RunRequest {
  example: Example;
  /** Whether the reader types the input, in place of the example's own. */
  typesInput: boolean;
  /** Whether the result should be the one that the page shows. */
  isAsOnPage: boolean;
}

export interface TerminalOwner {
  /** The element within which focus may be moved to the input line. */
  root: HTMLElement;
  /** The example as it stands now, which the prompt loads. */
  currentExample(): Example;
  showStatus(status: Status): void;
  /** Whether the prompt is there before and after any run. Otherwise it follows code with no `main`. */
  hasStandingPrompt: boolean;
}

/** Runs an example in the worker, with a console for its output and input, and a GHCi prompt. */
export class Terminal {
  private readonly input = new InputLine(() => this.stop());
  private readonly view = new ConsoleView(this.input.element);
  readonly element = this.view.element;
  private readonly owner: TerminalOwner;
  private job: Job | null = null;
  /** What the job's session has loaded, as text to compare. Null if it has no session. */
  private loaded: string | null = null;

  constructor(owner: TerminalOwner) {
    this.owner = owner;
    this.reset();
  }

  async run({ example, typesInput, isAsOnPage }: RunRequest): Promise<void> {
    this.reset();
    this.input.pause();
    const job = this.openJob();
    const settled = await job.call({ kind: 'run', example, typesInput });
    if (job !== this.job) return;
    const report = this.conclude(settled, (done) => statusOfRun(done, isAsOnPage));
    if (report?.hasSession) this.loaded = JSON.stringify(sessionFor(example));
    if (report?.ending.kind === 'rejected') this.view.rewind();
    this.input.discard();
    const hasPrompt = report?.hasSession || report?.ending.kind === 'compiled';
    if (hasPrompt || this.owner.hasStandingPrompt) this.prompt();
    else this.input.hide();
  }

  stop(): void {
    this.input.discard();
    if (this.job?.isBusy) this.job.stop();
    else this.prompt();
  }

  /** Puts text at the prompt, for the reader to send. */
  suggest(text: string): void {
    this.input.fill(text);
  }

  /** Ends whatever is running, and empties the console. */
  reset(): void {
    this.closeJob();
    this.view.clear();
    this.input.hide();
    this.owner.showStatus(IDLE);
    if (this.owner.hasStandingPrompt) this.prompt();
  }

  private openJob(): Job {
    this.closeJob();
    this.owner.showStatus(LOADING);
    this.job = runningWorker.openJob((progress) => this.follow(progress));
    return this.job;
  }

  private closeJob(): void {
    this.job?.close();
    this.job = null;
    this.loaded = null;
  }

  private follow(progress: Progress): void {
    switch (progress.kind) {
      case 'started':
        return this.owner.showStatus(RUNNING);
      case 'output':
        return this.view.print(progress.pieces);
      case 'wantsInput':
        return this.askForInput();
    }
  }

  private askForInput(): void {
    this.owner.showStatus(WAITING);
    this.input.readForProgram((line) => {
      if (line === null) this.view.notice('End of input');
      else this.echo(line);
      this.owner.showStatus(RUNNING);
      this.job?.sendInput(line === null ? null : `${line}\n`);
    });
    if (this.owner.root.matches(':focus-within')) this.input.focus();
  }

  private echo(line: string): void {
    this.view.print([{ stream: 'input', text: `${line}\n` }]);
  }

  /** `earlier` holds the lines of a `:{` block that is still open. */
  private prompt(earlier: string[] = []): void {
    const prompt = earlier.length === 0 ? 'ghci>' : 'ghci|';
    this.input.readAtPrompt(prompt, (line) => {
      this.echo(`${prompt} ${line}`);
      const lines = [...earlier, line];
      if (lines[0]?.trim() === ':{' && line.trim() !== ':}') this.prompt(lines);
      else void this.evaluate(lines.join('\n'));
    });
  }

  private async evaluate(input: string): Promise<void> {
    const session = sessionFor(this.owner.currentExample());
    const isCurrent = this.job?.isOpen && this.loaded === JSON.stringify(session);
    if (!isCurrent && this.loaded !== null)
      this.view.notice('A new session starts, with the code as it is now.');
    const job = this.job && isCurrent ? this.job : this.openJob();
    if (!isCurrent) await this.load(job, session);
    if (job === this.job && this.loaded !== null) await this.answer(job, input);
    if (job === this.job) this.prompt();
  }

  private async load(job: Job, session: Example): Promise<void> {
    const settled = await job.call({ kind: 'run', example: session, typesInput: true });
    if (job !== this.job) return;
    const isLoaded = settled.kind === 'done' && settled.result.hasSession;
    if (isLoaded && settled.result.ending.kind === 'exited') this.loaded = JSON.stringify(session);
    else this.conclude(settled, ({ ending }) => statusOfEnding(ending));
  }

  private async answer(job: Job, input: string): Promise<void> {
    this.owner.showStatus(RUNNING);
    const settled = await job.call({ kind: 'evaluate', input });
    if (job !== this.job) return;
    const report = this.conclude(settled, ({ ending }) => statusOfEnding(ending));
    if (report?.hasSession) return;
    this.loaded = null;
    this.view.notice('This session has ended. The next line starts a new one.');
  }

  /** Shows how a call ended, and gives its report if it has one. */
  private conclude(
    settled: Settled<RunReport>,
    statusOf: (report: RunReport) => Status,
  ): RunReport | null {
    const status = settled.kind === 'done' ? statusOf(settled.result) : statusOfFailure(settled);
    if (settled.kind === 'done') this.view.showReport(settled.result);
    if (status.notice) this.view.notice(status.notice);
    this.owner.showStatus(status);
    return settled.kind === 'done' ? settled.result : null;
  }
}

/** An empty transcript that loads what an example defines, or what it loads itself. */
function sessionFor(example: Example): Example {
  const own = example.kind === 'module' ? [{ name: 'Main', source: example.source }] : [];
  const joined = [...example.joined, ...own];
  return {
    ...example,
    kind: 'transcript',
    source: '',
    joined,
    stdin: '',
    endless: false,
    expected: {},
  };
}
