import type { LimitName } from './limits.ts';

/** Offsets into a block's source, in UTF-16 code units. The end is exclusive. */
export interface Range {
  start: number;
  end: number;
}

/** An error or warning of the compiler, placed in the block that it is about. */
export interface Message extends Range {
  severity: 'error' | 'warning';
  /** GHC's five digits, such as `83865`. */
  code: string | null;
  /** The name of a block in `joined` or `modules`, or null for the example's own source. */
  block: string | null;
  /** Counted from 1 at the block's first line. */
  line: number;
  /** The whole message in GHC's layout. This is what `error` and `warning` are compared with. */
  text: string;
  /** The message without its header and source excerpt. */
  summary: string;
  hint: string | null;
}

/** A variable or constructor in the example's own source. */
export interface NameType extends Range {
  name: string;
  general: string;
  /** The type at this use, when that says more than the general one. */
  atUse: string | null;
}

/** The type inferred for a top-level binding that has no signature. */
export interface Signature {
  /** The offset of the binding in the example's own source. */
  start: number;
  name: string;
  type: string;
}

export type Ending =
  /** The module, or the one that a transcript loads, does not compile. */
  | { kind: 'rejected' }
  /** It compiles and was not run: it has no `main`, or only types were asked for. */
  | { kind: 'compiled' }
  /** A transcript that was played to its end has exited with 0. */
  | { kind: 'exited'; code: number }
  /** An `endless` example was still going when its budget ran out. */
  | { kind: 'unfinished' }
  | { kind: 'stopped' }
  | { kind: 'overLimit'; limit: LimitName }
  /** A fault of the interpreter, not of the example. */
  | { kind: 'crashed'; reason: string };

/** What happened when an example was run. Plain data. */
export interface Outcome {
  ending: Ending;
  messages: Message[];
  names: NameType[];
  signatures: Signature[];
  stdout: string;
  stderr: string;
  /** For a transcript, what each input printed on both streams, in the order of printing. */
  responses: string[];
  /** The indexes of the responses that the budget of an `endless` transcript cut short. */
  unfinished: number[];
}

/** An outcome in which nothing was found or printed, but for what `fields` gives. */
export function createOutcome(ending: Ending, fields: Partial<Outcome> = {}): Outcome {
  return {
    ending,
    messages: [],
    names: [],
    signatures: [],
    stdout: '',
    stderr: '',
    responses: [],
    unfinished: [],
    ...fields,
  };
}
