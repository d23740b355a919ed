import {
  braces,
  brackets,
  fsep,
  hcat,
  hsep,
  parens,
  punctuate,
  sep,
  withCommas,
} from '../document.ts';
import type { Document } from '../document.ts';
import type { Span } from '../span.ts';
import type { ChainItem, Field, Literal, Pattern } from '../tree.ts';
import { printExpression } from './expressions.ts';
import { infixName, prefixName } from './names.ts';
import type { Style } from './style.ts';
import { printType } from './types.ts';

/** As it was written, but with the gaps of a string closed up onto one line. */
export function printLiteral({ text }: Literal): Document {
  return text.replaceAll(/\s*\n\s*/g, ' ');
}

export function printChain<Operand>(
  items: ChainItem<Operand>[],
  print: (operand: Operand) => Document,
): Document {
  return fsep(
    items.map((item) => {
      if (item.kind === 'minus') return '-';
      return item.kind === 'operator' ? infixName(item.name) : print(item.operand);
    }),
  );
}

/** The braces of a record, without the fields that `..` stands for. */
export function printFields<Value>(
  fields: Field<Value>[],
  wildcard: Span | null,
  print: (value: Value) => Document,
): Document {
  const written = fields
    .filter(({ form }) => form !== 'wildcard')
    .map(({ label, value, form }) =>
      form === 'pun' ? prefixName(label) : hsep([prefixName(label), '=', print(value)]),
    );
  return braces(withCommas(wildcard === null ? written : [...written, '..']));
}

export function printPattern(pattern: Pattern, style: Style): Document {
  const print = (inner: Pattern): Document => printPattern(inner, style);
  switch (pattern.kind) {
    case 'wildcard':
      return '_';
    case 'variable':
      return prefixName(pattern.name);
    case 'literal':
      return hcat([pattern.negated ? '-' : '', printLiteral(pattern.literal)]);
    case 'constructor': {
      const operands = pattern.arguments.map(print);
      if (pattern.infix) return hsep([operands[0], infixName(pattern.name), operands[1]]);
      const types = pattern.typeArguments.map(({ type }) => hcat(['@', printType(type)]));
      return hsep([prefixName(pattern.name), fsep([...types, ...operands])]);
    }
    case 'chain':
      return printChain(pattern.items, print);
    case 'record':
      return hsep([prefixName(pattern.name), printFields(pattern.fields, pattern.wildcard, print)]);
    case 'tuple':
      return parens(withCommas(pattern.elements.map(print)));
    case 'list':
      return brackets(sep(punctuate(',', pattern.elements.map(print))));
    case 'parenthesised':
      return parens(print(pattern.inner));
    case 'as':
      return hcat([prefixName(pattern.name), '@', print(pattern.inner)]);
    case 'lazy':
      return hcat(['~', print(pattern.inner)]);
    case 'bang':
      return hcat(['!', print(pattern.inner)]);
    case 'view':
      return hsep([printExpression(pattern.view, style), '->', print(pattern.inner)]);
    case 'annotated':
      return hsep([print(pattern.inner), '::', printType(pattern.signature.type)]);
  }
}
