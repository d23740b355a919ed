/**
 * Packed strings, which are JavaScript's own. `Text` keeps its characters in one as UTF-16, and
 * `ByteString` keeps a byte in each code unit. Offsets count code units. Engines share the storage
 * of slices, so slicing takes constant time.
 */
import { char8, decodePrefix, ENCODINGS } from '../handles/encodings.ts';
import { OutputBuffer } from '../handles/output-buffer.ts';
import { fromString } from '../machine/lists.ts';
import { effect, predicate, pure, type PrimitiveTable } from '../machine/primitive.ts';
import { failure, Raise } from '../machine/raised.ts';
import { tuple, UNIT, type Value } from '../machine/values.ts';

const SURROGATE = /[\ud800-\udfff]/;

const isLowSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xdc00;

/** A string that is being built, one element at a time. */
interface Packer {
  pieces: string[];
  /** The elements since the last piece. */
  codes: number[];
}

const PIECE = 2048;

function finishPiece(packer: Packer): void {
  packer.pieces.push(String.fromCodePoint(...packer.codes));
  packer.codes = [];
}

export const PACKED_PRIMITIVES: PrimitiveTable = {
  packedFromList: pure((text: string) => text, { modes: ['string'] }),
  packedToList: pure((text: string, rest: Value) => fromString(text, rest), {
    modes: ['value', 'lazy'],
    lazyResult: true,
  }),
  newPacker: effect((): Packer => ({ pieces: [], codes: [] }), { fails: false }),
  packCode: effect(
    (_: object, packer: Packer, code: number) => {
      if (packer.codes.push(code) >= PIECE) finishPiece(packer);
      return UNIT;
    },
    { fails: false },
  ),
  finishPacking: effect((_: object, packer: Packer) => {
    finishPiece(packer);
    return withinLimit(() => packer.pieces.join(''));
  }),
  packedSingleton: pure((code: number) => String.fromCodePoint(code)),
  packedUnits: pure((text: string) => text.length, {
    cheap: true,
    inline: ([text]) => `(${text}).length`,
  }),
  packedUnitAt: pure((text: string, offset: number) => text.charCodeAt(offset), {
    inline: ([text, offset]) => `(${text}).charCodeAt(${offset})`,
  }),
  packedCodeAt: pure((text: string, offset: number) => text.codePointAt(offset), {
    inline: ([text, offset]) => `(${text}).codePointAt(${offset})`,
  }),
  packedSlice: pure((text: string, start: number, end: number) => text.slice(start, end), {
    inline: ([text, start, end]) => `(${text}).slice(${start}, ${end})`,
  }),
  packedAppend: pure((left: string, right: string) => withinLimit(() => left + right), {
    fails: true,
  }),
  packedJoin: pure((between: string, texts: string[]) => withinLimit(() => texts.join(between)), {
    modes: ['value', 'list'],
    fails: true,
  }),
  packedRepeat: pure(
    (text: string, times: number | bigint) => withinLimit(() => text.repeat(Number(times))),
    { fails: true },
  ),
  packedEqual: predicate((left: string, right: string) => left === right, {
    inline: ([left, right]) => `${left} === ${right}`,
  }),
  packedCompare: pure(compare),
  packedFind: pure((text: string, part: string, from: number) => text.indexOf(part, from)),
  packedFindLast: pure((text: string, part: string) => text.lastIndexOf(part)),
  packedCodePoints: pure(countCodePoints),
  packedSkip: pure(skipCodePoints),
  packedUpper: pure((text: string) => text.toUpperCase()),
  /** A sigma is lowered the same way wherever it stands, as in the text package. */
  packedLower: pure((text: string) => text.replaceAll('Σ', 'σ').toLowerCase()),
  packedEncode: pure(encode, { modes: ['string'] }),
  packedDecode: pure(decode, { modes: ['string'] }),
};

/** An engine throws a `RangeError` for a string of more than about 2^29 units. */
function withinLimit(build: () => string): string {
  try {
    return build();
  } catch {
    throw new Raise(failure('HeapOverflow'));
  }
}

/** The tag of an `Ordering`, by code points. JavaScript's own order is by code units. */
function compare(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  let offset = 0;
  while (offset < shared && left.charCodeAt(offset) === right.charCodeAt(offset)) offset++;
  return 1 + Math.sign((left.codePointAt(offset) ?? -1) - (right.codePointAt(offset) ?? -1));
}

function countCodePoints(text: string): number {
  if (!SURROGATE.test(text)) return text.length;
  let count = 0;
  for (let offset = 0; offset < text.length; offset++) {
    if (!isLowSurrogate(text.charCodeAt(offset))) count++;
  }
  return count;
}

/** The offset after so many code points, or of the end. */
function skipCodePoints(text: string, count: number | bigint): number {
  if (count >= text.length) return text.length;
  if (count <= 0) return 0;
  if (!SURROGATE.test(text.slice(0, Number(count)))) return Number(count);
  let offset = 0;
  for (let left = Number(count); left > 0 && offset < text.length; left--) {
    offset += isLowSurrogate(text.charCodeAt(offset + 1)) ? 2 : 1;
  }
  return offset;
}

const NOT_ASCII = /[\u0080-\uffff]/;

function encode(encodingName: string, text: string): string {
  if (encodingName === 'utf8' && !NOT_ASCII.test(text)) return text;
  let encoded = '';
  const buffer = new OutputBuffer(Math.min(4 * text.length, 8192), (bytes) => {
    encoded += decodePrefix(char8, bytes).text;
  });
  [buffer.encoding] = ENCODINGS[encodingName];
  buffer.putText(text);
  buffer.flush();
  return encoded;
}

/** The text before the first bad sequence, and the number of bytes that it took. */
function decode(encodingName: string, encoded: string): Value {
  if (encodingName === 'utf8' && !NOT_ASCII.test(encoded)) return tuple(encoded, encoded.length);
  const bytes = new Uint8Array(encoded.length);
  for (let offset = 0; offset < bytes.length; offset++) bytes[offset] = encoded.charCodeAt(offset);
  const { text, length } = decodePrefix(ENCODINGS[encodingName][0], bytes);
  return tuple(text, length);
}
