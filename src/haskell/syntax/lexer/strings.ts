/** Character and string literals (Report 2.6). */
import type { Literal } from '../tree.ts';
import type { Scanner } from './scanner.ts';

const LARGEST_CODE_POINT = 0x10ffff;

/** The names of the control characters, by code. */
export const CONTROL_NAMES = (
  'NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI ' +
  'DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US'
).split(' ');

const NAMED_ESCAPES = new Map<string, number>([
  ...Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, SP: 32, DEL: 127 }),
  ...Object.entries({ '"': 34, "'": 39, '\\': 92 }),
  ...CONTROL_NAMES.map((name, code): [string, number] => [name, code]),
]);

const RADIXES = new Map(Object.entries({ x: 16, X: 16, o: 8, O: 8 }));
const PLAIN_RUN = /[^"\\\p{C}\p{Zl}\p{Zp}]+/uy;
const PRINTABLE = /[^\p{C}\p{Zl}\p{Zp}]/uy;
const GAP_SPACE = /[ \t\n\r\f\v]+/y;

interface Escape {
  code: number;
  end: number;
}

function numericEscape(scanner: Scanner, from: number, radix: number): Escape {
  let code = 0;
  for (let end = from; ; end++) {
    const digit = parseInt(scanner.text.charAt(end), radix);
    if (Number.isNaN(digit)) return end > from ? { code, end } : scanner.failAt(end, 'literal');
    code = code * radix + digit;
    if (code > LARGEST_CODE_POINT) scanner.failAt(end, 'escapeRange');
  }
}

/** `from` is just past the backslash. */
function readEscape(scanner: Scanner, from: number): Escape {
  const first = scanner.text.charAt(from);
  if (first >= '0' && first <= '9') return numericEscape(scanner, from, 10);
  const radix = RADIXES.get(first);
  if (radix !== undefined) return numericEscape(scanner, from + 1, radix);
  if (first === '^') {
    const code = scanner.text.charCodeAt(from + 1) - 64;
    return code >= 0 && code < 32 ? { code, end: from + 2 } : scanner.failAt(from + 1, 'literal');
  }
  // The longest name wins: \SOH is not \SO and an H.
  for (const length of [3, 2, 1]) {
    const name = scanner.text.slice(from, from + length);
    const code = NAMED_ESCAPES.get(name);
    if (code !== undefined) return { code, end: from + name.length };
  }
  return scanner.failAt(from, 'literal');
}

/** The end of `\&` or of a gap, which stand for nothing. `from` is just past the backslash. */
function emptyEscapeEnd(scanner: Scanner, from: number): number | null {
  if (scanner.text[from] === '&') return from + 1;
  const end = scanner.endOf(GAP_SPACE, from);
  if (end === from) return null;
  return scanner.text[end] === '\\' ? end + 1 : scanner.failAt(end, 'literal');
}

/** The string that starts at the scanner. Does not move. */
export function readString(scanner: Scanner): Literal {
  const { text } = scanner;
  let value = '';
  let offset = scanner.offset + 1;
  for (;;) {
    const stop = scanner.endOf(PLAIN_RUN, offset);
    value += text.slice(offset, stop);
    if (text[stop] === '"') {
      return { kind: 'string', text: text.slice(scanner.offset, stop + 1), value };
    }
    if (text[stop] !== '\\') scanner.failAt(stop, 'literal');
    const emptyEnd = emptyEscapeEnd(scanner, stop + 1);
    if (emptyEnd === null) {
      const { code, end } = readEscape(scanner, stop + 1);
      value += String.fromCodePoint(code);
      offset = end;
    } else {
      offset = emptyEnd;
    }
  }
}

/** The character literal that starts at the scanner, or null for a lone quote. Does not move. */
export function readCharacter(scanner: Scanner): Literal | null {
  const { text, offset } = scanner;
  if (text[offset + 1] === '\\') {
    const { code, end } = readEscape(scanner, offset + 2);
    if (text[end] !== "'") scanner.failAt(end, 'literal');
    return { kind: 'char', text: text.slice(offset, end + 1), value: code };
  }
  const end = scanner.endOf(PRINTABLE, offset + 1);
  const value = text.codePointAt(offset + 1);
  if (end === offset + 1 || value === undefined) return scanner.failAt(end, 'literal');
  return text[end] === "'" ? { kind: 'char', text: text.slice(offset, end + 1), value } : null;
}
