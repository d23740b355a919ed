import {
  brackets,
  fcat,
  fsep,
  hang,
  hcat,
  hsep,
  nest,
  parens,
  punctuate,
  sep,
  vcat,
} from '../document.ts';
import type { Document } from '../document.ts';
import type { Clause, Expression, GuardedBody } from '../tree.ts';
import { printBindings, printClause, printQualifiers, printStatementBlock } from './bindings.ts';
import { infixName, prefixName } from './names.ts';
import { printChain, printFields, printLiteral, printPattern } from './patterns.ts';
import { block, deeper, deeperList } from './style.ts';
import type { Style } from './style.ts';
import { printType } from './types.ts';

type ExpressionOf<Kind> = Extract<Expression, { kind: Kind }>;

/** These cost no level of depth. */
const QUIET = new Set<Expression['kind']>([
  'variable',
  'constructor',
  'unbound',
  'literal',
  'parenthesised',
  'leftSection',
  'rightSection',
  'application',
  'typeApplication',
  'infix',
  'chain',
  'selection',
  'expansion',
]);

export function printExpression(expression: Expression, style: Style): Document {
  if (QUIET.has(expression.kind)) return printInPlace(expression, style);
  return deeper(style, (inner) => printInPlace(expression, inner));
}

export function printOperator(operator: Expression, style: Style): Document {
  return 'name' in operator ? infixName(operator.name) : printExpression(operator, style);
}

function printApplication(whole: Expression, style: Style): Document {
  const operands: Document[] = [];
  let head = whole;
  for (; head.kind === 'application' || head.kind === 'typeApplication'; head = head.head) {
    operands.push(
      head.kind === 'application'
        ? printExpression(head.argument, style)
        : hcat(['@', printType(head.argument)]),
    );
  }
  return hang(printInPlace(head, style), 2, fsep(operands.reverse()));
}

/** A section without its parentheses. */
export function printSection(
  section: ExpressionOf<'leftSection' | 'rightSection'>,
  style: Style,
): Document {
  const parts = [printExpression(section.operand, style), printOperator(section.operator, style)];
  return sep(section.kind === 'leftSection' ? parts : parts.reverse());
}

function printAlternatives(opening: Document, clauses: Clause[], style: Style): Document {
  const alternatives = clauses.map((clause) => printClause(clause, '->', style));
  return hang(opening, 2, block(style, alternatives));
}

function printLet({ bindings, body }: ExpressionOf<'let'>, style: Style): Document {
  const declarations = printBindings(bindings, style);
  return body.kind === 'let'
    ? sep([hang('let', 2, hsep([declarations, 'in'])), printInPlace(body, style)])
    : sep([hang('let', 2, declarations), hang('in', 2, printExpression(body, style))]);
}

function printMultiWayIf(alternatives: GuardedBody[], style: Style): Document {
  const lines = vcat(
    alternatives.map(({ guards, body }) => {
      const result = hsep(['->', deeper(style, (inner) => printExpression(body, inner))]);
      return hang('|', 2, hang(printQualifiers(guards, style), 2, result));
    }),
  );
  return hang('if', 3, block(style, [lines]));
}

function printTuple(elements: (Expression | null)[], style: Style): Document {
  const parts = elements.map((element, index) => {
    const separator = elements[index + 1] === null ? ',' : ', ';
    const text = element === null ? '' : printInPlace(element, style);
    return hcat([text, index < elements.length - 1 ? separator : '']);
  });
  return parens(fcat(parts));
}

function printList(elements: Expression[], style: Style): Document {
  const parts = deeperList(style, elements, (element, inner, isLast) =>
    hcat([printInPlace(element, inner), isLast ? '' : ',']),
  );
  return brackets(fsep(parts));
}

function printRange({ from, next, to }: ExpressionOf<'range'>, style: Style): Document {
  const given = next === null ? [from] : [from, next];
  const starts = given.map((start) => printExpression(start, style));
  const end = to === null ? '' : printExpression(to, style);
  return brackets(hcat([...punctuate(', ', starts), ' .. ', end]));
}

/** Prints an expression at the given depth, whatever its kind. */
function printInPlace(expression: Expression, style: Style): Document {
  const print = (inner: Expression): Document => printExpression(inner, style);
  switch (expression.kind) {
    case 'variable':
    case 'constructor':
    case 'unbound':
      return prefixName(expression.name);
    case 'literal':
      return printLiteral(expression.literal);
    case 'application':
    case 'typeApplication':
      return printApplication(expression, style);
    case 'chain':
      return printChain(expression.items, print);
    case 'infix': {
      const operator = printOperator(expression.operator, style);
      return hang(print(expression.left), 2, hang(operator, 2, print(expression.right)));
    }
    case 'negation':
      return hsep(['-', print(expression.operand)]);
    case 'leftSection':
    case 'rightSection':
      return parens(deeper(style, (inner) => printSection(expression, inner)));
    case 'parenthesised':
      return parens(printInPlace(expression.inner, style));
    case 'lambda':
      return printClause(expression.clause, '->', style, '\\');
    case 'lambdaCase':
      return printAlternatives(expression.plural ? '\\cases' : '\\case', expression.clauses, style);
    case 'let':
      return printLet(expression, style);
    case 'if':
      return sep([
        hsep(['if', print(expression.condition), 'then']),
        nest(4, print(expression.consequent)),
        'else',
        nest(4, print(expression.alternative)),
      ]);
    case 'multiIf':
      return printMultiWayIf(expression.alternatives, style);
    case 'case': {
      const opening = sep(['case', nest(4, print(expression.scrutinee)), 'of']);
      return printAlternatives(opening, expression.clauses, style);
    }
    case 'do': {
      const keyword = expression.recursive ? 'mdo' : 'do';
      const opening = expression.qualifier ? `${expression.qualifier}.${keyword}` : keyword;
      return printStatementBlock(opening, expression.statements, style);
    }
    case 'tuple':
      return printTuple(expression.elements, style);
    case 'list':
      return printList(expression.elements, style);
    case 'range':
      return printRange(expression, style);
    case 'comprehension': {
      const branches = expression.branches.map((branch) => printQualifiers(branch, style));
      const qualifiers = sep(punctuate(' |', branches));
      return brackets(hang(hsep([print(expression.result), '|']), 2, qualifiers));
    }
    case 'annotated': {
      const subject = hsep([nest(2, printInPlace(expression.expression, style)), '::']);
      return hang(subject, 4, printType(expression.signature.type));
    }
    case 'construction': {
      const fields = printFields(expression.fields, expression.wildcard, print);
      return hang(prefixName(expression.name), 2, fields);
    }
    case 'update':
      return hang(print(expression.record), 2, printFields(expression.fields, null, print));
    case 'selection': {
      const path = expression.labels.map(({ text }) => `.${text}`).join('');
      return expression.record ? hcat([print(expression.record), path]) : parens(path);
    }
    case 'proc': {
      const opening = hsep(['proc', printPattern(expression.pattern, style), '->']);
      return hang(opening, 2, print(expression.command));
    }
    case 'feed':
      return hsep([
        print(expression.arrow),
        expression.higherOrder ? '-<<' : '-<',
        print(expression.input),
      ]);
    case 'expansion':
      return printExpression(expression.written, style);
  }
}
