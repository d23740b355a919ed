/** Hints about functions that are given too many arguments, too few, or in another language's way. */
import { KNOWN_TYPES, tupleSize } from '../../../names/known.ts';
import { renderFlat } from '../../../syntax/document-layout.ts';
import { isSymbolic } from '../../../syntax/lexer/characters.ts';
import type { Expression } from '../../../syntax/tree.ts';
import { headId, splitFunction } from '../../../types/type.ts';
import { spokenCount } from '../../message.ts';
import { argumentsMissing } from '../frames.ts';
import { syntax } from '../wording.ts';
import { appliedVariable } from './situation.ts';
import type { Rule, Situation } from './situation.ts';

const COMPOSE = 'GHC.Base:.';

export const APPLICATION_RULES: readonly Rule[] = [
  surplusArgument,
  compositionAsValue,
  missingArgument,
  tupleForArguments,
];

/** The expression that the innermost frame is about. */
function enclosingExpression({ frames }: Situation): Expression | null {
  const frame = frames.find(({ kind }) => kind !== 'applied');
  if (frame?.kind === 'argument') return frame.argument;
  const holder = frame?.kind === 'statement' ? frame.statement : frame;
  return holder && 'expression' in holder ? holder.expression : null;
}

/** A function and then its arguments. */
function spineOf(expression: Expression): Expression[] {
  if (expression.kind === 'parenthesised') return spineOf(expression.inner);
  const parts: Expression[] = [];
  let node: Expression = expression;
  for (; node.kind === 'application'; node = node.head) parts.push(node.argument);
  return [node, ...parts.reverse()];
}

function surplusArgument(situation: Situation): string | null {
  const [applied] = situation.frames;
  const expression = enclosingExpression(situation);
  if (applied?.kind !== 'applied' || !expression) return null;
  const [before, surplus] = spineOf(expression).slice(
    splitFunction(applied.type).parameters.length,
  );
  if (!surplus) return null;
  if (surplus.span.line > before.span.endLine) {
    return `Line ${surplus.span.line} is read as more arguments for the line above. Statements must line up, in a do block.`;
  }
  const indexes = surplus.kind === 'list' && headId(situation.actual) === KNOWN_TYPES.list;
  if (indexes) return 'A list is indexed with (!!), as in xs !! 2.';
  const mayBeCall = before.kind === 'variable' && before !== applied.head;
  return mayBeCall ? 'An argument that is itself a call needs parentheses, as in f (g x).' : null;
}

function compositionAsValue(situation: Situation): string | null {
  const { result } = situation;
  if (!result || appliedVariable(situation) !== COMPOSE || argumentsMissing(result) <= 0)
    return null;

  return touchesOperands(situation)
    ? 'A field is a function of its record: write ‘name person’, not ‘person.name’.'
    : '(.) joins two functions into another. To give a function its argument, use ($) or parentheses.';
}

/** Whether the operator that is at fault has no space on either side. */
function touchesOperands(situation: Situation): boolean {
  const expression = enclosingExpression(situation);
  if (expression?.kind !== 'infix') return false;
  const { left, operator, right } = expression;
  return left.span.end === operator.span.start && operator.span.end === right.span.start;
}

function missingArgument({ result }: Situation): string | null {
  const missing = result ? argumentsMissing(result) : 0;
  if (!result || missing <= 0 || ('name' in result.head && isSymbolic(result.head.name.text)))
    return null;
  const head = renderFlat(syntax.expression(result.head));
  return `‘${head}’ needs ${spokenCount(missing, 'more argument')} here. Until it has them all, it is still a function.`;
}

function tupleForArguments({ frames: [frame], expected }: Situation): string | null {
  if (frame?.kind !== 'argument' || frame.argument.kind !== 'tuple' || frame.position > 1)
    return null;
  const wantsTuple = tupleSize(headId(expected) ?? '') !== null;
  return wantsTuple
    ? null
    : 'Arguments are separated by spaces, as in ‘f x y’. ‘f (x, y)’ passes one tuple.';
}
