/** White space and comments (Report 2.3). */
import { SyntaxFailure } from '../problems.ts';
import type { Span } from '../span.ts';
import { LINE_COMMENT, SPACES } from './characters.ts';
import type { Scanner } from './scanner.ts';

const COMMENT_BRACKET = /\{-|-\}/g;
const INTERPRETER_LINE = /(?<![^\n])#![^\n]*/y;
const LINE_PRAGMA = /\{-#\s*LINE\s+(\d+)\s+"[^\n]*"\s*#-\}/iy;
const TABS = /\t+/y;

function skipNestedComment(scanner: Scanner): void {
  let depth = 0;
  let offset = scanner.offset;
  do {
    const bracket = scanner.match(COMMENT_BRACKET, offset);
    if (bracket === null) {
      const span = scanner.take(scanner.text.length);
      throw new SyntaxFailure({ kind: 'lexical', span, fault: 'openComment', character: null });
    }
    depth += bracket[0] === '{-' ? 1 : -1;
    offset = bracket.index + 2;
  } while (depth > 0);
  scanner.moveTo(offset);
}

function blankEnd(scanner: Scanner, character: string): number {
  if (character === '-') return scanner.endOf(LINE_COMMENT);
  if (character === '#') return scanner.endOf(INTERPRETER_LINE);
  return character <= ' ' || character > '~' ? scanner.endOf(SPACES) : scanner.offset;
}

/**
 * Moves to the next token, or to the next pragma that `pragma` matches; any other pragma is a
 * comment. Adds each run of tabs to `tabs`, and tells whether a line ended.
 */
export function skipBlank(scanner: Scanner, pragma: RegExp, tabs: Span[]): boolean {
  let lineEnded = false;
  while (scanner.offset < scanner.text.length) {
    const { offset } = scanner;
    const character = scanner.text[offset];
    if (character === '\n') {
      lineEnded = true;
      scanner.moveTo(offset + 1);
    } else if (character === '\t') {
      tabs.push(scanner.take(scanner.endOf(TABS)));
    } else if (character === '{' && scanner.text[offset + 1] === '-') {
      if (scanner.endOf(pragma) > offset) break;
      const renumbering = scanner.match(LINE_PRAGMA);
      skipNestedComment(scanner);
      // A LINE pragma gives the number of the line after it.
      if (renumbering !== null) scanner.line = Number(renumbering[1]) - 1;
    } else {
      scanner.moveTo(blankEnd(scanner, character));
      if (scanner.offset === offset) break;
    }
  }
  return lineEnded;
}
