/** Where rigid variables, assumptions and constraints come from: the stuff of error messages. */
import type { Id } from '../syntax/name.ts';
import type { Span } from '../syntax/span.ts';
import type { Type } from './type.ts';

/** What bound a rigid type variable, or gave an assumption. */
export type SkolemOrigin = { span: Span } & (
  | { kind: 'signature'; name: string; type: Type }
  | { kind: 'annotation'; type: Type }
  /** An argument of a higher-rank function. */
  | { kind: 'expected'; type: Type }
  | { kind: 'inferred'; bindings: { name: string; type: Type }[] }
  | { kind: 'constructor'; id: Id; type: Type }
  | { kind: 'instance' }
  | { kind: 'deriving'; head: Type }
  | { kind: 'class'; id: Id }
  /** A kind variable, or a parameter, of the declaration of a type. */
  | { kind: 'declaration'; name: string }
);
