/** Statements, clauses and local declarations. */
import { hang, hsep, nest, parens, punctuate, sep, vcat, withCommas } from '../document.ts';
import type { Document } from '../document.ts';
import type {
  Bindings,
  Clause,
  Fixity,
  GuardedBody,
  PatternSynonym,
  RightHandSide,
  Statement,
  ValueDeclaration,
} from '../tree.ts';
import { printExpression } from './expressions.ts';
import { infixName, prefixName } from './names.ts';
import { printPattern } from './patterns.ts';
import { block, deeper, deeperList } from './style.ts';
import type { Style } from './style.ts';
import { printType } from './types.ts';

export type Separator = '=' | '->';

const SIGNATURE_KEYWORDS = { value: '', patternSynonym: 'pattern', default: 'default' };
const FIXITY_KEYWORDS = { left: 'infixl', right: 'infixr', none: 'infix' };
const INLINE_KEYWORDS = { always: 'INLINE', allowed: 'INLINABLE', never: 'NOINLINE' };

export function printStatement(statement: Statement, style: Style): Document {
  switch (statement.kind) {
    case 'bind': {
      const pattern = printPattern(statement.pattern, style);
      return hsep([pattern, '<-', printExpression(statement.expression, style)]);
    }
    case 'expression':
      return printExpression(statement.expression, style);
    case 'let':
      return hsep(['let', printBindings(statement.bindings, style)]);
    case 'rec':
      return printStatementBlock('rec', statement.statements, style);
  }
}

export function printStatementBlock(keyword: string, items: Statement[], style: Style): Document {
  return hsep([keyword, block(style, deeperList(style, items, printStatement))]);
}

export function printQualifiers(qualifiers: Statement[], style: Style): Document {
  const parts = qualifiers.map((qualifier) => printStatement(qualifier, style));
  return sep(punctuate(',', parts));
}

function printBody({ guards, body }: GuardedBody, separator: Separator, style: Style): Document {
  const result = hsep([separator, deeper(style, (inner) => printExpression(body, inner))]);
  return guards.length === 0 ? result : sep([hsep(['|', printQualifiers(guards, style)]), result]);
}

function printRightHandSide(side: RightHandSide, separator: Separator, style: Style): Document {
  const bodies = side.bodies.map((body) => printBody(body, separator, style));
  const where = side.where === null ? [] : ['where', nest(4, printBindings(side.where, style))];
  return vcat([...bodies, ...where]);
}

/** `opening` stands before the patterns of a clause that is no equation. */
export function printClause(
  { head, patterns, rightHandSide }: Clause,
  separator: Separator,
  style: Style,
  opening = '',
): Document {
  let operands = patterns.map((pattern) => printPattern(pattern, style));
  let herald: Document = head === undefined ? opening : prefixName(head.name);
  if (head?.infix) {
    const applied = [operands[0], infixName(head.name), operands[1]];
    operands = operands.slice(2);
    herald = operands.length > 0 ? parens(hsep(applied)) : hsep(applied);
  }
  const left = hsep([herald, sep(operands)]);
  return hang(left, 2, printRightHandSide(rightHandSide, separator, style));
}

function printSynonym(synonym: PatternSynonym, style: Style): Document {
  const { name, form, builder } = synonym;
  const parameters = synonym.parameters.map(prefixName);
  const left = {
    prefix: [prefixName(name), ...parameters],
    infix: [parameters[0], infixName(name), parameters[1]],
    record: [prefixName(name), `{${parameters.join(', ')}}`],
  }[form];
  const arrow = builder === 'implicit' ? '=' : '<-';
  const line = hsep(['pattern', ...left, arrow, printPattern(synonym.pattern, style)]);
  if (typeof builder === 'string') return line;
  const clauses = builder.map((clause) => printClause(clause, '=', style));
  return hang(hsep([line, 'where']), 2, block(style, clauses));
}

export function printFixity({ associativity, precedence }: Fixity, operators: string[]): Document {
  return hsep([FIXITY_KEYWORDS[associativity], String(precedence), withCommas(operators)]);
}

export function printDeclaration(declaration: ValueDeclaration, style: Style): Document {
  switch (declaration.kind) {
    case 'function': {
      const clauses = declaration.clauses.map((clause) => printClause(clause, '=', style));
      return vcat(punctuate(style.braces ? ';' : '', clauses));
    }
    case 'pattern': {
      const rightHandSide = printRightHandSide(declaration.rightHandSide, '=', style);
      return hang(printPattern(declaration.pattern, style), 2, rightHandSide);
    }
    case 'patternSynonym':
      return printSynonym(declaration, style);
    case 'signature': {
      const names = withCommas(declaration.names.map(prefixName));
      const left = hsep([SIGNATURE_KEYWORDS[declaration.sort], names, '::']);
      return hang(left, 2, printType(declaration.signature.type));
    }
    case 'fixity':
      return printFixity(declaration.fixity, declaration.names.map(infixName));
    case 'inline':
      return `{-# ${INLINE_KEYWORDS[declaration.inline]} ${prefixName(declaration.name)} #-}`;
  }
}

export function printBindings({ declarations }: Bindings, style: Style): Document {
  return deeper(style, (inner) => block(inner, deeperList(inner, declarations, printDeclaration)));
}
