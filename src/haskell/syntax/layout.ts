/**
 * The layout algorithm of Report 10.3, run one token ahead of the parser. The parser opens and
 * closes the blocks, which is what gives the parse-error(t) rule: a block that indentation opened
 * ends at any token that cannot continue it.
 */
import type { Token } from './lexer/token.ts';
import type { OpenBlock } from './problems.ts';
import type { Span } from './span.ts';

interface Context extends OpenBlock {
  /** False for the guards of a multi-way `if`, which may line up without being separate items. */
  separatesItems: boolean;
}

/** Inside explicit braces, those of a record too, no column means anything. */
const BRACES: Context = { keyword: '{', column: 0, line: 0, separatesItems: false };

export class Layout {
  /** The next token, which layout may have supplied. */
  token: Token;
  /** The last token of the source that was consumed. */
  previous: Token;
  private readonly tokens: Token[];
  private readonly contexts: Context[] = [];
  private index = 0;
  /** Whether the next source token starts a line whose indentation has yet to be dealt with. */
  private indentationPending = false;

  constructor(tokens: Token[]) {
    this.tokens = tokens;
    this.token = tokens[0];
    this.previous = tokens[0];
  }

  /** A token of the source, counted from the next one, without regard to layout. */
  peek(distance: number): Token {
    return this.tokens[Math.min(this.index + distance, this.tokens.length - 1)];
  }

  /** Consumes the next token. The end of a block is consumed by `closeImplicit` instead. */
  advance(): Token {
    const { token } = this;
    if (token.type === 'nextItem') {
      this.indentationPending = false;
    } else {
      if (token.type === '{') this.contexts.push(BRACES);
      else if (token.type === '}') this.contexts.pop();
      this.previous = token;
      this.index++;
      const next = this.peek(0);
      this.indentationPending = next.startsLine || next.type === 'end';
    }
    this.refresh();
    return token;
  }

  /** After a layout keyword: consumes `{` if it comes next, even on a line of its own. */
  openExplicit(): boolean {
    if (this.peek(0).type !== '{') return false;
    this.token = this.peek(0);
    this.advance();
    return true;
  }

  /**
   * After a layout keyword: opens a block at the next token's column. When that is no further right
   * than the enclosing block, the new one is empty, nothing is opened and the result is false.
   */
  openImplicit(keyword: string, options: { mayAlign: boolean; separatesItems: boolean }): boolean {
    const { type, span } = this.peek(0);
    const enclosing = this.contexts.at(-1)?.column ?? 0;
    if (type === 'end' || span.column < enclosing + (options.mayAlign ? 0 : 1)) return false;
    const { column, line } = span;
    this.contexts.push({ keyword, column, line, separatesItems: options.separatesItems });
    this.indentationPending = false;
    this.refresh();
    return true;
  }

  /** Ends the innermost block: at `blockEnd`, or by the parse-error rule at any other token. */
  closeImplicit(): void {
    this.contexts.pop();
    this.refresh();
  }

  /** The innermost block, unless braces opened it. */
  implicitBlock(): OpenBlock | null {
    const context = this.contexts.at(-1);
    return context === undefined || context === BRACES ? null : context;
  }

  private refresh(): void {
    const next = this.peek(0);
    this.token = next;
    const context = this.indentationPending ? this.contexts.at(-1) : undefined;
    if (context === undefined || next.type === 'invalid') return;
    const column = next.type === 'end' ? 0 : next.span.column;
    if (column < context.column) this.token = supplied('blockEnd', next.span);
    else if (column === context.column && context.separatesItems) {
      this.token = supplied('nextItem', next.span);
    }
  }
}

function supplied(type: 'nextItem' | 'blockEnd', { start, line, column }: Span): Token {
  const span = { start, end: start, line, column, endLine: line, endColumn: column };
  return { type, span, text: '', qualifier: null, literal: null, startsLine: false };
}
