/**
 * What is typed at GHCi's prompt. A statement becomes ordinary top-level bindings: a hidden one that
 * performs the action when it is first needed, and one for each variable that takes its value from
 * that. The entry forces the first, and then prints.
 */
import { KNOWN_TYPES, KNOWN_VALUES } from '../../names/known.ts';
import { globalId } from '../../syntax/name.ts';
import type { Name } from '../../syntax/name.ts';
import type { Expression, FunctionBinding, Statement } from '../../syntax/tree.ts';
import type { Term, TermBinding } from '../elaborated.ts';
import { apply, CANNOT_FAIL, lambda, pack, unpack, variable } from '../terms.ts';
import { applyType, IO, isConstructor, UNIT } from '../type.ts';
import type { Type } from '../type.ts';
import { inferHead, typeOfSpecialisation } from './applications.ts';
import type { Checker } from './checker.ts';
import { checkStatements } from './do-blocks.ts';
import { checking } from './expected.ts';
import { checkBare, inferExpression } from './expressions.ts';
import { generalise, quantify } from './generalise.ts';
import { inferGroup } from './inferred-groups.ts';
import { statementBinders } from '../../syntax/binders.ts';
import { splitForalls } from './polymorphism.ts';
import { entryId } from './top-level.ts';

/** One way to understand a statement. */
export type Plan = (checker: Checker) => {
  /** The entry is among them. */
  bindings: TermBinding[];
  /** Asked once the types are known: whether to try the next plan all the same. */
  isUnwanted?: () => boolean;
  /** Whether its errors are the ones to report. */
  isDecisive?: boolean;
};

function itName(checker: Checker, { span }: Expression): Name {
  return {
    span,
    qualifier: null,
    text: 'it',
    id: globalId(checker.module.name, 'it'),
    implied: true,
  };
}

function printIt(checker: Checker, name: Name): Term {
  const { span } = name;
  const print: Name = {
    span,
    qualifier: null,
    text: 'print',
    id: KNOWN_VALUES.print,
    implied: true,
  };
  const expression: Expression = {
    kind: 'application',
    span,
    head: { kind: 'variable', name: print, span },
    argument: { kind: 'variable', name, span },
  };
  const statement: Statement = { kind: 'expression', expression, span };
  return checker.within({ kind: 'statement', flavour: 'interactive', statement }, () =>
    checkBare(checker, expression, checking(applyType(IO, UNIT))),
  );
}

/** Performs a `bind` statement, and then the action that `after` makes, if any. */
function perform(checker: Checker, statement: Statement, after: () => Term | null): TermBinding[] {
  const ids = statementBinders(statement).map((name) => name.id);
  const action = checkStatements(
    checker,
    'interactive',
    [statement],
    checking(applyType(IO, UNIT)),
    () => apply(variable(KNOWN_VALUES.returnIO), pack(ids.map(variable))),
  );
  const results = globalId(checker.module.name, '$results');
  const force = apply(variable(KNOWN_VALUES.evaluate), variable(results));
  const then = after();
  const entry = then
    ? apply(variable(KNOWN_VALUES.bindIO), force, lambda([checker.freshId('results')], then))
    : force;
  return [
    {
      kind: 'value',
      id: results,
      term: apply(variable(KNOWN_VALUES.unsafePerformIO), action),
      inline: 'never',
    },
    { kind: 'pattern', pattern: unpack(ids), term: variable(results), failure: CANNOT_FAIL },
    { kind: 'value', id: entryId(checker), term: entry },
  ];
}

function performAsIt(expression: Expression, prints: boolean): Plan {
  return (checker) => {
    const { span } = expression;
    const name = itName(checker, expression);
    const statement: Statement = {
      kind: 'bind',
      pattern: { kind: 'variable', name, span },
      expression,
      span,
    };
    const bindings = perform(checker, statement, () => (prints ? printIt(checker, name) : null));
    const isUnit = (): boolean => isConstructor(checker.typeOfValue(name.id), KNOWN_TYPES.unit);
    return { bindings, isUnwanted: prints ? isUnit : undefined };
  };
}

/** It is tried first without printing, so that its own errors come without those of `print`. */
function evaluateAsIt(expression: Expression, prints: boolean): Plan {
  return (checker) => {
    const { span } = expression;
    const name = itName(checker, expression);
    const rightHandSide = { bodies: [{ span, guards: [], body: expression }], where: null };
    const binding: FunctionBinding = {
      kind: 'function',
      span,
      name,
      clauses: [{ span, patterns: [], rightHandSide, head: { name, infix: false } }],
    };
    const bindings = inferGroup(
      checker,
      { bindings: [binding], recursive: false, freeLocals: [] },
      new Map(),
      true,
    );
    if (!prints) return { bindings, isUnwanted: () => true, isDecisive: true };
    const term = printIt(checker, name);
    return { bindings: [...bindings, { kind: 'value', id: entryId(checker), term }] };
  };
}

/** The plans to try in turn. The errors that count are those of a decisive one, or of the last. */
export function plansFor(statement: Statement): Plan[] {
  if (statement.kind !== 'expression') {
    return [(checker) => ({ bindings: perform(checker, statement, () => null) })];
  }
  const { expression } = statement;
  return [
    performAsIt(expression, true),
    performAsIt(expression, false),
    evaluateAsIt(expression, false),
    evaluateAsIt(expression, true),
  ];
}

/** For `:type`. A name keeps the type that its author gave it. */
export function typeOfExpression(checker: Checker, expression: Expression): Type {
  let bare = expression;
  while (bare.kind === 'parenthesised') bare = bare.inner;
  if (bare.kind === 'variable' || bare.kind === 'constructor') {
    const { type } = inferHead(checker, bare);
    const { binders, context } = splitForalls(type);
    checker.recordUse(bare.name, null, bare.kind === 'constructor');
    // A context with no variable, such as a lone `HasCallStack`, is solved instead.
    if (binders.length > 0 || context.length === 0) return type;
  }
  const { result: type, wanteds } = checker.captured(
    () => typeOfSpecialisation(checker, expression) ?? inferExpression(checker, expression).type,
  );
  const bindings = [{ name: 'it', type }];
  const generalisation = generalise(
    checker,
    wanteds,
    { kind: 'inferred', bindings, span: expression.span },
    false,
  );
  return quantify(generalisation, generalisation.context, type);
}
