/**
 * Applications, a lone name being one with no arguments. The head's type is found first, then the
 * result meets its context, and only then are the arguments checked. The order decides where an
 * error is reported, and it is GHC's.
 */
import { isSugar, KNOWN_CLASSES, KNOWN_TYPES, KNOWN_VALUES } from '../../names/known.ts';
import type { Name } from '../../syntax/name.ts';
import { joinSpans } from '../../syntax/span.ts';
import type { Expression } from '../../syntax/tree.ts';
import type { Term } from '../elaborated.ts';
import type { Frame } from '../origin.ts';
import { apply, applyEvidence, lambda, letIn, variable } from '../terms.ts';
import { classConstraint, expand, functionType, headId } from '../type.ts';
import type { Type } from '../type.ts';
import { isPastFatalFault } from './aftermath.ts';
import { checkAmbiguity } from './ambiguity.ts';
import { ANYTHING } from './checker.ts';
import type { Checker } from './checker.ts';
import { constructorTerm, lookUpBuilder } from './constructors.ts';
import { checking, infer, meet } from './expected.ts';
import type { Expected } from './expected.ts';
import { checkBare, checkPolymorphic } from './expressions.ts';
import { Instantiation } from './instantiation.ts';
import type { Head } from './instantiation.ts';
import { generally } from './polymorphism.ts';
import { QuickLook } from './quick-look.ts';
import { pushFrames, splitSpine } from './spine.ts';
import type { Argument } from './spine.ts';
import { asFunction } from './syntax-operators.ts';

/** Stands for an expression that is in error. It is never run. */
export const ERRONEOUS: Term = { kind: 'list', elements: [] };

function inferVariable(checker: Checker, name: Name): Head {
  const origin = { kind: 'use', name } as const;
  if (checker.environment.value(name.id)?.unusable) {
    checker.report(name.span, { kind: 'existentialField', label: name, use: 'selector' });
    return { term: ERRONEOUS, type: ANYTHING, origin };
  }
  const term: Term =
    name.id === KNOWN_VALUES.assert
      ? locatedAssert(checker, name)
      : { kind: 'variable', id: name.id, span: name.span };
  return { term, type: checker.typeOfValue(name.id), origin };
}

/** As in GHC, `assert` reports where it is called, although its type does not ask to know. */
function locatedAssert(checker: Checker, name: Name): Term {
  const constraint = classConstraint(KNOWN_CLASSES.hasCallStack);
  const stack = checker.want(constraint, { kind: 'use', name }, name.span);
  return applyEvidence({ kind: 'variable', id: KNOWN_VALUES.assertError, span: name.span }, [
    stack,
  ]);
}

function inferAnnotated(checker: Checker, node: Extract<Expression, { kind: 'annotated' }>): Head {
  const origin = { kind: 'annotation' } as const;
  const read = checker.reader.signature(node.signature, { kind: 'expression' }, checker.typeScope);
  if (!read) return { term: ERRONEOUS, type: ANYTHING, origin };
  const { type, scoped } = read;
  const { span } = node.signature.type;
  checkAmbiguity(checker, 'an expression', type, span);
  const term = generally(checker, type, { kind: 'annotation', type, span }, scoped, (body) =>
    checkBare(checker, node.expression, checking(body)),
  );
  return { term, type, origin };
}

export function inferHead(checker: Checker, head: Expression): Head {
  switch (head.kind) {
    case 'variable':
      return inferVariable(checker, head.name);
    case 'constructor': {
      const definition = lookUpBuilder(checker, head.name);
      const term = definition ? constructorTerm(definition) : ERRONEOUS;
      return { term, type: definition?.type ?? ANYTHING, origin: { kind: 'use', name: head.name } };
    }
    case 'unbound': {
      if (head.namesType) {
        checker.report(head.span, { kind: 'typeAsTerm', name: head.name });
        return { term: ERRONEOUS, type: ANYTHING, origin: { kind: 'use', name: head.name } };
      }
      const type = checker.meta();
      const site = checker.site(head.span);
      if (!isPastFatalFault(checker.problems, site))
        checker.wanteds.holes.push({ name: head.name, type, site });
      return { term: ERRONEOUS, type, origin: { kind: 'use', name: head.name } };
    }
    case 'annotated':
      return inferAnnotated(checker, head);
    default: {
      const { result, type } = infer(checker, (expected) => checkBare(checker, head, expected));
      return { term: result, type, origin: { kind: 'annotation' } };
    }
  }
}

function checkArgument(
  checker: Checker,
  argument: Extract<Argument, { kind: 'value' }>,
  type: Type,
): Term {
  const { head, expression, position } = argument;
  const outer = checker.frames;
  const frame: Frame = argument.inSection
    ? { kind: 'expression', expression }
    : { kind: 'argument', head, argument: expression, position };
  // A call that some notation stands for is not the reader's, so messages leave it out.
  const isWritten = !('name' in head && isSugar(head.name));
  checker.frames = pushFrames(outer, isWritten ? [...argument.frames, frame] : argument.frames);
  const term = checkPolymorphic(checker, expression, type);
  checker.frames = outer;
  return term;
}

function recordHead(checker: Checker, head: Expression, atUse: Type | null): void {
  if (head.kind === 'variable' || head.kind === 'constructor') {
    checker.recordUse(head.name, atUse, head.kind === 'constructor');
  }
}

/** For `:type f @T`, which leaves what is still polymorphic as it is. Null for other expressions. */
export function typeOfSpecialisation(checker: Checker, expression: Expression): Type | null {
  const { head, arguments: given } = splitSpine(checker, expression);
  const types = given.filter((argument) => argument.kind === 'type');
  if (types.length === 0 || types.length < given.length) return null;
  const call = new Instantiation(checker, inferHead(checker, head), head.span);
  for (const { type } of types) call.applyType(type, expression.span);
  const outer = expand(call.type);
  if (outer.kind !== 'forall' || outer.binders.every(({ inferred }) => inferred))
    call.instantiate();
  recordHead(checker, head, call.type);
  return call.type;
}

function lookAhead(look: QuickLook, callee: Type, argument: Expression): void {
  const arrow = expand(callee);
  if (arrow.kind === 'function') look.atArgument(argument, arrow.from);
}

export function checkApplication(
  checker: Checker,
  expression: Expression,
  expected: Expected,
): Term {
  const isSection = expression.kind === 'leftSection';
  const span = isSection
    ? joinSpans(expression.operand.span, expression.operator.span)
    : expression.span;
  const { head, arguments: given } = splitSpine(checker, expression);
  const callee = inferHead(checker, head);
  if (given.at(0)?.inSection) callee.origin = { kind: 'section' };
  const call = new Instantiation(checker, callee, head.span);
  const look = checker.hasExtension('ImpredicativeTypes') ? new QuickLook(checker) : null;
  const count = given.filter((argument) => argument.kind === 'value').length;
  for (const argument of given) {
    if (argument.kind === 'type') {
      call.applyType(argument.type, span);
      continue;
    }
    call.instantiate();
    if (look) lookAhead(look, call.type, argument.expression);
    const take = (): void =>
      call.applyValue(span, (type) => checkArgument(checker, argument, type));
    if (headId(call.type) === KNOWN_TYPES.arrow || expand(call.type).kind === 'meta') take();
    else checker.within({ kind: 'applied', head, count, type: call.atUse ?? call.type }, take);
  }
  call.instantiate();
  if (expected.kind === 'check') look?.match(call.type, expected.type);
  recordHead(checker, head, call.atUse);
  const actual = call.type;
  if (expected.kind === 'infer') {
    meet(checker, actual, expected, span);
  } else {
    const last = given.at(-1);
    const applied =
      last?.kind === 'value' ? { head: last.head, count: last.position } : { head, count };
    checker.within({ kind: 'result', ...applied, actual, expected: expected.type }, () =>
      checker.unify(actual, expected.type, span),
    );
  }
  return call.build();
}

/** `(op e)` is `\x -> x op e`, with `e` shared between calls. */
export function checkRightSection(
  checker: Checker,
  { operator, operand }: Extract<Expression, { kind: 'rightSection' }>,
  expected: Expected,
): Term {
  const span = joinSpans(operator.span, operand.span);
  const call = new Instantiation(checker, inferHead(checker, operator), operator.span);
  const [left, right] = [checker.freshId('left'), checker.freshId('right')];
  checker.within({ kind: 'expression', expression: operator }, () => call.instantiate());
  recordHead(checker, operator, call.atUse);
  const first = asFunction(checker, call.type, span);
  const second = asFunction(checker, first.to, span);
  meet(checker, functionType([first.from], second.to), expected, span);
  const argument = { kind: 'value', expression: operand, position: 2, head: operator } as const;
  const term = checkArgument(checker, { ...argument, frames: [], inSection: true }, second.from);
  const body = apply(call.build(), variable(left), variable(right));
  return letIn([{ kind: 'value', id: right, term }], lambda([left], body));
}
