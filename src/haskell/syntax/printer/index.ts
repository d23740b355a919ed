/** Prints syntax trees, before or after name resolution, as GHC quotes them in its messages. */
import type { Document } from '../document.ts';
import type { Clause, Expression, Pattern, Statement, ValueDeclaration } from '../tree.ts';
import type { TypeSyntax } from '../type-tree.ts';
import { printClause, printDeclaration, printStatement } from './bindings.ts';
import type { Separator } from './bindings.ts';
import { printExpression, printOperator, printSection } from './expressions.ts';
import { printPattern } from './patterns.ts';
import type { Style } from './style.ts';
import { printType } from './types.ts';

export { infixName, prefixName, writtenName } from './names.ts';
export { printBinder, printContext } from './types.ts';

/** How many levels of a tree GHC shows in a message. */
const MESSAGE_DEPTH = 5;

export interface PrinterOptions {
  /** Writes `...` for what is deep and `....` for the end of what is long. */
  elide?: boolean;
  /** Writes braces and semicolons, so that the text parses back even on one line. */
  braces?: boolean;
}

export class SyntaxPrinter {
  private readonly style: Style;

  constructor({ elide = false, braces = false }: PrinterOptions = {}) {
    this.style = { depth: elide ? MESSAGE_DEPTH : Infinity, braces };
  }

  expression(expression: Expression): Document {
    return printExpression(expression, this.style);
  }

  /** As `expression`, but a section goes without its parentheses. */
  bare(expression: Expression): Document {
    const isSection = expression.kind === 'leftSection' || expression.kind === 'rightSection';
    return isSection ? printSection(expression, this.style) : this.expression(expression);
  }

  /** An operator as it stands between operands. */
  operator(operator: Expression): Document {
    return printOperator(operator, this.style);
  }

  pattern(pattern: Pattern): Document {
    return printPattern(pattern, this.style);
  }

  statement(statement: Statement): Document {
    return printStatement(statement, this.style);
  }

  binding(declaration: ValueDeclaration): Document {
    return printDeclaration(declaration, this.style);
  }

  /** An equation, with `=`, or an alternative, with `->`. */
  clause(clause: Clause, separator: Separator): Document {
    return printClause(clause, separator, this.style);
  }

  type(type: TypeSyntax): Document {
    return printType(type);
  }
}
