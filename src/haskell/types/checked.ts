import type { Id } from '../syntax/name.ts';
import type { Span } from '../syntax/span.ts';
import type { Definitions } from './definitions.ts';
import type { ElaboratedModule } from './elaborated.ts';
import type { TypeProblem, TypeWarning } from './problems.ts';
import type { Kind, Type } from './type.ts';

export interface CheckOptions {
  /** The file's name, as run-time messages give it. */
  file: string;
  /** A library's package, as call stacks give it. */
  package?: string;
  /** Typed at GHCi's prompt. */
  interactive: boolean;
  /** Whether to fill `occurrences`. */
  recordTypes: boolean;
}

/** A variable or constructor, where it is bound or used. */
export interface Occurrence {
  span: Span;
  id: Id;
  general: Type;
  /** The type at this use, once instantiated. */
  atUse: Type;
}

export interface InferredSignature {
  id: Id;
  /** The whole binding. */
  span: Span;
  type: Type;
}

/** The result of `checkModule`. Types are there even when there are problems, as far as known. */
export interface CheckedModule {
  definitions: Definitions;
  /** Null when there is a problem. */
  program: ElaboratedModule | null;
  problems: TypeProblem[];
  warnings: TypeWarning[];
  occurrences: Occurrence[];
  /** For each top-level variable without a signature. */
  inferred: InferredSignature[];
  /** The answer to `:type` or `:kind`. For `:kind`, `type` has its families reduced. */
  answer: { type: Type; kind: Kind | null } | null;
}

/** The package that a module is said to be in, by call stacks and generic representations. */
export function packageNameOf(options: CheckOptions): string {
  return options.package ?? (options.interactive ? 'interactive' : 'main');
}
