import { SyntaxFailure } from '../problems.ts';
import type { LexicalProblem } from '../problems.ts';
import type { Span } from '../span.ts';

const NEWLINE = 10;
const TAB = 9;
const TAB_STOP = 8;

type LexicalFault = Extract<LexicalProblem, { kind: 'lexical' }>['fault'];

function isLowSurrogate(code: number): boolean {
  return code >= 0xdc00 && code <= 0xdfff;
}

/** A place in source text that only moves forwards, counting lines and columns as GHC does. */
export class Scanner {
  readonly text: string;
  offset = 0;
  line: number;
  column = 1;

  constructor(text: string, firstLine: number) {
    this.text = text;
    this.line = firstLine;
  }

  /** Moves to an offset, and gives the span that was passed. */
  take(end: number): Span {
    const { offset: start, line, column } = this;
    this.moveTo(end);
    return { start, end, line, column, endLine: this.line, endColumn: this.column };
  }

  moveTo(end: number): void {
    for (let index = this.offset; index < end; index++) {
      const code = this.text.charCodeAt(index);
      if (code === NEWLINE) {
        this.line++;
        this.column = 1;
      } else if (code === TAB) {
        this.column += TAB_STOP - ((this.column - 1) % TAB_STOP);
      } else if (!isLowSurrogate(code)) {
        this.column++;
      }
    }
    this.offset = end;
  }

  /** Where a sticky pattern's match at `from` ends, or `from` itself when there is none. */
  endOf(pattern: RegExp, from: number = this.offset): number {
    pattern.lastIndex = from;
    return pattern.test(this.text) ? pattern.lastIndex : from;
  }

  match(pattern: RegExp, from: number = this.offset): RegExpExecArray | null {
    pattern.lastIndex = from;
    return pattern.exec(this.text);
  }

  /** The whole code point at an offset, or null at the end. */
  characterAt(offset: number): string | null {
    const code = this.text.codePointAt(offset);
    return code === undefined ? null : String.fromCodePoint(code);
  }

  failAt(offset: number, fault: LexicalFault): never {
    this.moveTo(offset);
    const character = this.characterAt(offset);
    throw new SyntaxFailure({ kind: 'lexical', span: this.take(offset), fault, character });
  }
}
