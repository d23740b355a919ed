/** A match on a data constructor or a pattern synonym, and what it lets the rest assume. */
import type { Id } from '../../syntax/name.ts';
import type { ConstructorDefinition } from '../definitions.ts';
import type { TermPattern } from '../elaborated.ts';
import type { SkolemOrigin } from '../origin.ts';
import { lambda, tuplePattern, tupleTerm, variable, WILDCARD } from '../terms.ts';
import { substitute } from '../traverse.ts';
import { equalityConstraint, functionType, variableType } from '../type.ts';
import type { Type } from '../type.ts';
import type { Checker } from './checker.ts';
import { constructorPattern } from './constructors.ts';
import { checking, meet } from './expected.ts';
import type { Expected } from './expected.ts';
import { checkPattern, readPatternType } from './patterns.ts';
import type { Matching, PatternOf } from './patterns.ts';
import { freshSubstitution, splitForalls } from './polymorphism.ts';
import { QuickLook } from './quick-look.ts';

type ConstructorPattern = PatternOf<'constructor' | 'record'>;

/** Opens the constructor's implication, adds its existentials to `types`, and names its dictionaries. */
function assumeContents(
  checker: Checker,
  pattern: ConstructorPattern,
  definition: ConstructorDefinition,
  types: Map<string, Type>,
  matching: Matching,
): Id[] {
  const { existentials, context, equalities } = definition;
  if (matching === 'lazy' && existentials.length + context.length + equalities.length > 0) {
    checker.report(pattern.span, { kind: 'existentialInLazyPattern', constructor: pattern.name });
  }
  const origin: SkolemOrigin = {
    kind: 'constructor',
    id: definition.id,
    type: definition.type,
    span: pattern.span,
  };
  const skolems = checker.skolems(existentials, origin);
  skolems.forEach((skolem, index) => types.set(existentials[index], skolem));
  const stated = equalities.map((equality) =>
    equalityConstraint(variableType(equality.variable), equality.type),
  );
  const constraints = [...stated, ...context].map((constraint) => substitute(constraint, types));
  return checker.assume(origin, skolems, constraints).slice(stated.length);
}

function bindTypeArguments(
  checker: Checker,
  pattern: PatternOf<'constructor'>,
  definition: ConstructorDefinition,
  types: Map<string, Type>,
): void {
  const binders = splitForalls(definition.type).binders.filter((binder) => !binder.inferred);
  const given = pattern.typeArguments.length;
  if (given > binders.length) {
    checker.report(pattern.span, {
      kind: 'tooManyTypeArguments',
      constructor: pattern.name,
      expected: binders.length,
      given,
    });
  }
  pattern.typeArguments.forEach((signature, index) => {
    const written = readPatternType(checker, signature, 'typeArgument');
    const bound = types.get(binders.at(index)?.name ?? '');
    if (bound) checker.unify(written, bound, pattern.span);
  });
}

function checkPositional(
  checker: Checker,
  pattern: PatternOf<'constructor'>,
  definition: ConstructorDefinition,
  fields: Type[],
  matching: Matching,
): TermPattern[] {
  const given = pattern.arguments.length;
  if (given !== fields.length) {
    const isSynonym = definition.sort === 'patternSynonym';
    checker.report(pattern.span, {
      kind: 'constructorArity',
      name: pattern.name,
      isSynonym,
      expected: fields.length,
      given,
    });
    return checkAgainstNothing(checker, pattern);
  }
  return pattern.arguments.map((part, index) =>
    checkPattern(checker, part, checking(fields[index]), matching),
  );
}

/** Fields are matched in the order that the pattern gives them, not that of the declaration. */
function checkLabelled(
  checker: Checker,
  pattern: PatternOf<'record'>,
  definition: ConstructorDefinition,
  fields: Type[],
  matching: Matching,
): { index: number; inner: TermPattern }[] {
  return pattern.fields.map(({ label, value, form }) => {
    const index = definition.fields.findIndex((field) => field.label === label.id);
    if (index < 0)
      checker.report(label.span, { kind: 'noSuchField', constructor: pattern.name, label });
    if (form === 'explicit') checker.recordUse(label, null);
    const type = index < 0 ? checker.meta() : fields[index];
    return { index, inner: checkPattern(checker, value, checking(type), matching) };
  });
}

/** Matches `first` and then `second` against one value. */
function both(checker: Checker, first: TermPattern, second: TermPattern): TermPattern {
  const subject = checker.freshId('subject');
  const view = lambda([subject], tupleTerm([variable(subject), variable(subject)]));
  return { kind: 'view', view, inner: tuplePattern([first, second]) };
}

/** Gives the variables of a faulty pattern types that cause no further errors. */
function checkAgainstNothing(checker: Checker, pattern: ConstructorPattern): TermPattern[] {
  const parts =
    pattern.kind === 'record' ? pattern.fields.map((field) => field.value) : pattern.arguments;
  return parts.map((part) => checkPattern(checker, part, checking(checker.meta())));
}

export function checkConstructorPattern(
  checker: Checker,
  pattern: ConstructorPattern,
  expected: Expected,
  matching: Matching,
): TermPattern {
  const definition = checker.dataConstructor(pattern.name.id);
  if (!definition) return tuplePattern(checkAgainstNothing(checker, pattern));
  const look = checker.hasExtension('ImpredicativeTypes') ? new QuickLook(checker) : null;
  const types = freshSubstitution(checker, definition.universals);
  const result = substitute(definition.result, types);
  if (expected.kind === 'check') look?.match(result, expected.type);
  meet(checker, result, expected, pattern.span);
  const required = definition.required.map((constraint) =>
    checker.want(substitute(constraint, types), { kind: 'pattern' }, pattern.span),
  );
  const dictionaries = assumeContents(checker, pattern, definition, types, matching);
  const fields = definition.fields.map((field) => substitute(field.type, types));
  checker.recordUse(pattern.name, functionType(fields, result), true);
  if (pattern.kind === 'constructor') {
    bindTypeArguments(checker, pattern, definition, types);
    const parts = checkPositional(checker, pattern, definition, fields, matching);
    return constructorPattern(definition, required, dictionaries, parts);
  }
  const labelled = checkLabelled(checker, pattern, definition, fields, matching);
  const matchSome = (some: typeof labelled): TermPattern => {
    const parts = fields.map(
      (_, index) => some.find((item) => item.index === index)?.inner ?? WILDCARD,
    );
    return constructorPattern(definition, required, dictionaries, parts);
  };
  const inspected = labelled.filter(
    ({ inner }) => inner.kind !== 'bind' || inner.inner !== WILDCARD,
  );
  const inOrder = inspected.every(
    (item, position) => position === 0 || inspected[position - 1].index < item.index,
  );
  if (inOrder) return matchSome(labelled);
  return labelled
    .map((item) => matchSome([item]))
    .reduce((first, second) => both(checker, first, second));
}
