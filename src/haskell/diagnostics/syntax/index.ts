/** Words the parser's problems. */
import { renderFlat } from '../../syntax/document-layout.ts';
import { hang, hsep, vcat } from '../../syntax/document.ts';
import { SyntaxPrinter, writtenName } from '../../syntax/printer/index.ts';
import type { SyntaxProblem } from '../../syntax/problems.ts';
import type { Diagnostic } from '../diagnostic.ts';
import { errorAt, withFixes } from '../message.ts';
import { warningLevel } from '../../syntax/warning-level.ts';
import {
  wordBareSection,
  wordBlockArgument,
  wordInvalidSignature,
  wordNotAnExpression,
  wordNotAPattern,
} from './expressions.ts';
import { wordRefusal } from './extensions.ts';
import { wordLexicalProblem } from './lexical.ts';
import { wordParseError } from './parse-errors.ts';

import type { Wording } from './wording.ts';

const printer = new SyntaxPrinter({ elide: true });

const WARNING_NAMES = new Map<SyntaxProblem['kind'], string>([
  ['tabs', 'tabs'],
  ['spliceLookalike', 'operator-whitespace-ext-conflict'],
]);

const CONSTRUCTOR_FIRST =
  'Each alternative of a data type starts with a constructor’s name. To name an existing type, use ‘type’.';

function oneLine(text: string): string {
  return text.replaceAll(/\s+/g, ' ');
}

function wordNotAParameter(problem: Extract<SyntaxProblem, { kind: 'notAParameter' }>): Wording {
  const { type, keyword, name, count } = problem;

  const parameters = 'abcdefghijklmnopqrstuvwxyz'.slice(0, count).split('').join(' ');
  const rest = keyword === 'class' ? 'where ...' : '= ...';
  return {
    code: '77878',
    lines: [
      `Unexpected type ‘${renderFlat(printer.type(type))}’`,
      `In the ${keyword} declaration for ‘${name.text}’`,
      `A ${keyword} declaration should have form`,
      `  ${keyword} ${name.text} ${parameters} ${rest}`,
    ],
  };
}

function wordMalformedConstructor(text: string, infix: boolean): Wording {
  const what = infix ? 'an infix data constructor' : 'data constructor';
  return {
    code: infix ? '30670' : '46574',
    lines: [hang(`Cannot parse ${what} in a data/newtype declaration:`, 2, oneLine(text))],
    hint: CONSTRUCTOR_FIRST,
  };
}

function wordProblem(problem: SyntaxProblem): Wording {
  switch (problem.kind) {
    case 'unexpected':
      return wordParseError(problem);
    case 'unsupported':
      return {
        code: null,
        lines: [`Thunkbook does not support ${problem.what}.`, 'GHC may well accept this program.'],
      };
    case 'tooDeep':
      return {
        code: null,
        lines: [
          `This is nested more than ${problem.limit} levels deep, which is Thunkbook’s nesting limit.`,
        ],
      };
    case 'extensionOff':
      return wordRefusal(problem.feature, problem.subject, problem.context);
    case 'blockArgument':
      return wordBlockArgument(problem.block);
    case 'notAPattern':
      return wordNotAPattern(problem.expression, problem.place);
    case 'notAnExpression':
      return wordNotAnExpression(problem.form, oneLine(problem.text));
    case 'bareSection':
      return wordBareSection(problem.section);
    case 'emptyLambda':
      return { code: '71614', lines: ['A lambda requires at least one parameter'] };
    case 'emptyQuotes':
      return {
        code: '11861',
        lines: ["Parser error on `''`", 'Character literals may not be empty'],
        hint: 'The empty string is "".',
      };
    case 'emptyUpdate':
      return { code: '20825', lines: ['Empty record update'] };
    case 'wildcardInUpdate':
      return { code: '70712', lines: ["You cannot use `..' in a record update"] };
    case 'nakedExpression':
      return {
        code: null,
        lines: [
          'Parse error: module header, import declaration',
          'or top-level declaration expected.',
        ],
        hint: 'A file holds definitions, not statements. Give this a name, or indent it into the ‘do’ block above.',
      };
    case 'invalidSignature':
      return wordInvalidSignature(problem.left, problem.patternSynonyms);
    case 'precedenceRange':
      return { code: '25078', lines: [`Precedence out of range: ${problem.precedence}`] };
    case 'qualifiedTwice':
      return { code: '05661', lines: ["Multiple occurrences of 'qualified'"] };
    case 'membersOfVariable':
      return {
        code: '18208',
        lines: [
          `Expecting a type constructor but found a variable, ‘${writtenName(problem.name)}’.`,
        ],
      };
    case 'malformedHead':
      return {
        code: '47568',
        lines: [hsep(['Malformed head of type or class declaration:', printer.type(problem.head)])],
        hint: 'The name of a type or class starts with a capital letter.',
      };
    case 'notAParameter':
      return wordNotAParameter(problem);
    case 'notAConstructor':
      return {
        code: '25742',
        lines: [`Not a data constructor: ‘${problem.text}’`],
        hint: 'The name of a constructor starts with a capital letter, or with a colon.',
      };
    case 'malformedConstructor':
      return wordMalformedConstructor(problem.text, problem.infix);
    case 'tupleConstructor':
      return {
        code: '69639',
        lines: [
          `Illegal binding of built-in syntax: (${','.repeat(Math.max(0, problem.size - 1))})`,
        ],
        hint: CONSTRUCTOR_FIRST,
      };
    case 'lonelyTypeOperator':
      return {
        code: '24180',
        lines: [`Operator applied to too few arguments: ${writtenName(problem.operator)}`],
      };
    case 'misplacedRecord': {
      const text = oneLine(problem.text).replace(/^\{ ?(.*?) ?\}$/, '{$1}');
      return {
        code: '89246',
        lines: [`• Record syntax is illegal here: ${text}`, `• In the type ‘${text}’`],
      };
    }
    case 'misplacedStrictness':
      return {
        code: '18932',
        lines: [
          `• Unexpected strictness annotation: ${oneLine(problem.text)}`,
          '  strictness annotation cannot appear nested inside a type',
        ],
      };
    case 'foreignEquation':
      return {
        code: '24737',
        lines: [
          `pattern synonym 'where' clause must bind the pattern synonym's name ‘${problem.synonym.text}’`,
          oneLine(problem.text),
        ],
      };
    default:
      return wordLexicalProblem(problem);
  }
}

/** In order of position. `flags` are the file's OPTIONS_GHC, which may silence a warning or harden it. */
export function syntaxDiagnostics(
  problems: readonly SyntaxProblem[],
  { file, flags }: { file: string; flags: readonly string[] },
): Diagnostic[] {
  // Of two at one place, GHC puts first the one that it found last.
  const sorted = problems
    .toReversed()
    .sort((left, right) => left.span.start - right.span.start || left.span.end - right.span.end);
  return sorted.flatMap((problem): Diagnostic[] => {
    const warning = WARNING_NAMES.get(problem.kind);
    const severity = warning === undefined ? 'error' : warningLevel(flags, warning, 'default');
    if (severity === 'off') return [];
    const { code, lines, fixes = [], hint } = wordProblem(problem);
    const document = withFixes(vcat(lines), fixes);
    const hardened = severity === 'error' ? `, Werror=${warning}` : '';
    const flag = warning === undefined ? null : `-W${warning}${hardened}`;
    return [{ ...errorAt(file, problem.span, { code, document, hint }), severity, flag }];
  });
}
