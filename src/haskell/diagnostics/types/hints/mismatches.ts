/** Our own one-line hints about the mismatches that learners meet most. The first that applies is given. */
import { KNOWN_TYPES, KNOWN_VALUES } from '../../../names/known.ts';
import { chainItems } from '../../../types/origin.ts';
import { areUnifiable } from '../../../types/matching.ts';
import { someType } from '../../../types/traverse.ts';
import { expand, headId } from '../../../types/type.ts';
import type { Type } from '../../../types/type.ts';
import type { FaultOf, Wording } from '../wording.ts';
import { ACTION_RULES } from './actions.ts';
import { APPLICATION_RULES } from './applications.ts';
import { conversionHint, lowerCaseTypeHint } from './conversions.ts';
import { contentOf, show } from './situation.ts';
import type { Rule, Situation } from './situation.ts';

const EXPRESSION_RULES: readonly Rule[] = [
  ...APPLICATION_RULES,
  ...ACTION_RULES,
  wrappedValue,
  infiniteType,
  tooGeneralSignature,
  ({ actual, expected }) => conversionHint(actual, expected),
  ({ fault }) => conversionHint(fault.actual, fault.expected),
];

export function mismatchHint(fault: FaultOf<'mismatch'>, wording: Wording): string | null {
  if (fault.origin.kind !== 'types') return null;
  const { actual, expected } = fault.origin;
  const innermost = wording.site.frames?.item;
  const result = innermost?.kind === 'result' ? innermost : null;
  const frames = chainItems(wording.site.frames).filter((frame) => frame.kind !== 'result');
  const situation: Situation = { fault, actual, expected, result, frames, wording };
  const rules = innermost?.kind === 'pattern' ? [consInBrackets] : EXPRESSION_RULES;
  return rules.reduce<string | null>((hint, rule) => hint ?? rule(situation), null);
}

function consInBrackets({ frames: [inner, outer] }: Situation): string | null {
  if (inner.kind !== 'pattern' || outer?.kind !== 'pattern' || outer.pattern.kind !== 'list')
    return null;
  if (inner.pattern.kind !== 'constructor' || inner.pattern.name.id !== KNOWN_VALUES.cons)
    return null;
  return 'A list with a head and a tail is (x : xs), in parentheses. [x : xs] is a list of one list.';
}

function wrappedValue({ actual, expected }: Situation): string | null {
  if ([actual, expected].some((type) => headId(type) === KNOWN_TYPES.arrow)) return null;
  const [given, wanted] = [actual, expected].map((type) => contentOf(type, KNOWN_TYPES.maybe));
  if (given && !wanted && areUnifiable([given], [expected])) {
    return 'This may be Nothing. Say what happens then, with case, maybe or fromMaybe.';
  }
  return wanted && !given && areUnifiable([wanted], [actual]) ? 'Wrap the value in Just.' : null;
}

function occursWithin(variable: Type, type: Type): boolean {
  const isVariable = variable.kind === 'meta' || variable.kind === 'skolem';
  return isVariable && someType(type, (part) => part === variable);
}

function infiniteType({ fault }: Situation): string | null {
  const [left, right] = [expand(fault.actual), expand(fault.expected)];
  if (!occursWithin(left, right) && !occursWithin(right, left)) return null;
  if (headId(left) === KNOWN_TYPES.list || headId(right) === KNOWN_TYPES.list) {
    return 'One thing is used both as a list and as its element: (:) adds an element, and (++) joins two lists.';
  }
  return 'This type would have to contain itself. Look for a missing argument, or wrap the recursion in a newtype.';
}

function tooGeneralSignature({ fault, wording }: Situation): string | null {
  const skolems = [fault.actual, fault.expected]
    .map(expand)
    .filter((side) => side.kind === 'skolem');
  if (fault.reason.kind !== 'rigid' || skolems.some(({ origin }) => origin.kind !== 'signature'))
    return null;
  const [first, second] = skolems;
  if (second && first.name === second.name) {
    return `Each signature has its own ‘${first.name}’. To share it, begin the outer one with ‘forall ${first.name}.’`;
  }
  return (
    lowerCaseTypeHint(first, wording) ??
    `The signature lets the caller choose ${show(first, wording)}, so the code must work for every choice.`
  );
}
