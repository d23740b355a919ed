/** `do` blocks (Report 3.14), checked through the types of the operators that they stand for. */
import { KNOWN_VALUES } from '../../names/known.ts';
import { statementBinders } from '../../syntax/binders.ts';
import type { Id } from '../../syntax/name.ts';
import type { Pattern, Statement } from '../../syntax/tree.ts';
import type { Term, TermClause } from '../elaborated.ts';
import type { StatementFlavour } from '../origin.ts';
import {
  apply,
  applyEvidence,
  CANNOT_FAIL,
  lambda,
  letIn,
  matchOne,
  pack,
  plainClause,
  stringTerm,
  unpack,
  variable,
  WILDCARD,
} from '../terms.ts';
import { CHAR, listType, tupleType, UNIT } from '../type.ts';
import type { Type } from '../type.ts';
import { checkLocalBindings } from './bindings.ts';
import type { Checker } from './checker.ts';
import { checking } from './expected.ts';
import type { Expected } from './expected.ts';
import { checkBare } from './expressions.ts';
import type { ExpressionOf } from './expressions.ts';
import { describePlace } from './failures.ts';
import { checkPattern } from './patterns.ts';
import { instantiate } from './polymorphism.ts';
import { applySyntax, asFunction } from './syntax-operators.ts';

type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

/** A checked statement: the type of what follows it, and how to put the two together. */
interface Step {
  rest: Expected;
  join: (rest: Term) => Term;
}

const ORIGIN = { kind: 'doStatement' } as const;

/** Whether a pattern can fail to match, so that binding it needs `fail`. */
function canFail(checker: Checker, pattern: Pattern): boolean {
  const some = (parts: Pattern[]): boolean => parts.some((part) => canFail(checker, part));
  const hasRivals = (id: Id): boolean => {
    const definition = checker.dataConstructor(id);
    return (
      definition !== undefined && (definition.siblings > 1 || definition.sort === 'patternSynonym')
    );
  };
  switch (pattern.kind) {
    case 'wildcard':
    case 'variable':
    case 'lazy':
      return false;
    case 'literal':
    case 'list':
    case 'chain':
      return true;
    case 'constructor':
      return hasRivals(pattern.name.id) || some(pattern.arguments);
    case 'record':
      return hasRivals(pattern.name.id) || some(pattern.fields.map((field) => field.value));
    case 'tuple':
      return some(pattern.elements);
    case 'parenthesised':
    case 'as':
    case 'bang':
    case 'view':
    case 'annotated':
      return canFail(checker, pattern.inner);
  }
}

function failureClause(
  checker: Checker,
  flavour: StatementFlavour,
  statement: StatementOf<'bind'>,
  type: Type,
): TermClause {
  const { pattern, rebound, span } = statement;
  const origin = { kind: 'failablePattern', pattern } as const;
  const fail = applySyntax(
    checker,
    rebound?.fail ?? KNOWN_VALUES.fail,
    1,
    checking(type),
    origin,
    span,
  );
  checker.unify(listType(CHAR), fail.parameters[0], span);
  const block = flavour === 'interactive' ? 'interactive GHCi command' : `'${flavour}' block`;
  const message = `Pattern match failure in ${block} at ${describePlace(checker, pattern.span)}`;
  return plainClause(WILDCARD, apply(fail.term, stringTerm(message)));
}

function checkBind(
  checker: Checker,
  flavour: StatementFlavour,
  statement: StatementOf<'bind'>,
  expected: Expected,
): Step {
  const { span, rebound } = statement;
  const bind = applySyntax(
    checker,
    rebound?.['>>='] ?? KNOWN_VALUES.bind,
    2,
    expected,
    ORIGIN,
    span,
  );
  const { from, to } = asFunction(checker, bind.parameters[1], span);
  const action = checkBare(checker, statement.expression, checking(bind.parameters[0]));
  const otherwise = canFail(checker, statement.pattern)
    ? [failureClause(checker, flavour, statement, to)]
    : [];
  const pattern = checkPattern(checker, statement.pattern, checking(from));
  const result = checker.freshId('result');
  const join = (rest: Term): Term =>
    apply(
      bind.term,
      action,
      lambda([result], matchOne(variable(result), [plainClause(pattern, rest), ...otherwise])),
    );
  return { rest: checking(to), join };
}

function checkThen(
  checker: Checker,
  statement: StatementOf<'expression'>,
  expected: Expected,
): Step {
  const operator = statement.rebound?.['>>'] ?? KNOWN_VALUES.andThen;
  const { term, parameters } = applySyntax(checker, operator, 2, expected, ORIGIN, statement.span);
  const action = checkBare(checker, statement.expression, checking(parameters[0]));
  return { rest: checking(parameters[1]), join: (rest) => apply(term, action, rest) };
}

/** `rec ss` is `vs <- mfix (\ ~vs -> do { ss; return vs })`, where `vs` are its variables. */
function checkRec(
  checker: Checker,
  flavour: StatementFlavour,
  { statements, span }: StatementOf<'rec'>,
  expected: Expected,
): Step {
  const names = statements.flatMap(statementBinders);
  const ids = names.map((name) => name.id);
  const types = names.map(() => checker.meta());
  const bindAll = (): void => names.forEach((name, index) => checker.bind(name, types[index]));
  const bind = applySyntax(checker, KNOWN_VALUES.bind, 2, expected, ORIGIN, span);
  const continuation = asFunction(checker, bind.parameters[1], span);
  checker.unify(
    types.reduceRight<Type>((rest, type) => tupleType([type, rest]), UNIT),
    continuation.from,
    span,
  );
  const fix = applySyntax(
    checker,
    KNOWN_VALUES.mfix,
    1,
    checking(bind.parameters[0]),
    ORIGIN,
    span,
  );
  bindAll();
  const body = checkStatements(
    checker,
    flavour,
    statements,
    checking(bind.parameters[0]),
    (last) => {
      const values = ids.map((id, index) => {
        const { type, evidence } = instantiate(checker, checker.typeOfValue(id), ORIGIN, span);
        checker.unify(type, types[index], span);
        return applyEvidence(variable(id), evidence);
      });
      return apply(
        applySyntax(checker, KNOWN_VALUES.return, 1, last, ORIGIN, span).term,
        pack(values),
      );
    },
  );
  bindAll();
  const receiving = (term: Term): Term => {
    const all = checker.freshId('variables');
    const pattern = { kind: 'lazy', inner: unpack(ids), failure: CANNOT_FAIL } as const;
    return lambda([all], matchOne(variable(all), [plainClause(pattern, term)]));
  };
  const join = (rest: Term): Term =>
    apply(bind.term, apply(fix.term, receiving(body)), receiving(rest));
  return { rest: checking(continuation.to), join };
}

function checkStatement(
  checker: Checker,
  flavour: StatementFlavour,
  statement: Statement,
  expected: Expected,
): Step {
  if (statement.kind === 'let') {
    const bindings = checkLocalBindings(checker, statement.bindings);
    return { rest: expected, join: (rest) => letIn(bindings, rest) };
  }
  return checker.within({ kind: 'statement', flavour, statement }, () => {
    if (statement.kind === 'bind') return checkBind(checker, flavour, statement, expected);
    if (statement.kind === 'rec') return checkRec(checker, flavour, statement, expected);
    return checkThen(checker, statement, expected);
  });
}

/** Some statements, and then the action that `finish` makes in their scope. */
export function checkStatements(
  checker: Checker,
  flavour: StatementFlavour,
  statements: readonly Statement[],
  expected: Expected,
  finish: (expected: Expected) => Term,
): Term {
  return checker.scoped(() => {
    const steps: Step[] = [];
    const next = (): Expected => steps.at(-1)?.rest ?? expected;
    for (const statement of statements)
      steps.push(checkStatement(checker, flavour, statement, next()));
    return steps.reduceRight((rest, step) => step.join(rest), finish(next()));
  });
}

export function checkDo(checker: Checker, node: ExpressionOf<'do'>, expected: Expected): Term {
  const flavour = node.recursive ? 'mdo' : 'do';
  const statement = node.statements.at(-1);
  if (statement?.kind !== 'expression')
    throw new Error('A resolved do block ends in an expression');
  return checkStatements(checker, flavour, node.statements.slice(0, -1), expected, (last) =>
    checker.within({ kind: 'statement', flavour, statement }, () =>
      checkBare(checker, statement.expression, last),
    ),
  );
}
