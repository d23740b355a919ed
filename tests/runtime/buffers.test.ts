import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodePrefix, ENCODINGS, utf8 } from '../../src/haskell/runtime/handles/encodings.ts';
import { InputBuffer, WouldBlock } from '../../src/haskell/runtime/handles/input-buffer.ts';
import { OutputBuffer } from '../../src/haskell/runtime/handles/output-buffer.ts';

const SEEDED = { seed: 1, numRuns: 300 };

const texts = fc.string({
  unit: fc.oneof(
    fc.constantFrom('\n', '\r', 'a', '\u0a0a', '\ufeff'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
  maxLength: 30,
});
const encodings = fc.constantFrom('utf8', 'utf16le', 'utf16be', 'utf32le', 'utf32be');
const pieceSizes = fc.integer({ min: 1, max: 9 });

function encode(name, text) {
  const written = [];
  const output = new OutputBuffer(5, (bytes) => written.push(...bytes));
  [output.encoding] = ENCODINGS[name];
  output.putText(text);
  output.flush();
  return Uint8Array.from(written);
}

/** Reads to the end, from a source that makes the reader wait for each piece. */
async function readAll(name, text, pieceSize, crlf, read) {
  const bytes = encode(name, text);
  let position = 0;
  let ended = false;
  const input = new InputBuffer(() => {
    if (ended) return null;
    ended = position >= bytes.length;
    return Promise.resolve(ended ? null : bytes.slice(position, (position += pieceSize)));
  });
  [input.encoding] = ENCODINGS[name];
  input.crlf = crlf;
  const results = [];
  for (;;) {
    try {
      const result = read(input);
      if (result === null) return results;
      results.push(result);
    } catch (thrown) {
      if (!(thrown instanceof WouldBlock)) throw thrown;
      await thrown.ready;
    }
  }
}

test("UTF-8 and UTF-16 are written as the host's encoders write them", () => {
  fc.assert(
    fc.property(texts, (text) => {
      expect(encode('utf8', text)).toEqual(new TextEncoder().encode(text));
      expect(encode('utf16le', text)).toEqual(Uint8Array.from(Buffer.from(text, 'utf16le')));
    }),
    SEEDED,
  );
});

test('text is read the same however it is cut, by chunk, character or line', async () => {
  await fc.assert(
    fc.asyncProperty(encodings, texts, pieceSizes, fc.boolean(), async (name, text, size, crlf) => {
      const expected = crlf ? text.replaceAll('\r\n', '\n') : text;
      const read = (step) => readAll(name, text, size, crlf, step);
      expect((await read((input) => input.readChunk())).join('')).toBe(expected);
      expect(String.fromCodePoint(...(await read((input) => input.readCharacter(true))))).toBe(
        expected,
      );
      const lines = expected === '' ? [] : expected.replace(/\n$/, '').split('\n');
      expect(await read((input) => input.readLine())).toEqual(lines);
    }),
    SEEDED,
  );
});

test.for<[string, number[]]>([
  ['a stray continuation', [0x80]],
  ['an overlong form', [0xe0, 0x80, 0x80]],
  ['a surrogate', [0xed, 0xa0, 0x80]],
  ['a code point beyond Unicode', [0xf4, 0x90, 0x80, 0x80]],
  ['a character cut short', [0xf0, 0x9f, 0x98]],
])('decoding stops at %s', ([, bad]) => {
  expect(decodePrefix(utf8, Uint8Array.of(0xc3, 0xa9, ...bad))).toEqual({ text: 'é', length: 2 });
});
