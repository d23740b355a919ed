/** Expressions where they cannot stand, and patterns where an expression is wanted. */
import { hcat, hsep, nest, parens, sep } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { SyntaxPrinter } from '../../syntax/printer/index.ts';
import type { PatternPlace } from '../../syntax/problems.ts';
import type { Expression } from '../../syntax/tree.ts';
import { MISSING_DO } from './parse-errors.ts';
import { intendedExtension } from './wording.ts';
import type { Wording } from './wording.ts';

const printer = new SyntaxPrinter({ elide: true });

const BLOCKS = new Map<Expression['kind'], [code: string, description: string]>([
  ['do', ['52095', 'do block']],
  ['lambda', ['06074', 'lambda expression']],
  ['lambdaCase', ['77182', '\\case expression']],
  ['case', ['25037', 'case expression']],
  ['let', ['90355', 'let expression']],
  ['if', ['01239', 'if expression']],
]);

const FORBIDDEN_IN_PATTERNS = new Map<Expression['kind'], [code: string, ...lines: string[]]>([
  [
    'lambda',
    ['00482', 'Lambda-syntax in pattern.', 'Pattern matching on functions is not possible.'],
  ],
  ['lambdaCase', ['07636', '\\case ...-syntax in pattern']],
  ['if', ['45696', '(if ... then ... else ...)-syntax in pattern']],
  ['let', ['78892', '(let ... in ...)-syntax in pattern']],
  ['case', ['53786', '(case ... of ...)-syntax in pattern']],
  ['do', ['06446', 'do-notation in pattern']],
  ['tuple', ['09646', 'Tuple section in pattern context']],
]);

const PATTERN_FORMS = {
  as: ['84077', '@-pattern', "Type application syntax requires a space before '@'"],
  lazy: ['27207', 'Lazy pattern', "Did you mean to add a space after the '~'?"],
  bang: ['95644', 'Bang pattern', "Did you mean to add a space after the '!'?"],
  view: ['66228', 'View pattern', ''],
} as const;

export function wordBlockArgument(block: Expression): Wording {
  const [code, description] = BLOCKS.get(block.kind) ?? [null, 'block'];
  return {
    code,
    lines: [
      `Unexpected ${description} in function application:`,
      nest(4, printer.expression(block)),
    ],
    fixes: ['Use parentheses.', intendedExtension('BlockArguments')],
    hint: 'If this is not meant as part of an application, check the indentation of the lines round it.',
  };
}

function wordPatternParseError(expression: Expression, place: PatternPlace): Wording {
  const printed =
    expression.kind === 'negation'
      ? hcat(['-', printer.expression(expression.operand)])
      : printer.expression(expression);
  const operator = place.kind === 'operand' ? place.operator.text : null;
  const where = operator === null ? '' : `In a function binding for the ‘${operator}’ operator.`;
  const name = expression.kind === 'variable' ? expression.name.text : null;
  const fixes: Document[] = name === 'rec' ? [intendedExtension('RecursiveDo')] : [];
  if (place.kind === 'statement') fixes.push(MISSING_DO);
  return {
    code: '07626',
    lines: [hsep(['Parse error in pattern:', printed, where])],
    fixes,
    hint:
      name !== null && place.kind === 'other'
        ? 'A pattern cannot call a function. If this is an argument such as x:xs, put it in parentheses.'
        : null,
  };
}

export function wordNotAPattern(expression: Expression, place: PatternPlace): Wording {
  const forbidden = FORBIDDEN_IN_PATTERNS.get(expression.kind);
  if (forbidden !== undefined) return { code: forbidden[0], lines: forbidden.slice(1) };
  const printed = printer.bare(expression);
  switch (expression.kind) {
    case 'range':
    case 'comprehension':
    case 'multiIf':
    case 'leftSection':
      return { code: '04584', lines: [hsep(['Expression syntax in pattern:', printed])] };
    case 'rightSection': {
      const parts = [printer.operator(expression.operator), printer.expression(expression.operand)];
      return { code: '72516', lines: [hsep(['Parse error in pattern:', hcat(parts)])] };
    }
    case 'update': {
      const record = printer.expression(expression.record);
      return { code: '08195', lines: [hsep(['Not a record constructor:', record])] };
    }
    default:
      return wordPatternParseError(expression, place);
  }
}

export function wordNotAnExpression(form: keyof typeof PATTERN_FORMS, text: string): Wording {
  const [code, description, advice] = PATTERN_FORMS[form];
  return { code, lines: [sep([`${description} in expression context:`, nest(4, text)]), advice] };
}

export function wordBareSection(section: Expression): Wording {
  const thus = hsep(['thus:', parens(printer.bare(section))]);
  return {
    code: '95880',
    lines: [sep(['A section must be enclosed in parentheses', nest(2, thus)])],
  };
}

export function wordInvalidSignature(left: Expression, patternSynonyms: boolean): Wording {
  let head = left;
  while (head.kind === 'application') head = head.head;
  const meantSynonym = !patternSynonyms && head.kind === 'variable' && head.name.text === 'pattern';
  return {
    code: '94426',
    lines: [hsep(['Invalid type signature:', printer.expression(left), ':: ...'])],
    fixes: [
      meantSynonym
        ? intendedExtension('PatternSynonyms')
        : 'A type signature should be of form <variables> :: <type>',
    ],
    hint: left.kind === 'constructor' ? 'The name of a function starts with a small letter.' : null,
  };
}
