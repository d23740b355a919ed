import { renderFlat } from '../../../syntax/document-layout.ts';
import type { Id } from '../../../syntax/name.ts';
import type { Frame } from '../../../types/origin.ts';
import { headId, splitApplication } from '../../../types/type.ts';
import type { Type } from '../../../types/type.ts';
import type { FaultOf, Wording } from '../wording.ts';

/** A mismatch between the type of some code and the type that its place expects. */
export interface Situation {
  fault: FaultOf<'mismatch'>;
  actual: Type;
  expected: Type;
  /** The application whose result is at fault, if it is one. */
  result: Extract<Frame, { kind: 'result' }> | null;
  /** The other frames, innermost first. */
  frames: Frame[];
  wording: Wording;
}

/** Gives a hint if it knows the situation. A wrong hint is worse than none, so each is narrow. */
export type Rule = (situation: Situation) => string | null;

/** The last argument of a type such as `IO a`, if its head is the given one. */
export function contentOf(type: Type, head: Id): Type | null {
  return headId(type) === head ? (splitApplication(type).arguments.at(-1) ?? null) : null;
}

export function show(type: Type, { printer }: Wording): string {
  return `‘${renderFlat(printer.type(type))}’`;
}

/** The id of the variable at the head of the application that is at fault. */
export function appliedVariable({ result }: Situation): Id | null {
  return result?.head.kind === 'variable' ? result.head.name.id : null;
}
