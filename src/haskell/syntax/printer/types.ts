/** Types as they were written. */
import { quoteCharacter } from '../lexer/characters.ts';
import { braces, brackets, hcat, hsep, parens, punctuate, sep, withCommas } from '../document.ts';
import type { Document } from '../document.ts';
import type { TypeBinder, TypeSyntax } from '../type-tree.ts';
import { infixName, prefixName } from './names.ts';

function tick(promoted: boolean): string {
  return promoted ? "'" : '';
}

export function printBinder({ name, annotation, inferred }: TypeBinder): Document {
  const inner = annotation === null ? name.text : hsep([name.text, '::', printType(annotation)]);
  if (inferred) return braces(inner);
  return annotation === null ? inner : parens(inner);
}

/** Constraints with their `=>`. */
export function printContext(context: TypeSyntax[]): Document {
  const constraints = context.map(printType);
  const enclosed = context.length === 1 ? constraints[0] : parens(sep(punctuate(',', constraints)));
  return hsep([enclosed, '=>']);
}

function printOperator(operator: TypeSyntax): Document {
  if (operator.kind === 'variable') return infixName(operator.name);
  if (operator.kind !== 'constructor') return printType(operator);
  return tick(operator.promoted) + infixName(operator.name);
}

/** A space keeps `'['A]` from reading as a character. */
function printElements(elements: TypeSyntax[]): Document {
  const ticked = elements.some((element) => 'promoted' in element && element.promoted);
  return hcat([ticked ? ' ' : '', withCommas(elements.map(printType))]);
}

export function printType(type: TypeSyntax): Document {
  switch (type.kind) {
    case 'variable':
      return type.name.text;
    case 'constructor':
      return type.name.text === '*' ? '*' : tick(type.promoted) + prefixName(type.name);
    case 'application':
      return hsep([printType(type.head), printType(type.argument)]);
    case 'kindApplication':
      return hsep([printType(type.head), hcat(['@', printType(type.argument)])]);
    case 'function':
      return sep([printType(type.from), hsep(['->', printType(type.to)])]);
    case 'chain':
      return hsep(
        type.operands.map((operand, index) =>
          hsep([index > 0 ? printOperator(type.operators[index - 1]) : '', printType(operand)]),
        ),
      );
    case 'infix':
      return sep([
        printType(type.left),
        sep([printOperator(type.operator), printType(type.right)]),
      ]);
    case 'list':
      return brackets(printType(type.element));
    case 'promotedList':
      return hcat(["'", brackets(printElements(type.elements))]);
    case 'tuple':
      if (type.promoted) return hcat(["'", parens(printElements(type.elements))]);
      return parens(withCommas(type.elements.map(printType)));
    case 'parenthesised':
      return parens(printType(type.inner));
    case 'forall': {
      const binders = hsep(['forall', ...type.binders.map(printBinder)]);
      return sep([hcat([binders, '.']), printType(type.body)]);
    }
    case 'qualified':
      return sep([printContext(type.context), printType(type.body)]);
    case 'implicit':
      return hsep([`?${type.label}`, '::', printType(type.type)]);
    case 'annotated':
      return hsep([printType(type.type), '::', printType(type.annotation)]);
    case 'natural':
      return type.value.toString();
    case 'character':
      return quoteCharacter(type.value);
    case 'symbol':
      return JSON.stringify(type.value);
    case 'wildcard':
      return '_';
  }
}
