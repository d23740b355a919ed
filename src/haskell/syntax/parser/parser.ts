/** The state that the grammar's functions share, and the steps that they are built from. */
import { Layout } from '../layout.ts';
import type { Lexed } from '../lexer/lexer.ts';
import type { Token, TokenType } from '../lexer/token.ts';
import type { ConstructorField } from '../module-tree.ts';
import { SyntaxFailure } from '../problems.ts';
import type { Feature, OpenBlock, SyntaxProblem } from '../problems.ts';
import { joinSpans } from '../span.ts';
import type { Span } from '../span.ts';
import type { Expression } from '../tree.ts';
import type { TypeSyntax } from '../type-tree.ts';
import type { PatternOnly } from './patterns.ts';

/** Each level of nesting costs about eight frames, and a browser's worker has about 3,200. */
export const NESTING_LIMIT = 256;

/** How much of the text before a parse error GHC searches for a likely cause. */
const LOOK_BEHIND = 100;

/** The features that GHC's parser refuses. It leaves the rest to a later phase. */
const REFUSED_WHILE_PARSING = new Set<Feature>([
  'lambdaCase',
  'multiWayIf',
  'bangPattern',
  'explicitForall',
  'postpositiveQualified',
  'qualifiedDo',
  'linearFunction',
  'datatypeContext',
]);

export class Parser extends Layout {
  readonly source: string;
  readonly extensions: ReadonlySet<string>;
  /** Whether `foreign import prim` is allowed. */
  readonly library: boolean;
  /** Errors of the parser proper. With one of these there is no tree. */
  readonly problems: SyntaxProblem[] = [];
  /** Errors that GHC reports beside those about names, so the tree is still of use. */
  readonly deferred: SyntaxProblem[] = [];
  /** The stand-ins for syntax that only a pattern may have, until a pattern claims them. */
  readonly patternOnly = new Map<Expression, PatternOnly>();
  /** The types written with `!` or `~`, until a constructor's field claims them. */
  readonly strictness = new Map<TypeSyntax, { span: Span; strict: boolean }>();
  /** The stand-ins for a record's braces among types, until a constructor claims them. */
  readonly recordTypes = new Map<TypeSyntax, ConstructorField[]>();
  /** Errors in what may yet turn out to be a pattern. GHC reports none of them until it knows. */
  readonly undecided: SyntaxProblem[] = [];
  /** How many wildcards the types so far have held. */
  wildcards = 0;
  /** The role annotations, by the name of their type. */
  readonly roles = new Map<string, string[]>();
  /** Whether a field with no mark is strict, in the declaration that is being read. */
  strictFields = false;
  private readonly lexicalFailure: SyntaxProblem | null;
  private depth = 0;
  /** The innermost block that the parse-error rule closed at a token, for a hint. */
  private abandoned: { token: Token; block: OpenBlock | null } | null = null;

  constructor(source: string, lexed: Lexed, extensions: ReadonlySet<string>, library: boolean) {
    super(lexed.tokens);
    this.source = source;
    this.extensions = extensions;
    this.library = library;
    this.lexicalFailure = lexed.failure;
  }

  at(type: TokenType): boolean {
    return this.token.type === type;
  }

  /** Whether the next token is this name or operator, which is special only in some places. */
  atWord(text: string): boolean {
    const { token } = this;
    const isName = token.type === 'variable' || token.type === 'operator';
    return isName && token.text === text && token.qualifier === null;
  }

  accept(type: TokenType): boolean {
    if (!this.at(type)) return false;
    this.advance();
    return true;
  }

  acceptWord(text: string): boolean {
    if (!this.atWord(text)) return false;
    this.advance();
    return true;
  }

  expect(type: TokenType): Token {
    return this.at(type) ? this.advance() : this.unexpected(this.token, type);
  }

  /** The span from `start` to the last token consumed. */
  spanFrom(start: Span): Span {
    return joinSpans(start, this.previous.span);
  }

  textOf(span: Span): string {
    return this.source.slice(span.start, span.end);
  }

  fail(problem: SyntaxProblem): never {
    throw new SyntaxFailure(problem);
  }

  /** Fails with a parse error, by default at the next token. */
  unexpected(token: Token = this.token, expected: TokenType | null = null): never {
    if (token.type === 'invalid' && this.lexicalFailure !== null) this.fail(this.lexicalFailure);
    // Of a string or a character, GHC points at the opening quote alone.
    const isQuoted = token.literal?.kind === 'string' || token.literal?.kind === 'char';
    const { start, line, column } = token.span;
    const quote = { start, end: start + 1, line, column, endLine: line, endColumn: column + 1 };
    const span = isQuoted ? quote : token.span;
    this.fail({
      kind: 'unexpected',
      span,
      token: this.textOf(span),
      expected,
      before: this.source.slice(Math.max(0, span.start - LOOK_BEHIND), span.start),
      block: this.abandoned?.token === token ? this.abandoned.block : this.implicitBlock(),
      patternSynonyms: this.extensions.has('PatternSynonyms'),
    });
  }

  /** Reports a feature unless its extension is on. */
  require(extension: string, feature: Feature, span: Span, subject = '', context?: string): void {
    if (this.extensions.has(extension)) return;
    const list = REFUSED_WHILE_PARSING.has(feature) ? this.problems : this.deferred;
    list.push({ kind: 'extensionOff', span, feature, subject, context: context ?? null });
  }

  /** Every cycle of the grammar passes through `enter` and `leave`, which bounds the stack. */
  enter(): void {
    if (++this.depth <= NESTING_LIMIT) return;
    this.fail({ kind: 'tooDeep', span: this.token.span, limit: NESTING_LIMIT });
  }

  leave<Result>(result: Result): Result {
    this.depth--;
    return result;
  }

  /** One or more items with a separator between them. */
  separated<Item>(separator: TokenType, parseItem: (parser: Parser) => Item): Item[] {
    const items = [parseItem(this)];
    while (this.accept(separator)) items.push(parseItem(this));
    return items;
  }

  /** Any number of items with commas between them, and then a closing bracket. */
  listUntil<Item>(close: TokenType, parseItem: (parser: Parser) => Item): Item[] {
    const items = this.at(close) ? [] : this.separated(',', parseItem);
    this.expect(close);
    return items;
  }

  acceptSemicolon(): boolean {
    return this.accept('nextItem') || this.accept(';');
  }

  /** The items after a layout keyword. `parseItem` gives null at a token that starts no item. */
  block<Item>(keyword: string, parseItem: (parser: Parser) => Item | null): Item[] {
    const items: Item[] = [];
    const explicit = this.openExplicit();
    const mayAlign = keyword === 'do' && this.extensions.has('NondecreasingIndentation');
    if (!explicit && !this.openImplicit(keyword, { mayAlign, separatesItems: true })) return items;
    do {
      const item = parseItem(this);
      if (item !== null) items.push(item);
    } while (this.acceptSemicolon());
    if (explicit) this.expect('}');
    else this.closeBlock();
    return items;
  }

  closeBlock(): void {
    const { token } = this;
    if (token.type !== 'blockEnd' && this.abandoned?.token !== token) {
      this.abandoned = { token, block: this.implicitBlock() };
    }
    this.closeImplicit();
  }

  /** All that was read from an offset on is an expression for certain, so its errors count. */
  settleExpressions(from: number): void {
    for (const [expression, { kind }] of this.patternOnly) {
      const { span } = expression;
      if (span.start < from) continue;
      this.problems.push({ kind: 'notAnExpression', span, form: kind, text: this.textOf(span) });
      this.patternOnly.delete(expression);
    }
    const kept = this.undecided.findLastIndex(({ span }) => span.start < from) + 1;
    for (const problem of this.undecided.splice(kept)) this.problems.push(problem);
  }

  /** At the end of the text: reports the syntax that nothing claimed. */
  reportUnclaimed(): void {
    this.settleExpressions(0);
    for (const { span } of this.strictness.values()) {
      this.deferred.push({ kind: 'misplacedStrictness', span, text: this.textOf(span) });
    }
    for (const { span } of this.recordTypes.keys()) {
      this.deferred.push({ kind: 'misplacedRecord', span, text: this.textOf(span) });
    }
  }
}
