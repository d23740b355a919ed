/** Literals. One whose type turns out to be primitive becomes a constant, and costs nothing. */
import { KNOWN_CLASSES, KNOWN_TYPES, KNOWN_VALUES } from '../../names/known.ts';
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { Literal, Rebound } from '../../syntax/tree.ts';
import type { Constant, Term, TermPattern } from '../elaborated.ts';
import type { ConstraintOrigin } from '../origin.ts';
import {
  apply,
  applyEvidence,
  integerTerm,
  lambda,
  stringTerm,
  TRUE_PATTERN,
  variable,
} from '../terms.ts';
import {
  BOOL,
  CHAR,
  classConstraint,
  constructorType,
  expand,
  headId,
  INTEGER,
  isConstructor,
  listType,
} from '../type.ts';
import type { Type } from '../type.ts';
import type { Checker } from './checker.ts';
import { checking, expectedType, meet } from './expected.ts';
import type { Expected } from './expected.ts';
import { applySyntax } from './syntax-operators.ts';

/** A literal with any minus sign before it. */
export interface SignedLiteral {
  span: Span;
  literal: Literal;
  negated: boolean;
  rebound?: Rebound;
}

type Text = Extract<Literal, { kind: 'char' | 'string' }>;
type Overloadable = Exclude<Literal, { kind: 'char' }>;

const CONVERSIONS = {
  integer: { classId: KNOWN_CLASSES.num, name: 'fromInteger', from: INTEGER },
  fractional: {
    classId: KNOWN_CLASSES.fractional,
    name: 'fromRational',
    from: { kind: 'application', head: constructorType(KNOWN_TYPES.ratio), argument: INTEGER },
  },
  string: { classId: KNOWN_CLASSES.isString, name: 'fromString', from: listType(CHAR) },
} as const;

function integerAt(typeId: Id | null, value: bigint): bigint | null {
  switch (typeId) {
    case KNOWN_TYPES.integer:
      return value;
    case KNOWN_TYPES.int:
      return BigInt.asIntN(64, value);
    case KNOWN_TYPES.word:
      return BigInt.asUintN(64, value);
    case KNOWN_TYPES.natural:
      return value < 0n ? null : value;
    default:
      return null;
  }
}

function isString(type: Type): boolean {
  const list = expand(type);
  return (
    list.kind === 'application' &&
    headId(list) === KNOWN_TYPES.list &&
    isConstructor(list.argument, KNOWN_TYPES.char)
  );
}

function constantAt(literal: Overloadable, negated: boolean, type: Type): Constant | null {
  if (literal.kind === 'string')
    return isString(type) ? { kind: 'string', value: literal.value } : null;
  const typeId = headId(type);
  if (typeId === KNOWN_TYPES.double || typeId === KNOWN_TYPES.float) {
    const size = Number(
      literal.kind === 'integer' ? literal.value : `${literal.mantissa}e${literal.exponent}`,
    );
    const value = negated ? -size : size;
    return { kind: 'double', value: typeId === KNOWN_TYPES.float ? Math.fround(value) : value };
  }
  if (literal.kind === 'fractional') return null;
  const value = integerAt(typeId, negated ? -literal.value : literal.value);
  return value === null ? null : { kind: 'integer', value };
}

/** The `Integer`, `Rational` or `String` that a literal is converted from. */
function sourceTerm(literal: Overloadable): Term {
  if (literal.kind === 'integer') return integerTerm(literal.value);
  if (literal.kind === 'string') return stringTerm(literal.value);
  const scale = 10n ** BigInt(Math.abs(literal.exponent));
  let [numerator, denominator] =
    literal.exponent < 0 ? [literal.mantissa, scale] : [literal.mantissa * scale, 1n];
  for (const factor of [2n, 5n]) {
    while (denominator % factor === 0n && numerator % factor === 0n) {
      numerator /= factor;
      denominator /= factor;
    }
  }
  const shape = {
    id: KNOWN_VALUES.ratio,
    tag: 0,
    siblings: 1,
    strict: [true, true],
    isNewtype: false,
  };
  return apply({ kind: 'constructor', shape }, integerTerm(numerator), integerTerm(denominator));
}

function checkText(checker: Checker, literal: Text, expected: Expected, span: Span): Constant {
  if (literal.kind === 'char') {
    meet(checker, CHAR, expected, span);
    return { kind: 'char', value: literal.value };
  }
  const expansion = listType(CHAR);
  const named: Type = { kind: 'synonym', id: KNOWN_TYPES.string, arguments: [], expansion };
  meet(checker, checker.environment.type(KNOWN_TYPES.string) ? named : expansion, expected, span);
  return { kind: 'string', value: literal.value };
}

function checkRebound(
  checker: Checker,
  signed: SignedLiteral,
  literal: Overloadable,
  expected: Expected,
): Term {
  const { span, rebound, negated } = signed;
  const origin = { kind: 'literal', literal } as const;
  const negation = negated
    ? applySyntax(checker, rebound?.negate ?? KNOWN_VALUES.negate, 1, expected, origin, span)
    : null;
  const { name, from } = CONVERSIONS[literal.kind];
  const target = negation ? checking(negation.parameters[0]) : expected;
  const conversion = applySyntax(
    checker,
    rebound?.[name] ?? KNOWN_VALUES[name],
    1,
    target,
    origin,
    span,
  );
  checker.unify(from, conversion.parameters[0], span);
  const converted = apply(conversion.term, sourceTerm(literal));
  return negation ? apply(negation.term, converted) : converted;
}

/** Asks for the class that converts a literal. Gives a way to build the conversion, if it is needed. */
function wantConversion(
  checker: Checker,
  signed: SignedLiteral,
  literal: Overloadable,
  type: Type,
): () => Term {
  const { classId, name } = CONVERSIONS[literal.kind];
  const method = (id: Id, owner: Id, origin: ConstraintOrigin): Term =>
    applyEvidence(variable(id), [checker.want(classConstraint(owner, type), origin, signed.span)]);
  const negate = signed.negated
    ? method(KNOWN_VALUES.negate, KNOWN_CLASSES.num, { kind: 'negation' })
    : null;
  const convert = method(KNOWN_VALUES[name], classId, { kind: 'literal', literal });
  return () => {
    const converted = apply(convert, sourceTerm(literal));
    return negate ? apply(negate, converted) : converted;
  };
}

export function checkLiteral(checker: Checker, signed: SignedLiteral, expected: Expected): Term {
  const { literal, negated } = signed;
  if (
    literal.kind === 'char' ||
    (literal.kind === 'string' && !checker.hasExtension('OverloadedStrings'))
  ) {
    return { kind: 'constant', constant: checkText(checker, literal, expected, signed.span) };
  }
  if (signed.rebound) return checkRebound(checker, signed, literal, expected);
  const type = expectedType(checker, expected, 'a');
  const asConstant = (): Term | null => {
    const constant = constantAt(literal, negated, type);
    return constant && { kind: 'constant', constant };
  };
  const known = asConstant();
  if (known) return known;
  const conversion = wantConversion(checker, signed, literal, type);
  return { kind: 'deferred', resolve: () => asConstant() ?? conversion() };
}

/** An overloaded literal matches a value that is `==` to it (Report 3.17.2). */
export function checkLiteralPattern(
  checker: Checker,
  signed: SignedLiteral,
  expected: Expected,
): TermPattern {
  const { literal, negated, rebound, span } = signed;
  if (
    literal.kind === 'char' ||
    (literal.kind === 'string' && !checker.hasExtension('OverloadedStrings'))
  ) {
    return { kind: 'constant', constant: checkText(checker, literal, expected, span) };
  }
  const type = expectedType(checker, expected, 'a');
  const asConstant = (): TermPattern | null => {
    const constant = rebound ? null : constantAt(literal, negated, type);
    return constant && { kind: 'constant', constant };
  };
  const known = asConstant();
  if (known) return known;
  const origin = { kind: 'literal', literal } as const;
  const equals = applySyntax(
    checker,
    rebound?.['=='] ?? KNOWN_VALUES.equals,
    2,
    checking(BOOL),
    origin,
    span,
  );
  checker.unify(equals.parameters[0], type, span);
  const value = checkLiteral(checker, signed, checking(equals.parameters[1]));
  const subject = checker.freshId('subject');
  const view = lambda([subject], apply(equals.term, variable(subject), value));
  return {
    kind: 'deferred',
    resolve: () => asConstant() ?? { kind: 'view', view, inner: TRUE_PATTERN },
  };
}
