/** The types of the interpreter's public face. `index.ts` exports them with their implementation. */
import type { Diagnostic } from './diagnostics/diagnostic.ts';
import type { World } from './runtime/world.ts';
import type { Span } from './syntax/span.ts';

/** Reads a file of the compiled libraries, by its name in their folder. */
export type LibraryReader = (name: string) => Promise<string>;

export interface SourceFile {
  /** As messages give it, such as `Main.hs`. */
  name: string;
  text: string;
}

export interface CompileOptions {
  /** Finds a module of the user's own. It is asked before the libraries. */
  findModule?: (module: string) => SourceFile | null | Promise<SourceFile | null>;
  /** Whether to fill `names` and `signatures`. */
  types?: boolean;
  /** Stop after type checking. The result cannot be run. */
  checkOnly?: boolean;
  /** On by default. */
  optimise?: boolean;
}

export interface SessionOptions extends CompileOptions {
  /** Finds the file that `:load` names. */
  findFile?: (path: string) => SourceFile | null | Promise<SourceFile | null>;
  /** Whether errors are written with our hints. */
  hints?: boolean;
  /** Whether `:load` says how it went, as GHCi does without `-v0`. */
  verbose?: boolean;
}

/** A variable or constructor in the source, with its types as GHCi would print them. */
export interface TypedName {
  span: Span;
  name: string;
  general: string;
  /** The type at this use, when that says more than the general one. */
  atUse: string | null;
}

/** The signature inferred for a top-level binding that has none. */
export interface InferredType {
  /** The whole binding. */
  span: Span;
  /** An operator is in parentheses. */
  name: string;
  type: string;
}

export interface Compilation {
  /** Whether there is no error. */
  ok: boolean;
  moduleName: string;
  hasMain: boolean;
  diagnostics: Diagnostic[];
  /** Every file that was compiled, the given one first. */
  sources: SourceFile[];
  /** These two cover the given file, and are there after a type error too, as far as known. */
  names: TypedName[];
  signatures: InferredType[];
}

export interface RunOptions {
  /** Ends the run as `stopped`. A running program gives way to the host often enough to notice. */
  signal?: AbortSignal;
  /** Ends the run as `outOfSteps`. Steps are counted the same way on every machine. */
  maxSteps?: number;
  /** For a host that cannot limit its own heap. It slows a program that holds much data. */
  memory?: MemoryLimit;
}

export interface MemoryLimit {
  bytes: number;
  /** Called when the program is found to hold more. It goes on, unless this aborts its signal. */
  onExceeded(): void;
}

export type RunResult =
  { kind: 'exited'; code: number } | { kind: 'stopped' } | { kind: 'outOfSteps' };

export interface Reply {
  /** Already written to the world's stderr, in GHC's layout. */
  diagnostics: Diagnostic[];
  /** The names in the input, when the session was opened with `types`. */
  names: TypedName[];
  outcome: 'done' | 'quit' | 'stopped' | 'outOfSteps';
}

/** A GHCi session. Responses go to its world's stdout and stderr, as GHCi's do. */
export interface Session {
  /** Brings the whole top level of a compiled module into scope, as `:load` does. */
  load(compilation: Compilation): Promise<void>;
  /** One line, or a whole `:{ … :}` block with those two lines. */
  evaluate(input: string, options?: RunOptions): Promise<Reply>;
  /** The next line of the world's input, which statements read too. Null at its end. */
  readLine(): Promise<string | null>;
  /** Whether, after `:set +m`, this line begins an input that goes on up to an empty line. */
  opensBlock(line: string): boolean;
  /** What `:set prompt` last said. */
  promptText(): string;
  /** The names in scope that start with `prefix`. */
  complete(prefix: string): string[];
}

/** Keeps decoded libraries between calls, and nothing else. */
export interface Interpreter {
  compile(source: SourceFile, options?: CompileOptions): Promise<Compilation>;
  /** Runs `main`. An uncaught exception is reported on stderr, with exit code 1. */
  run(compilation: Compilation, world: World, options?: RunOptions): Promise<RunResult>;
  openSession(world: World, options?: SessionOptions): Promise<Session>;
}
