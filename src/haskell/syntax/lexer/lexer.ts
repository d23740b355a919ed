/** Source text to tokens (Report chapter 2). Layout comes later, because it needs the parser. */
import { SyntaxFailure } from '../problems.ts';
import type { SyntaxProblem } from '../problems.ts';
import type { Span } from '../span.ts';
import type { Literal } from '../tree.ts';
import { skipBlank } from './blank.ts';
import { AFTER_CLOSING, CONSTRUCTOR_NAME, OPENING, SYMBOLS, VARIABLE_NAME } from './characters.ts';
import { readNumber } from './numbers.ts';
import { Scanner } from './scanner.ts';
import { readCharacter, readString } from './strings.ts';
import { KEYWORDS, PUNCTUATION, RESERVED_OPERATORS } from './token.ts';
import type { Token, TokenType } from './token.ts';

const PRAGMA =
  /\{-#\s*(INLINE|INLINE?ABLE|NOT?INLINE|OPAQUE|MINIMAL|OVERLAP(?:PING|PABLE|S)|INCOHERENT|DEPRECATED|WARNING)\b/iy;

const UNICODE_SPELLINGS = new Map(
  Object.entries({ '∷': '::', '⇒': '=>', '→': '->', '←': '<-', '★': '*', '∀': 'forall' }),
);

const PREFIX_TYPES = new Map<string, TokenType>([
  ['!', 'prefix!'],
  ['~', 'prefix~'],
  ['@', 'prefix@'],
]);

/** The marks that an extension lets a variable begin with. */
const NAME_MARKS = new Map([
  ['?', 'ImplicitParams'],
  ['#', 'OverloadedLabels'],
]);

export interface Lexed {
  /** The last is `end`, or `invalid` when there is a `failure`. */
  tokens: Token[];
  failure: SyntaxProblem | null;
  /** The problems that did not stop the lexer. */
  problems: SyntaxProblem[];
}

function reservedSpellings(extensions: ReadonlySet<string>): Map<string, TokenType> {
  const types: TokenType[] = [...KEYWORDS, ...RESERVED_OPERATORS, ...PUNCTUATION];
  if (extensions.has('RecursiveDo')) types.push('mdo', 'rec');
  if (extensions.has('Arrows')) types.push('proc', 'rec', '-<', '-<<');
  if (extensions.has('PatternSynonyms')) types.push('pattern');
  return new Map(types.map((type) => [type, type]));
}

class Lexer {
  readonly tokens: Token[] = [];
  readonly problems: SyntaxProblem[] = [];
  readonly tabs: Span[] = [];
  private readonly scanner: Scanner;
  private readonly extensions: ReadonlySet<string>;
  private readonly reserved: Map<string, TokenType>;
  private startsLine = false;
  private inPragma = false;

  constructor(scanner: Scanner, extensions: ReadonlySet<string>) {
    this.scanner = scanner;
    this.extensions = extensions;
    this.reserved = reservedSpellings(extensions);
  }

  readAll(): void {
    const { scanner } = this;
    for (;;) {
      this.startsLine = skipBlank(scanner, PRAGMA, this.tabs);
      if (scanner.offset === scanner.text.length) break;
      this.readToken(scanner.text[scanner.offset]);
    }
    this.emit('end', '');
  }

  /** Adds a token that starts at the scanner, and by default is spelled as its text. */
  emit(type: TokenType, text: string, length = text.length): Token {
    const span = this.scanner.take(this.scanner.offset + length);
    const token = { type, span, text, qualifier: null, literal: null, startsLine: this.startsLine };
    this.tokens.push(token);
    return token;
  }

  private readToken(first: string): void {
    const { scanner } = this;
    if (first === '"') return this.emitLiteral(readString(scanner));
    if (first === "'") return this.readQuote();
    if ((first === '{' || first === '#') && this.readPragmaBracket()) return;
    const punctuation = '()[]{},;`'.includes(first) ? this.reserved.get(first) : undefined;
    if (punctuation !== undefined) {
      this.emit(punctuation, first);
    } else if (!this.readNumber(first) && !this.readName() && !this.readOperator()) {
      this.failAtCharacter(first);
    }
  }

  private failAtCharacter(character: string): never {
    const { scanner } = this;
    if (!'“”‘’'.includes(character)) return scanner.failAt(scanner.offset, 'character');
    throw new SyntaxFailure({ kind: 'curlyQuote', span: scanner.take(scanner.offset), character });
  }

  private emitLiteral(literal: Literal): void {
    this.emit('literal', literal.text).literal = literal;
  }

  private readQuote(): void {
    const { scanner } = this;
    const doubled = scanner.text[scanner.offset + 1] === "'";
    const literal = doubled ? null : readCharacter(scanner);
    const quote = doubled ? "''" : "'";
    if (literal === null) this.emit(quote, quote);
    else this.emitLiteral(literal);
  }

  private readPragmaBracket(): boolean {
    const { scanner } = this;
    const opening = scanner.match(PRAGMA);
    if (opening !== null) this.emit('pragma', opening[1].toUpperCase(), opening[0].length);
    else if (this.inPragma && scanner.text.startsWith('#-}', scanner.offset))
      this.emit('#-}', '#-}');
    else return false;
    this.inPragma = opening !== null;
    return true;
  }

  private readNumber(first: string): boolean {
    const { scanner, extensions } = this;
    const signed = first === '-' && extensions.has('NegativeLiterals') && !this.followsClosing();
    if (!signed && !(first >= '0' && first <= '9')) return false;
    const literal = readNumber(scanner, extensions);
    if (literal === null) return false;
    this.emitLiteral(literal);
    if (literal.text.includes('_') && !extensions.has('NumericUnderscores')) {
      this.problems.push({
        kind: 'extensionOff',
        span: this.tokens[this.tokens.length - 1].span,
        feature: 'numericUnderscores',
        subject: literal.kind === 'integer' ? 'integer' : 'floating',
        context: null,
      });
    }
    return true;
  }

  private readName(): boolean {
    const { scanner } = this;
    const start = scanner.offset;
    const marking = NAME_MARKS.get(scanner.text[start]);
    const wordStart = marking !== undefined && this.extensions.has(marking) ? start + 1 : start;
    const variableEnd = scanner.endOf(VARIABLE_NAME, wordStart);
    if (variableEnd > wordStart) {
      const text = scanner.text.slice(start, variableEnd);
      this.emit(this.reserved.get(text) ?? 'variable', text);
      return true;
    }
    const end = scanner.endOf(CONSTRUCTOR_NAME);
    if (end > start) this.readQualified(end);
    return end > start;
  }

  /** A capitalised word is a constructor, unless a dot and another name follow at once. */
  private readQualified(firstEnd: number): void {
    const { scanner } = this;
    let type: TokenType = 'constructor';
    let start = scanner.offset;
    let end = firstEnd;
    while (type === 'constructor' && scanner.text[end] === '.') {
      const next = end + 1;
      const constructorEnd = scanner.endOf(CONSTRUCTOR_NAME, next);
      const variableEnd = scanner.endOf(VARIABLE_NAME, next);
      const nextEnd = Math.max(constructorEnd, variableEnd, scanner.endOf(SYMBOLS, next));
      if (nextEnd === next) break;
      if (variableEnd > next) type = scanner.text.slice(next, nextEnd) === 'do' ? 'do' : 'variable';
      else if (constructorEnd === next) type = operatorType(scanner.text[next]);
      start = next;
      end = nextEnd;
    }
    const qualifier = start > scanner.offset ? scanner.text.slice(scanner.offset, start - 1) : null;
    this.emit(type, scanner.text.slice(start, end), end - scanner.offset).qualifier = qualifier;
  }

  private followsClosing(): boolean {
    return this.scanner.match(AFTER_CLOSING) !== null;
  }

  private readOperator(): boolean {
    const written = this.scanner.match(SYMBOLS)?.[0];
    if (written === undefined) return false;
    const ascii = this.extensions.has('UnicodeSyntax') ? UNICODE_SPELLINGS.get(written) : undefined;
    const text = ascii ?? written;
    if (text === 'forall') this.emit('variable', text, written.length);
    else if (text === '.' && this.extensions.has('OverloadedRecordDot')) this.emitDot();
    else if (PREFIX_TYPES.has(text) || text === '$' || text === '$$') this.emitBySpacing(text);
    else this.emit(this.reserved.get(text) ?? operatorType(text[0]), text, written.length);
    return true;
  }

  private emitDot(): void {
    const end = this.scanner.offset + 1;
    if (this.scanner.endOf(OPENING, end) === end) this.emit('operator', '.');
    else this.emit(this.followsClosing() ? 'tight.' : 'prefix.', '.');
  }

  /** A few operators are syntax of their own, depending on which side has white space. */
  private emitBySpacing(text: string): void {
    const { scanner } = this;
    const end = scanner.offset + text.length;
    const closedBefore = this.followsClosing();
    const opensAfter = scanner.endOf(OPENING, end) > end;
    if (text === '@' && closedBefore) {
      if (!opensAfter) throw new SyntaxFailure({ kind: 'suffixAt', span: scanner.take(end) });
      this.emit('tight@', text);
      return;
    }
    const prefix = opensAfter && !closedBefore;
    const { type, span } = this.emit((prefix ? PREFIX_TYPES.get(text) : null) ?? 'operator', text);
    if (prefix && type === 'operator') {
      this.problems.push({ kind: 'spliceLookalike', span, operator: text });
    }
  }
}

function operatorType(first: string): TokenType {
  return first === ':' ? 'constructorOperator' : 'operator';
}

/** Reads all the tokens of a text, or as many as come before a lexical error. */
export function lex(text: string, extensions: ReadonlySet<string>, firstLine = 1): Lexed {
  const lexer = new Lexer(new Scanner(text, firstLine), extensions);
  let failure: SyntaxProblem | null = null;
  try {
    lexer.readAll();
  } catch (error) {
    if (!(error instanceof SyntaxFailure)) throw error;
    failure = error.problem;
    lexer.emit('invalid', '');
  }
  const { tokens, problems, tabs } = lexer;
  if (tabs.length > 0) problems.push({ kind: 'tabs', span: tabs[0], count: tabs.length });
  return { tokens, failure, problems };
}
