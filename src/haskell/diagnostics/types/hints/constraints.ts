/** Our own one-line hints about missing instances. */
import { KNOWN_CLASSES, KNOWN_TYPES } from '../../../names/known.ts';
import { textOf } from '../../../syntax/name.ts';
import type { Id } from '../../../syntax/name.ts';
import { headId, splitApplication } from '../../../types/type.ts';
import type { Type } from '../../../types/type.ts';
import { NEEDS_PURE } from './actions.ts';
import { everydayType, lowerCaseTypeHint } from './conversions.ts';
import type { FaultOf, Wording } from '../wording.ts';

const { show, read, eq, ord, bounded, num, fractional, floating, integral, realFrac } =
  KNOWN_CLASSES;
const DERIVABLE: readonly Id[] = [show, read, eq, ord, bounded, KNOWN_CLASSES.enum];
const FRACTIONAL: readonly Id[] = [fractional, floating, realFrac];

export function constraintHint(fault: FaultOf<'unsolved'>, wording: Wording): string | null {
  const classId = headId(fault.constraint);
  const type = splitApplication(fault.constraint).arguments.at(0);
  if (classId === null || !type) return null;
  const head = headId(type);
  if (head === null) return lowerCaseTypeHint(type, wording);
  if (head === KNOWN_TYPES.arrow) return functionHint(classId);
  if (head === KNOWN_TYPES.io) return actionHint(classId, fault, wording);
  const definition = wording.environment.type(head);
  const isOwnData = definition?.kind === 'data' && definition.span !== undefined;
  if (isOwnData && DERIVABLE.includes(classId)) {
    return `Add ‘deriving (${textOf(classId)})’ to the declaration of ‘${textOf(head)}’.`;
  }
  return numberHint(classId, type);
}

function functionHint(classId: Id): string {
  return classId === num || classId === fractional
    ? 'A function is used as a number, or a number as a function. Look for a missing argument or operator.'
    : 'This is still a function, so something here is short of an argument.';
}

function actionHint(
  classId: Id,
  { origin }: FaultOf<'unsolved'>,
  { site }: Wording,
): string | null {
  if (origin.kind !== 'literal') {
    const needsResult = DERIVABLE.includes(classId) || classId === num;
    return needsResult
      ? 'This is an action, not its result. Run it first, with ‘<-’ in a do block.'
      : null;
  }
  const frame = site.frames?.item;
  return frame?.kind === 'statement' && frame.statement.kind === 'bind'
    ? '‘<-’ runs an action, and this is a plain value. Name it with ‘let’.'
    : NEEDS_PURE;
}

function numberHint(classId: Id, type: Type): string | null {
  const everyday = everydayType(type);
  if (everyday === 'whole' && FRACTIONAL.includes(classId)) {
    return 'This needs a fractional number. Convert with fromIntegral, or divide whole numbers with div.';
  }
  if (everyday === 'fractional' && classId === integral) {
    return 'This needs a whole number. Convert with round or floor, or divide fractions with (/).';
  }
  if (classId !== num) return null;
  if (everyday === 'string')
    return 'A number is not text: show makes a String of it, and (++) joins Strings.';
  return headId(type) === KNOWN_TYPES.bool
    ? 'A number is not a Bool. Compare it with something.'
    : null;
}
