/**
 * Patterns. Their variables, and the assumptions of an existential or GADT constructor, stay in
 * force until the enclosing `scoped` ends.
 */
import { tupleId } from '../../names/known.ts';
import type { Span } from '../../syntax/span.ts';
import type { Pattern } from '../../syntax/tree.ts';
import type { Signature } from '../../syntax/type-tree.ts';
import type { TermPattern } from '../elaborated.ts';
import {
  applyEvidence,
  lambda,
  listPattern,
  tuplePattern,
  variable,
  variablePattern,
  WILDCARD,
} from '../terms.ts';
import { skolemsOf } from '../traverse.ts';
import { expand, tupleType } from '../type.ts';
import type { Type } from '../type.ts';
import type { Checker } from './checker.ts';
import { checkConstructorPattern } from './constructor-patterns.ts';
import { checking, expectedType, meet } from './expected.ts';
import type { Expected } from './expected.ts';
import { elementType, inferExpression, knownParts, tupleMetas } from './expressions.ts';
import { patternFailure } from './failures.ts';
import { checkLiteralPattern } from './literals.ts';
import { instantiate, subsume } from './polymorphism.ts';
import { asFunction } from './syntax-operators.ts';

export type PatternOf<Kind extends Pattern['kind']> = Extract<Pattern, { kind: Kind }>;

/** How a pattern is matched: at once, under `~`, or as the left side of a binding. */
export type Matching = 'strict' | 'lazy' | 'binding';

export function checkPattern(
  checker: Checker,
  pattern: Pattern,
  expected: Expected,
  matching: Matching = 'strict',
): TermPattern {
  switch (pattern.kind) {
    case 'wildcard':
      return WILDCARD;
    case 'variable':
      checker.bind(pattern.name, variableTypeIn(checker, pattern, expected, matching));
      checker.recordUse(pattern.name, null);
      return variablePattern(pattern.name.id);
    case 'parenthesised':
      return checkPattern(checker, pattern.inner, expected, matching);
    case 'bang':
      return { kind: 'bang', inner: checkPattern(checker, pattern.inner, expected, matching) };
    default:
      return checker.within({ kind: 'pattern', pattern }, () =>
        checkCompound(checker, pattern, expected, matching),
      );
  }
}

/** The variables of a binding outlive its match, so their types may not mention its existentials. */
function variableTypeIn(
  checker: Checker,
  { span }: Pattern,
  expected: Expected,
  matching: Matching,
): Type {
  const type = expectedType(checker, expected);
  if (matching !== 'binding') return type;
  const escaping = [...skolemsOf([type])].find(
    ({ origin }) =>
      origin.kind === 'constructor' &&
      origin.span.start <= span.start &&
      span.end <= origin.span.end,
  );
  if (!escaping) return type;
  const outside = checker.supply.meta('p', escaping.level - 1);
  checker.unify(type, outside, span);
  return outside;
}

type Compound = Exclude<Pattern, { kind: 'wildcard' | 'variable' | 'parenthesised' | 'bang' }>;

function checkCompound(
  checker: Checker,
  pattern: Compound,
  expected: Expected,
  matching: Matching,
): TermPattern {
  switch (pattern.kind) {
    case 'as': {
      const type = expectedType(checker, expected);
      checker.bind(pattern.name, type);
      checker.recordUse(pattern.name, null);
      checker.examined.add(pattern.name.id);
      const inner = checkPattern(checker, pattern.inner, checking(type), matching);
      return { kind: 'bind', id: pattern.name.id, inner };
    }
    case 'lazy': {
      const inner = checkPattern(
        checker,
        pattern.inner,
        expected,
        matching === 'binding' ? matching : 'lazy',
      );
      return { kind: 'lazy', inner, failure: patternFailure(checker, pattern.inner, pattern.span) };
    }
    case 'view': {
      const { term, type } = inferExpression(checker, pattern.view);
      const { from, to } = asFunction(checker, type, pattern.view.span);
      meet(checker, from, expected, pattern.span);
      return {
        kind: 'view',
        view: term,
        inner: checkPattern(checker, pattern.inner, checking(to), matching),
      };
    }
    case 'annotated':
      return checkAnnotated(checker, pattern, expected, matching);
    case 'chain':
      throw new Error('Name resolution leaves no operator chain');
    default:
      return instantiating(checker, expected, pattern.span, (inner) =>
        checkStructure(checker, pattern, inner, matching),
      );
  }
}

type Structure = PatternOf<'literal' | 'tuple' | 'list' | 'constructor' | 'record'>;

function checkStructure(
  checker: Checker,
  pattern: Structure,
  expected: Expected,
  matching: Matching,
): TermPattern {
  const checkPart = (part: Pattern, type: Type): TermPattern =>
    checkPattern(checker, part, checking(type), matching);
  switch (pattern.kind) {
    case 'literal':
      return checkLiteralPattern(checker, pattern, expected);
    case 'tuple': {
      const size = pattern.elements.length;
      const types = knownParts(expected, tupleId(size)) ?? tupleMetas(checker, size);
      meet(checker, tupleType(types), expected, pattern.span);
      return tuplePattern(pattern.elements.map((part, index) => checkPart(part, types[index])));
    }
    case 'list': {
      const element = elementType(checker, expected, pattern.span);
      return listPattern(pattern.elements.map((part) => checkPart(part, element)));
    }
    case 'constructor':
    case 'record':
      return checkConstructorPattern(checker, pattern, expected, matching);
  }
}

/** A polymorphic value is instantiated before it is taken apart. */
function instantiating(
  checker: Checker,
  expected: Expected,
  span: Span,
  check: (expected: Expected) => TermPattern,
): TermPattern {
  if (expected.kind === 'infer' || expand(expected.type).kind !== 'forall') return check(expected);
  const { type, evidence } = instantiate(checker, expected.type, { kind: 'pattern' }, span);
  const subject = checker.freshId('subject');
  const view = lambda([subject], applyEvidence(variable(subject), evidence));
  return { kind: 'view', view, inner: check(checking(type)) };
}

/** A type in a pattern. A variable that is new there names whatever type it turns out to meet. */
export function readPatternType(
  checker: Checker,
  signature: Signature,
  site: 'pattern' | 'typeArgument',
): Type {
  for (const name of signature.implicit)
    checker.typeVariables.set(name.id, checker.meta(name.text));
  return (
    checker.reader.openType(signature.type, { kind: site }, checker.typeScope) ?? checker.meta()
  );
}

function checkAnnotated(
  checker: Checker,
  pattern: PatternOf<'annotated'>,
  expected: Expected,
  matching: Matching,
): TermPattern {
  const { span } = pattern;
  const declared = readPatternType(checker, pattern.signature, 'pattern');
  const names = pattern.signature.implicit;
  if (matching === 'binding' && names.length > 0)
    checker.report(span, { kind: 'typeVariableInPatternBinding', names });
  const checkInner = (): TermPattern =>
    checkPattern(checker, pattern.inner, checking(declared), matching);
  if (expected.kind === 'infer') {
    meet(checker, declared, expected, span);
    return checkInner();
  }
  const context = expected.type;
  const frame = { kind: 'patternSignature', declared, context } as const;
  if (expand(context).kind !== 'forall') {
    checker.within(frame, () => checker.unify(declared, context, span));
    return checkInner();
  }
  const subject = checker.freshId('subject');
  const fitted = checker.within(frame, () =>
    subsume(checker, variable(subject), context, declared, 'a pattern', span),
  );
  return { kind: 'view', view: lambda([subject], fitted), inner: checkInner() };
}
