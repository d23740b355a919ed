import {
  compareOutcome,
  type Example,
  type ExampleRun,
  type Exchange,
  runExample,
} from '../../examples/index.ts';
import type { Interpreter } from '../../haskell/index.ts';
import { openedFiles } from './opened-files.ts';
import { OutputBatcher } from './output-batcher.ts';
import { OUTPUT_LIMIT, type Progress, type RunReport } from './protocol.ts';

/** Megabytes of live data. A run may overshoot it severalfold before it is next counted. */
const MEMORY_LIMIT = 256;

/** One run of an example in the worker and, for a transcript, the session that goes on after it. */
export class Run {
  private readonly report: (progress: Progress) => void;
  private readonly output: OutputBatcher;
  private stopper = new AbortController();
  private finished: ExampleRun | null = null;
  /** What is left of the example's own input, or null when the reader types. */
  private replayed: string[] | null = null;
  private receiveInput: ((text: string | null) => void) | null = null;

  constructor(report: (progress: Progress) => void) {
    this.report = report;
    this.output = new OutputBatcher((pieces) => report({ kind: 'output', pieces }));
  }

  async start(interpreter: Interpreter, example: Example, typesInput: boolean): Promise<RunReport> {
    this.report({ kind: 'started' });
    if (!typesInput) this.replayed = example.stdin === '' ? [] : [example.stdin];
    const run = await runExample(interpreter, example, {
      // An endless example is cut short by counting steps, and would take ages if it really slept.
      clock: example.endless ? 'virtual' : 'real',
      limits: { output: OUTPUT_LIMIT },
      countedMemory: MEMORY_LIMIT,
      signal: this.stopper.signal,
      readInput: () => this.readInput(),
      onOutput: (stream, text) => this.output.add(stream, text),
      onInput: (exchange) => this.echo(exchange),
    });
    this.output.flush();
    if (run.outcome.ending.kind === 'crashed') throw new Error(run.outcome.ending.reason);
    this.finished = run;
    this.replayed = null;
    return {
      ending: run.outcome.ending,
      unprinted: run.session ? [] : run.outcome.messages,
      messages: run.outcome.messages,
      files: openedFiles(run),
      matches: compareOutcome(example, run.outcome).length === 0,
      hasSession: run.session !== null,
    };
  }

  async evaluate(input: string): Promise<RunReport> {
    const run = this.finished;
    if (!run?.session) throw new Error('The run has no session.');
    this.stopper = new AbortController();
    const answer = await run.session.evaluate(input, this.stopper.signal);
    this.output.flush();
    return {
      ending: answer.interruption ?? { kind: 'exited', code: 0 },
      unprinted: [],
      messages: answer.messages,
      files: openedFiles(run),
      matches: false,
      hasSession: !answer.hasQuit,
    };
  }

  giveInput(text: string | null): void {
    this.receiveInput?.(text);
    this.receiveInput = null;
  }

  stop(): void {
    this.stopper.abort();
    // An open read must end with nothing, or the session's next one would never ask the reader.
    this.giveInput('');
  }

  private readInput(): string | null | Promise<string | null> {
    if (this.replayed) return this.replayed.pop() ?? null;
    this.output.flush();
    this.report({ kind: 'wantsInput' });
    return new Promise((resolve) => (this.receiveInput = resolve));
  }

  private echo({ lines }: Exchange): void {
    for (const { prompt, text } of lines) this.output.add('input', `${prompt}${text}\n`);
  }
}
