/** An application seen whole: a head and its arguments. */
import { KNOWN_VALUES } from '../../names/known.ts';
import { joinSpans } from '../../syntax/span.ts';
import type { Expression } from '../../syntax/tree.ts';
import type { TypeSyntax } from '../../syntax/type-tree.ts';
import type { Chain, Frame } from '../origin.ts';
import { expand } from '../type.ts';
import type { Type } from '../type.ts';
import type { Checker } from './checker.ts';

export type Argument = {
  /** What it is an argument of, as messages say. */
  head: Expression;
  /** The frames between the whole application and that. */
  frames: Frame[];
  /** Messages do not call a section's operand an argument. */
  inSection?: true;
} & (
  { kind: 'value'; expression: Expression; position: number } | { kind: 'type'; type: TypeSyntax }
);

export interface Spine {
  head: Expression;
  arguments: Argument[];
}

function countValues(spine: Spine): number {
  return spine.arguments.filter((argument) => argument.kind === 'value').length;
}

/** How many arguments a type is sure to take. */
function countArrows(type: Type): number {
  const outer = expand(type);
  if (outer.kind === 'forall') return countArrows(outer.body);
  return outer.kind === 'function' ? 1 + countArrows(outer.to) : 0;
}

function arityOf(checker: Checker, head: Expression): number {
  if (head.kind === 'variable') return countArrows(checker.typeOfValue(head.name.id));
  if (head.kind === 'constructor') return checker.dataConstructor(head.name.id)?.fields.length ?? 0;
  return 0;
}

/**
 * `f $ x` is checked as `f x` when `f` is known to take another argument. That is how `runST $ do …`
 * passes a polymorphic argument, which GHC allows by a rule of its own for `$`.
 */
function splitDollar(
  checker: Checker,
  operator: Expression,
  left: Expression,
  right: Expression,
): Spine | null {
  if (operator.kind !== 'variable' || operator.name.id !== KNOWN_VALUES.apply) return null;
  const inner = splitSpine(checker, left);
  if (arityOf(checker, inner.head) <= countValues(inner)) return null;
  checker.recordUse(operator.name, null);
  const frame: Frame = { kind: 'argument', head: operator, argument: left, position: 1 };
  return {
    head: inner.head,
    arguments: [
      ...inner.arguments.map((argument) => ({ ...argument, frames: [frame, ...argument.frames] })),
      { kind: 'value', expression: right, position: 2, head: operator, frames: [] },
    ],
  };
}

function operands(operator: Expression, ...expressions: Expression[]): Spine {
  return {
    head: operator,
    arguments: expressions.map((expression, index) => {
      return { kind: 'value', expression, position: index + 1, head: operator, frames: [] };
    }),
  };
}

export function splitSpine(checker: Checker, expression: Expression): Spine {
  switch (expression.kind) {
    case 'parenthesised':
      return splitSpine(checker, expression.inner);
    case 'infix': {
      const { operator, left, right } = expression;
      return splitDollar(checker, operator, left, right) ?? operands(operator, left, right);
    }
    case 'leftSection': {
      const spine = operands(expression.operator, expression.operand);
      spine.arguments[0].inSection = true;
      const span = joinSpans(expression.operand.span, expression.operator.span);
      return { ...spine, head: { ...expression.operator, span } };
    }
    case 'application': {
      const spine = splitSpine(checker, expression.head);
      const position = countValues(spine) + 1;
      spine.arguments.push({
        kind: 'value',
        expression: expression.argument,
        position,
        head: spine.head,
        frames: [],
      });
      return spine;
    }
    case 'typeApplication': {
      const spine = splitSpine(checker, expression.head);
      spine.arguments.push({
        kind: 'type',
        type: expression.argument,
        head: spine.head,
        frames: [],
      });
      return spine;
    }
    default:
      return { head: expression, arguments: [] };
  }
}

/** Some frames, outermost first, put inside others. */
export function pushFrames(outer: Chain<Frame>, frames: readonly Frame[]): Chain<Frame> {
  return frames.reduce<Chain<Frame>>((chain, item) => ({ item, outer: chain }), outer);
}
