/** Expressions whose form is wrong once names are known: operators that do not mix, unfinished blocks. */
import type { OperatorUse } from '../../names/problems.ts';
import {
  brackets,
  hang,
  hsep,
  nest,
  quotes,
  sep,
  vcat,
  withCommas,
} from '../../syntax/document.ts';
import { SyntaxPrinter, writtenName } from '../../syntax/printer/index.ts';
import type { Expression } from '../../syntax/tree.ts';
import { withFixes } from '../message.ts';
import type { Message } from '../message.ts';
import { BLOCK_NOUNS } from './binder-messages.ts';
import type { ProblemOf } from './scope-messages.ts';

const FIXITY_WORDS = { left: 'infixl', right: 'infixr', none: 'infix' };
const syntax = new SyntaxPrinter({ elide: true });

function describeOperator({ name, fixity }: OperatorUse): string {
  const operator = name ? `‘${writtenName(name)}’` : "prefix `-'";
  return `${operator} [${FIXITY_WORDS[fixity.associativity]} ${fixity.precedence}]`;
}

export function mixedOperators({ left, right }: ProblemOf<'mixedOperators'>): Message {
  const both = `${describeOperator(left)} and ${describeOperator(right)}`;
  return {
    code: null,
    document: hang(
      'Precedence parsing error',
      4,
      `cannot mix ${both} in the same infix expression`,
    ),
    hint: mixingHint(left, right),
  };
}

function mixingHint(left: OperatorUse, right: OperatorUse): string {
  if (!right.name) return 'After an operator, a negative number needs parentheses, as in x * (-1).';
  const isComparison = ({ name }: OperatorUse): boolean =>
    /^([<>]=?|[=/]=)$/.test(name?.text ?? '');
  if (isComparison(left) && isComparison(right)) {
    return 'Comparisons do not chain. Join two with &&, as in a < b && b < c.';
  }
  return 'Add parentheses to say which operator applies first.';
}

export function badSection({ section, operator, operand }: ProblemOf<'badSection'>): Message {
  const rule = sep([
    'must have lower precedence than that of the operand,',
    nest(2, `namely ${describeOperator(operand)}`),
  ]);
  return {
    code: null,
    document: vcat([
      `The operator ${describeOperator(operator)} of a section`,
      nest(4, rule),
      nest(4, hsep(['in the section:', quotes(syntax.bare(section))])),
    ]),
  };
}

export function misplacedInProc({
  kind,
  expression,
}: {
  kind: string;
  expression: Expression;
}): Message {
  const text = syntax.expression(expression);
  if (kind === 'strayCommand') {
    return {
      code: '66043',
      document: vcat(['Arrow command found where an expression was expected:', nest(2, text)]),
    };
  }
  return {
    code: '03790',
    document: hang('Parse error in command:', 2, text),
    hint: 'A command is ‘arrow -< input’, or a do, if, case, let or operator made of commands. Thunkbook lacks lambda commands and banana brackets.',
  };
}

export function emptyBlock({ block }: ProblemOf<'emptyBlock'>): Message {
  const fixes = block === 'do' ? ['Perhaps you intended to use NondecreasingIndentation'] : [];
  return {
    code: '82311',
    document: withFixes(`Empty '${block}' block`, fixes),
    hint: 'The statements of a block must be indented further than the block round it.',
  };
}

export function badLastStatement({ block, statement }: ProblemOf<'badLastStatement'>): Message {
  const rule = `The last statement in ${BLOCK_NOUNS[block]} must be an expression`;
  return {
    code: '55814',
    document: hang(rule, 2, syntax.statement(statement)),
    hint: 'The last statement is the result of the block. End it with an action, such as ‘pure ()’.',
  };
}

export function needsDataKinds({ type }: ProblemOf<'needsDataKinds'>): Message {
  // With several elements a list needs no tick, and was most likely meant as a tuple.
  const elements = type.kind === 'promotedList' && type.elements.length > 1 ? type.elements : null;
  const written = elements
    ? brackets(withCommas(elements.map((element) => syntax.type(element))))
    : syntax.type(type);
  return {
    code: null,
    document: hang(
      hsep(['Illegal type:', quotes(written)]),
      2,
      'Perhaps you intended to use DataKinds',
    ),
    hint:
      elements &&
      'A list has one type of element. A pair is written in parentheses, as (Int, Bool).',
  };
}
