import type { Interpreter } from '../../haskell/index.ts';
import type { Example } from '../example.ts';
import { DEFAULT_LIMITS } from '../limits.ts';
import { createOutcome, type Ending, type Outcome } from '../outcome.ts';
import { nestingDepth } from '../source/mask.ts';
import { programOf } from '../source/program.ts';
import { type CompiledProgram, compileProgram } from './compile-example.ts';
import { type LiveSession, openLiveSession } from './live-session.ts';
import { type PlayOptions, playTranscript } from './play-transcript.ts';
import { Sandbox, type SandboxOptions } from './sandbox.ts';

export interface ExampleOptions extends SandboxOptions, PlayOptions {
  /** Whether to fill the outcome's `names` and `signatures`. */
  types?: boolean;
  /** Find messages and types, and run nothing. Of a transcript, only what it loads is checked. */
  checkOnly?: boolean;
}

export interface ExampleRun {
  outcome: Outcome;
  /** A transcript's session, ready for more input. Null for a module, or if loading failed. */
  session: LiveSession | null;
  /** The example's files as they are now. */
  storedFiles: Sandbox['world']['storedFiles'];
}

type Result = Pick<ExampleRun, 'outcome' | 'session'>;

/**
 * Runs an example in a fresh world. The build, the command line and the browser all come through
 * here, so they cannot disagree. It never throws: every fault is an ending of the outcome.
 */
export async function runExample(
  interpreter: Interpreter,
  example: Example,
  options: ExampleOptions = {},
): Promise<ExampleRun> {
  const refusal = refuseSource(example, options);
  let sandbox: Sandbox | undefined;
  const storedFiles = () => sandbox?.world.storedFiles() ?? [];
  if (refusal) return { ...endWith(refusal), storedFiles };
  try {
    sandbox = new Sandbox(example, options);
    return { ...(await runInSandbox(interpreter, example, sandbox, options)), storedFiles };
  } catch (error) {
    return { ...endWith(endingOfFault(error)), storedFiles };
  }
}

async function runInSandbox(
  interpreter: Interpreter,
  example: Example,
  sandbox: Sandbox,
  options: ExampleOptions,
): Promise<Result> {
  const { types = false, checkOnly = false } = options;
  const program = programOf(example);
  const isModule = example.kind === 'module';
  const compileOptions = { types: types && isModule, checkOnly };
  const compiled = program && (await compileProgram(interpreter, example, program, compileOptions));
  if (compiled?.compilation.ok === false) return endWith({ kind: 'rejected' }, compiled.findings);
  if (checkOnly) return endWith({ kind: 'compiled' }, compiled?.findings);
  if (compiled && isModule) return runMain(interpreter, compiled, sandbox, options);
  const session = await openLiveSession(interpreter, example, sandbox, { loaded: compiled, types });
  return { outcome: await playTranscript(session, example.source, options), session };
}

async function runMain(
  interpreter: Interpreter,
  { compilation, findings }: CompiledProgram,
  sandbox: Sandbox,
  { signal }: ExampleOptions,
): Promise<Result> {
  if (!compilation.hasMain) return endWith({ kind: 'compiled' }, findings);
  const { result, printed, interruption } = await sandbox.record(
    (budget) => interpreter.run(compilation, sandbox.world, budget),
    ({ kind }) => kind,
    signal,
  );
  const ending = interruption ?? (result.kind === 'exited' ? result : { kind: 'stopped' });
  return endWith(ending, { ...findings, stdout: printed.stdout, stderr: printed.stderr });
}

function endWith(ending: Ending, fields?: Partial<Outcome>): Result {
  return { outcome: createOutcome(ending, fields), session: null };
}

function refuseSource(example: Example, options: ExampleOptions): Ending | null {
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const sources = [example, ...example.joined, ...example.modules].map(({ source }) => source);
  const size = sources.reduce((total, source) => total + source.length, 0);
  if (size > limits.source) return { kind: 'overLimit', limit: 'source' };
  const isTooDeep = sources.some((source) => nestingDepth(source) > limits.nesting);
  return isTooDeep ? { kind: 'overLimit', limit: 'nesting' } : null;
}

/** Running programs never fill the host's stack, so an overflow is the compiler's, on deep source. */
function endingOfFault(error: unknown): Ending {
  const reason = error instanceof Error ? error.message : String(error);
  const isOverflow = /call stack size|too much recursion/.test(reason);
  return isOverflow ? { kind: 'overLimit', limit: 'nesting' } : { kind: 'crashed', reason };
}
