import type { Span } from '../span.ts';
import type { Literal } from '../tree.ts';

// prettier-ignore
export const KEYWORDS = [
  'case', 'class', 'data', 'default', 'deriving', 'do', 'else', 'foreign', 'if', 'import', 'in',
  'infix', 'infixl', 'infixr', 'instance', 'let', 'module', 'newtype', 'of', 'then', 'type',
  'where', '_',
] as const;

export const RESERVED_OPERATORS = ['..', '::', '=', '\\', '|', '<-', '->', '=>'] as const;

export const PUNCTUATION = ['(', ')', '[', ']', '{', '}', ',', ';', '`'] as const;

/** A token with fixed spelling has that spelling as its type. */
export type TokenType =
  | (typeof KEYWORDS)[number]
  | (typeof RESERVED_OPERATORS)[number]
  | (typeof PUNCTUATION)[number]
  | 'mdo'
  | 'rec'
  | 'pattern'
  | 'proc'
  | '-<'
  | '-<<'
  | 'variable'
  | 'constructor'
  | 'operator'
  | 'constructorOperator'
  | 'literal'
  /** `!`, `~` and `@` with space before them and none after. */
  | 'prefix!'
  | 'prefix~'
  | 'prefix@'
  /** `@` with no space on either side. */
  | 'tight@'
  /** Under OverloadedRecordDot, the dots of `(.field)` and `record.field`. */
  | 'prefix.'
  | 'tight.'
  | "'"
  | "''"
  /** The opening of a pragma that the parser reads. Its text is the pragma's name, in capitals. */
  | 'pragma'
  | '#-}'
  /** The semicolon and the closing brace that layout supplies. */
  | 'nextItem'
  | 'blockEnd'
  /** Stands where the lexer gave up, so that an earlier parse error is still reported first. */
  | 'invalid'
  | 'end';

export interface Token {
  type: TokenType;
  span: Span;
  /** Without the qualifier. */
  text: string;
  qualifier: string | null;
  literal: Literal | null;
  startsLine: boolean;
}
