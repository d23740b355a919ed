/** A way of storing code points as bytes. */
export interface Encoding {
  /** The bytes in a code unit. */
  unit: 1 | 2 | 4;
  /** The character at `at`, as `codePoint * 8 + byteLength`, or `INCOMPLETE` or `INVALID`. */
  decode(bytes: Uint8Array, at: number, end: number): number;
  /** Stores at most four bytes and gives the offset after them, or `INVALID`. */
  encode(code: number, bytes: Uint8Array, at: number): number;
}

export const INCOMPLETE = 0;
export const INVALID = -1;

const isSurrogate = (code: number): boolean => code >= 0xd800 && code < 0xe000;
const isScalar = (code: number): boolean => code <= 0x10ffff && !isSurrogate(code);

/** By the length of a UTF-8 sequence, the least code point that needs it. */
const UTF8_LEAST = [0, 0, 0x80, 0x800, 0x10000];

export const utf8: Encoding = {
  unit: 1,
  decode(bytes, at, end) {
    const first = bytes[at];
    if (first < 0x80) return first * 8 + 1;
    if (first < 0xc2 || first > 0xf4) return INVALID;
    const length = Math.clz32(~first << 24);
    let code = first & (0x7f >> length);
    for (let next = at + 1; next < at + length; next++) {
      if (next >= end) return INCOMPLETE;
      if ((bytes[next] & 0xc0) !== 0x80) return INVALID;
      code = (code << 6) | (bytes[next] & 0x3f);
    }
    return code >= UTF8_LEAST[length] && isScalar(code) ? code * 8 + length : INVALID;
  },
  encode(code, bytes, at) {
    if (code < 0x80) {
      bytes[at] = code;
      return at + 1;
    }
    if (isSurrogate(code)) return INVALID;
    const length = UTF8_LEAST.findLastIndex((least) => code >= least);
    bytes[at] = (0xff00 >> length) | (code >> (6 * (length - 1)));
    for (let index = 1; index < length; index++) {
      bytes[at + index] = 0x80 | ((code >> (6 * (length - 1 - index))) & 0x3f);
    }
    return at + length;
  },
};

/** One byte for each character. Those from `limit` on can be neither read nor written. */
function singleByte(limit: number): Encoding {
  return {
    unit: 1,
    decode: (bytes, at) => (bytes[at] < limit ? bytes[at] * 8 + 1 : INVALID),
    encode(code, bytes, at) {
      bytes[at] = code;
      return code < limit ? at + 1 : INVALID;
    },
  };
}

/** UTF-16 or UTF-32. */
function wide(unit: 2 | 4, order: 'big' | 'little'): Encoding {
  const weight = (index: number) => 8 * (order === 'big' ? unit - 1 - index : index);
  const load = (bytes: Uint8Array, at: number): number => {
    let value = 0;
    for (let index = 0; index < unit; index++) value |= bytes[at + index] << weight(index);
    return value >>> 0;
  };
  const store = (value: number, bytes: Uint8Array, at: number): number => {
    for (let index = 0; index < unit; index++) bytes[at + index] = value >> weight(index);
    return at + unit;
  };
  return {
    unit,
    decode(bytes, at, end) {
      if (at + unit > end) return INCOMPLETE;
      const first = load(bytes, at);
      if (isScalar(first)) return first * 8 + unit;
      if (unit === 4 || first >= 0xdc00) return INVALID;
      if (at + 4 > end) return INCOMPLETE;
      const low = load(bytes, at + 2) - 0xdc00;
      return low >= 0 && low < 0x400 ? (0x10000 + ((first - 0xd800) << 10) + low) * 8 + 4 : INVALID;
    },
    encode(code, bytes, at) {
      if (isSurrogate(code)) return INVALID;
      if (unit === 4 || code < 0x10000) return store(code, bytes, at);
      const afterHigh = store(0xd800 + ((code - 0x10000) >> 10), bytes, at);
      return store(0xdc00 + (code & 0x3ff), bytes, afterHigh);
    },
  };
}

/** Keeps the low byte of each character, as a handle in binary mode does. */
export const char8 = singleByte(Infinity);

/**
 * Each encoding under the name that Haskell code gives it. Where there are two, the text starts
 * with a byte-order mark, which chooses between them on input; the first is written.
 */
export const ENCODINGS: Readonly<Record<string, readonly Encoding[]>> = {
  utf8: [utf8],
  utf8_bom: [utf8, utf8],
  utf16: [wide(2, 'big'), wide(2, 'little')],
  utf16be: [wide(2, 'big')],
  utf16le: [wide(2, 'little')],
  utf32: [wide(4, 'big'), wide(4, 'little')],
  utf32be: [wide(4, 'big')],
  utf32le: [wide(4, 'little')],
  ascii: [singleByte(0x80)],
  latin1: [singleByte(0x100)],
  char8: [char8],
};

/** The text at the start of some bytes, and how many of them it took. */
export interface Decoded {
  text: string;
  length: number;
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Decodes as far as the first sequence that is invalid or cut short. */
export function decodePrefix(encoding: Encoding, bytes: Uint8Array): Decoded {
  if (encoding === char8) return { text: widen(bytes), length: bytes.length };
  if (encoding !== utf8) return decodeEach(encoding, bytes);
  let last = bytes.length - 1;
  while (last > 0 && (bytes[last] & 0xc0) === 0x80) last--;
  const cutShort = last >= 0 && utf8.decode(bytes, last, bytes.length) === INCOMPLETE;
  const whole = cutShort ? bytes.subarray(0, last) : bytes;
  try {
    return { text: strictUtf8.decode(whole), length: whole.length };
  } catch {
    // The host's decoder does not say where it failed.
    return decodeEach(utf8, bytes);
  }
}

/** Stays well under the number of arguments that a call may have. */
const WIDEN_CHUNK = 2048;

/** The host's `latin1` decoder is really Windows-1252, and so of no use here. */
function widen(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += WIDEN_CHUNK) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + WIDEN_CHUNK));
  }
  return text;
}

function decodeEach(encoding: Encoding, bytes: Uint8Array): Decoded {
  let text = '';
  let length = 0;
  while (length < bytes.length) {
    const character = encoding.decode(bytes, length, bytes.length);
    if (character <= INCOMPLETE) break;
    text += String.fromCodePoint(character >> 3);
    length += character & 7;
  }
  return { text, length };
}
