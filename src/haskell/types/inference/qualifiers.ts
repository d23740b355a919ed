/** Guards and list comprehensions. */
import { KNOWN_VALUES } from '../../names/known.ts';
import type { Id } from '../../syntax/name.ts';
import type { Statement } from '../../syntax/tree.ts';
import type { Qualifier, Term, TermPattern } from '../elaborated.ts';
import type { Chain, EnclosingBinding, MatchOwner } from '../origin.ts';
import { apply, pack, tuplePattern, unpack, variable } from '../terms.ts';
import { BOOL, listType } from '../type.ts';
import { checkLocalBindings } from './bindings.ts';
import type { Checker } from './checker.ts';
import { checking, infer } from './expected.ts';
import type { Expected } from './expected.ts';
import { checkBare, checkExpression, elementType } from './expressions.ts';
import type { ExpressionOf } from './expressions.ts';
import { checkPattern } from './patterns.ts';

type BindStatement = Extract<Statement, { kind: 'bind' }>;

function checkPatternGuard(checker: Checker, { pattern, expression }: BindStatement): Qualifier {
  const { result, type } = infer(checker, (expected) => checkBare(checker, expression, expected));
  return { kind: 'bind', term: result, pattern: checkPattern(checker, pattern, checking(type)) };
}

function checkGenerator(checker: Checker, { pattern, expression }: BindStatement): Qualifier {
  const element = checker.meta('a');
  const term = checkExpression(checker, expression, checking(listType(element)));
  return { kind: 'bind', term, pattern: checkPattern(checker, pattern, checking(element)) };
}

/** `owner` is what a guard guards, and undefined in a comprehension. */
function checkQualifier(checker: Checker, statement: Statement, owner?: MatchOwner): Qualifier {
  const frame = {
    kind: 'statement',
    flavour: owner ? 'guard' : 'comprehension',
    statement,
    owner,
  } as const;
  switch (statement.kind) {
    case 'let':
      return { kind: 'let', bindings: checkLocalBindings(checker, statement.bindings) };
    case 'expression':
      return checker.within(frame, () => ({
        kind: 'condition',
        condition: checkExpression(checker, statement.expression, checking(BOOL)),
      }));
    case 'bind':
      return checker.within(frame, () =>
        (owner ? checkPatternGuard : checkGenerator)(checker, statement),
      );
    case 'rec':
      throw new Error('The parser allows rec only in a do block');
  }
}

export function checkGuards(checker: Checker, owner: MatchOwner, guards: Statement[]): Qualifier[] {
  return guards.map((guard) => checkQualifier(checker, guard, owner));
}

/** The variables that have come into scope since `earlier` was current. */
export function boundSince(checker: Checker, earlier: Chain<EnclosingBinding>): Id[] {
  const ids: Id[] = [];
  for (let link = checker.bindings; link && link !== earlier; link = link.outer)
    ids.push(link.item.name.id);
  return ids;
}

/** Each branch is a comprehension of its own variables, and the branches are zipped. */
function checkParallel(checker: Checker, branches: Statement[][]): Qualifier {
  const generators = branches.map((branch): { term: Term; pattern: TermPattern } => {
    const earlier = checker.bindings;
    const qualifiers = branch.map((statement) => checkQualifier(checker, statement));
    const ids = boundSince(checker, earlier);
    const term: Term = { kind: 'comprehension', result: pack(ids.map(variable)), qualifiers };
    return { term, pattern: unpack(ids) };
  });
  const zipped = generators.reduce((left, right) => ({
    term: apply(variable(KNOWN_VALUES.zip), left.term, right.term),
    pattern: tuplePattern([left.pattern, right.pattern]),
  }));
  return { kind: 'bind', ...zipped };
}

export function checkComprehension(
  checker: Checker,
  node: ExpressionOf<'comprehension'>,
  expected: Expected,
): Term {
  const element = elementType(checker, expected, node.span);
  return checker.scoped(() => {
    const qualifiers =
      node.branches.length > 1
        ? [checkParallel(checker, node.branches)]
        : node.branches[0].map((statement) => checkQualifier(checker, statement));
    const result = checkExpression(checker, node.result, checking(element));
    return { kind: 'comprehension', result, qualifiers };
  });
}
