import { chmodSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** A file's text without its byte-order mark, and all that is needed to write it back the same. */
export interface DecodedText {
  text: string;
  encoding: Encoding;
  hasMark: boolean;
}

/** The bytes are not text in an encoding that can be told for certain. */
export class EncodingError extends Error {
  /** The first line at fault, counted from 1. */
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}

const MARK = '\uFEFF';
const SAMPLE_SIZE = 512;

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. A code page is never guessed. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = detectEncoding(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw undecodable(bytes, encoding);
  }
  const hasMark = text.startsWith(MARK);
  return { text: hasMark ? text.slice(1) : text, encoding, hasMark };
}

/** The inverse of {@link decodeText}. */
export function encodeText({ text, encoding, hasMark }: DecodedText): Buffer {
  const whole = hasMark ? MARK + text : text;
  if (encoding === 'utf-8') return Buffer.from(whole, 'utf8');
  const bytes = Buffer.from(whole, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

/** Writes a file so that a reader, or a crash, finds either all the old bytes or all the new. */
export function writeAtomically(path: string, bytes: Uint8Array | string): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  const target = existing ? realpathSync(path) : path;
  const temporary = `${target}.${crypto.randomUUID()}.tmp`;
  try {
    writeFileSync(temporary, bytes);
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

function detectEncoding(bytes: Uint8Array): Encoding {
  const start = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  const isOftenZero = (parity: number) =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 5;
  const [even, odd] = [isOftenZero(0), isOftenZero(1)];
  if (start === 'fffe0000' || start === '0000feff' || (even && odd)) {
    throw new EncodingError('The file is UTF-32, or is not text. Save it as UTF-8.', 1);
  }
  if (start.startsWith('fffe') || odd) return 'utf-16le';
  return start.startsWith('feff') || even ? 'utf-16be' : 'utf-8';
}

function undecodable(bytes: Uint8Array, encoding: Encoding): EncodingError {
  const lossy = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const before = lossy.slice(0, lossy.indexOf('\uFFFD'));
  const line = before.split(/\r\n|\r|\n/).length;
  if (encoding !== 'utf-8') {
    return new EncodingError('The file is damaged UTF-16. Save it again, as UTF-8.', line);
  }
  const byte = (bytes[Buffer.byteLength(before)] ?? 0).toString(16).toUpperCase();
  return new EncodingError(
    `The byte 0x${byte} is not UTF-8. The file seems to be in a legacy encoding, ` +
      'such as Windows-1252. Save it as UTF-8.',
    line,
  );
}
