/** "Couldn't match": two types that must be equal and are not. */
import { KNOWN_CLASSES } from '../../names/known.ts';
import { hang, hsep, nest, quotes, sep, vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { renderFlat } from '../../syntax/document-layout.ts';
import { describeSpan } from '../../syntax/span.ts';
import type { EqualityOrigin } from '../../types/origin.ts';
import type { Assumptions } from '../../types/problems.ts';
import {
  classConstraint,
  equalityConstraint,
  follow,
  headId,
  withoutSynonym,
} from '../../types/type.ts';
import type { Type } from '../../types/type.ts';
import { explainMismatch } from './mismatch-reasons.ts';
import { mismatchHint } from './hints/mismatches.ts';
import { arising, describeGivens } from './origins.ts';
import { relevantBindings } from './relevant-bindings.ts';
import { quotedType } from './wording.ts';
import type { FaultOf, Report, Wording } from './wording.ts';

type Mismatch = FaultOf<'mismatch'>;

/** The parts that differ, in the order in which GHC names them. */
export type Sides = [Type, Type];

export function mismatch(fault: Mismatch, wording: Wording): Report {
  const sides = orient(fault, wording);
  const givens = mayFollowFromGivens(fault) ? fault.assumptions.filter(bringsEqualities) : [];
  const headline =
    givens.length > 0
      ? couldNotDeduce(fault, sides, givens, wording)
      : couldNotMatch(fault, sides, wording);
  const explanation = explainMismatch(fault, sides, wording);
  const plainCode = givens.length > 0 ? '05617' : fault.origin.kind === 'types' ? '83865' : '18872';
  return {
    code: explanation.code ?? plainCode,
    sections: [vcat([headline, explanation.document])],
    supplement: relevantBindings(sides, wording),
    fixes: givens.length > 0 ? suggestSignature(sides) : [],
    hint: mismatchHint(fault, wording),
  };
}

/** A variable or a family comes first, and the other side then keeps its synonym. */
function orient(fault: Mismatch, { site }: Wording): Sides {
  const frame = site.frames?.item;
  // GHC compares a literal pattern with its context the other way round.
  const isLiteral = frame?.kind === 'pattern' && frame.pattern.kind === 'literal';
  const [actual, expected] = isLiteral
    ? [fault.expected, fault.actual]
    : [fault.actual, fault.expected];
  const [left, right] = [actual, expected].map(withoutSynonym);
  if (priority(left) < 0 && priority(right) < 0) return [left, right];
  return priority(right) > priority(left) ? [right, follow(actual)] : [left, follow(expected)];
}

/** Of two variables, the one that is bound further in comes first. */
function priority(type: Type): number {
  if (type.kind === 'meta') return Infinity;
  if (type.kind === 'skolem') return type.level + 1;
  return type.kind === 'family' ? 0 : -1;
}

function mayFollowFromGivens({ reason }: Mismatch): boolean {
  return reason.kind === 'rigid' || reason.kind === 'family';
}

function bringsEqualities({ constraints }: Assumptions): boolean {
  return constraints.some((constraint) => headId(constraint) === KNOWN_CLASSES.equality);
}

/** A match on a GADT can refine only a type that a signature gives. */
function suggestSignature([left]: Sides): Document[] {
  if (left.kind !== 'skolem' || left.origin.kind !== 'inferred') return [];
  const names = left.origin.bindings.map(({ name }) => `‘${name}’`).join(' and ');
  return [`Consider giving ${names} a type signature`];
}

function couldNotDeduce(
  fault: Mismatch,
  sides: Sides,
  givens: Assumptions[],
  wording: Wording,
): Document {
  const heading = hsep(['Could not deduce', quotedType(wording, equalityConstraint(...sides))]);
  const { origin } = fault;
  const isWhole = origin.kind !== 'types' || areWholeTypes(origin, sides, wording);
  return vcat([
    hang(heading, 2, describeOrigin(origin, wording)),
    describeGivens(givens, wording),
    isWhole ? '' : expectedAndActual(origin, wording),
  ]);
}

type TypesOrigin = Extract<EqualityOrigin, { kind: 'types' }>;

function couldNotMatch({ origin, reason }: Mismatch, sides: Sides, wording: Wording): Document {
  if (origin.kind === 'types' && areWholeTypes(origin, sides, wording)) {
    const whole: Sides = [origin.expected, origin.actual];
    return contrast("Couldn't match expected type", 'with actual type', whole, wording);
  }
  const heading =
    reason.kind === 'representation'
      ? contrast("Couldn't match representation of type", 'with that of', sides, wording)
      : contrast("Couldn't match type", 'with', sides, wording);
  if (origin.kind === 'types') return vcat([heading, expectedAndActual(origin, wording)]);
  return hang(heading, 2, describeOrigin(origin, wording));
}

/** Whether the parts that differ read just as the expected and actual types do. */
function areWholeTypes(
  { actual, expected }: TypesOrigin,
  sides: Sides,
  { printer }: Wording,
): boolean {
  const [left, right, ...whole] = [...sides, actual, expected].map((type) =>
    renderFlat(printer.type(type)),
  );
  return whole.includes(left) && whole.includes(right);
}

function isAtomic(type: Type): boolean {
  const current = follow(type);
  if (current.kind === 'synonym' || current.kind === 'family')
    return current.arguments.length === 0;
  return ['constructor', 'variable', 'meta', 'skolem', 'literal'].includes(current.kind);
}

/** Two types in quotes or, if both are compound, one above the other. */
function contrast(first: string, second: string, [left, right]: Sides, wording: Wording): Document {
  const padding = first.length - second.length;
  if (isAtomic(left) || isAtomic(right)) {
    return sep([
      hsep([first, quotedType(wording, left)]),
      nest(padding, hsep([second, quotedType(wording, right)])),
    ]);
  }
  return vcat([
    hsep([`${first}:`, wording.printer.type(left)]),
    nest(padding, hsep([`${second}:`, wording.printer.type(right)])),
  ]);
}

function expectedAndActual({ expected, actual }: TypesOrigin, { printer }: Wording): Document {
  return vcat([
    hsep(['Expected:', printer.type(expected)]),
    hsep(['  Actual:', printer.type(actual)]),
  ]);
}

function describeOrigin(origin: EqualityOrigin, wording: Wording): Document {
  if (origin.kind === 'types') return '';
  if (origin.kind === 'constraint') return arising(origin.origin);
  const wanted = quotedType(wording, origin.constraint);
  const { other } = origin;
  if (other.kind === 'constraint') {
    const both = [hang(wanted, 2, arising(origin.origin)), quotedType(wording, other.type)];
    return vcat(['arising from a functional dependency between constraints:', nest(2, vcat(both))]);
  }
  const { classId, arguments: types, span } = other.instance;
  const head = quotes(wording.printer.independent().type(classConstraint(classId, ...types)));
  const place = span ? describeSpan(wording.file, span) : '<no location info>';
  return vcat([
    'arising from a functional dependency between:',
    nest(2, hang(hsep(['constraint', wanted]), 2, arising(origin.origin))),
    nest(2, hang(hsep(['instance', head]), 2, `at ${place}`)),
  ]);
}
