/** The messages between a page and its worker. Each belongs to a job: one run, with its session. */
import type { Ending, Example, Message, Outcome, Stream } from '../../examples/index.ts';

/** A run is ended once it has printed this many characters. More would make the page sluggish. */
export const OUTPUT_LIMIT = 100_000;

/** A file that a program has read or written. */
export interface OpenedFile {
  path: string;
  size: number;
  wasWritten: boolean;
  /** Its first `OUTPUT_LIMIT` bytes, or null if they are not text. */
  text: string | null;
}

export interface RunReport {
  ending: Ending;
  /** The errors and warnings, when they are not in the output already, as GHCi's are. */
  unprinted: Message[];
  messages: Message[];
  files: OpenedFile[];
  /** Whether the example did what it is expected to. */
  matches: boolean;
  /** Whether the job can go on with `evaluate`. */
  hasSession: boolean;
}

export type Analysis = Pick<Outcome, 'messages' | 'names' | 'signatures'>;

/** The requests that are answered. A job has at most one of them open at a time. */
export interface Calls {
  run: { request: { example: Example; typesInput: boolean }; result: RunReport };
  evaluate: { request: { input: string }; result: RunReport };
  analyse: { request: { example: Example }; result: Analysis };
  /** Null if the source does not parse. */
  removeDo: { request: { source: string; joined: string[] }; result: string | null };
}

export type Call = { [Kind in keyof Calls]: { kind: Kind } & Calls[Kind]['request'] }[keyof Calls];

export type Command =
  /** Text for a program that waits for input, or null for the end of input. */
  { kind: 'input'; text: string | null } | { kind: 'stop' } | { kind: 'close' };

export type Request = { job: number; librariesUrl: string } & (Call | Command);

export interface Piece {
  /** `input` echoes what a transcript typed. */
  stream: Stream | 'input';
  text: string;
}

export type Progress =
  { kind: 'started' } | { kind: 'output'; pieces: Piece[] } | { kind: 'wantsInput' };

export type Failure =
  | { kind: 'notDownloaded' }
  | { kind: 'crashed'; reason: string }
  /** The page ended the worker, since a job would not stop. */
  | { kind: 'terminated' };

export type Settled<Result> = { kind: 'done'; result: Result } | Failure;

export type Reply = Progress | Settled<Calls[keyof Calls]['result']>;
