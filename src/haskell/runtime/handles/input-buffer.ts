import { decodePrefix, INCOMPLETE, utf8, type Encoding } from './encodings.ts';
import { IOFailure } from './io-failure.ts';
import { CARRIAGE_RETURN, LINE_FEED } from './output-buffer.ts';

/** The next bytes, null at the end, or a promise of one of these. */
export type ByteSource = () => Uint8Array | null | Promise<Uint8Array | null>;

/** Thrown by a read that has to wait. It has consumed nothing, and is to be tried again. */
export class WouldBlock {
  readonly ready: Promise<void>;

  constructor(ready: Promise<void>) {
    this.ready = ready;
  }
}

export const BYTE_ORDER_MARK = 0xfeff;

/** The most that one step of lazy input decodes, so that a list cell holds on to little. */
const CHUNK = 8192;

/** Reads ahead from a source, and decodes on demand, as the encoding may change at any point. */
export class InputBuffer {
  encoding: Encoding = utf8;
  /** The encodings that a byte-order mark still has to choose between. */
  marked: readonly Encoding[] = [];
  /** Whether a carriage return before a line feed is dropped. */
  crlf = false;
  /** Fulfilled when the bytes that have been asked for arrive. */
  awaited: Promise<void> | null = null;
  private bytes: Uint8Array = new Uint8Array(0);
  private start = 0;
  private end = 0;
  /** How many unread bytes are known to hold no line feed. */
  private searched = 0;
  /** What a wait brought, when it was not bytes: the source's end, or its failure. */
  private outcome: (() => false) | null = null;
  private readonly source: ByteSource;

  constructor(source: ByteSource) {
    this.source = source;
  }

  /** The number of bytes that were read ahead. */
  get available(): number {
    return this.end - this.start;
  }

  discard(): void {
    this.consume(this.available);
  }

  atEnd(): boolean {
    return !this.want(1);
  }

  /** The next code point, or null at the end. */
  readCharacter(consume: boolean): number | null {
    this.readMark();
    if (this.atEnd()) return null;
    let character = this.characterAt(0);
    let length = character & 7;
    if (this.crlf && character >> 3 === CARRIAGE_RETURN && this.want(length + 1)) {
      const next = this.characterAt(length);
      if (next >> 3 === LINE_FEED) [character, length] = [next, length + (next & 7)];
    }
    if (consume) this.consume(length);
    return character >> 3;
  }

  /** The next line without its end, or null at the end of input. */
  readLine(): string | null {
    this.readMark();
    const length = this.lineLength(this.encoding);
    if (length === 0) return null;
    const line = this.readText(length);
    return line.endsWith('\n') ? line.slice(0, -1) : line;
  }

  /** Whatever text can be had with at most one wait, or null at the end. */
  readChunk(): string | null {
    if (this.readCharacter(false) === null) return null;
    const { text, length } = decodePrefix(this.encoding, this.peek(CHUNK));
    // A line feed may follow in the next chunk.
    const held = this.crlf && text.length > 1 && text.endsWith('\r') ? 1 : 0;
    this.consume(length - held * this.encoding.unit);
    return this.translate(held ? text.slice(0, -1) : text);
  }

  readAllText(): string {
    this.readMark();
    this.want(Infinity);
    return this.readText(this.available);
  }

  /** At most `most` bytes, and at least `least` unless the input ends first. */
  readBytes(least: number, most: number): Uint8Array {
    this.want(least);
    const bytes = this.peek(most).slice();
    this.consume(bytes.length);
    return bytes;
  }

  /** The bytes before the next line feed, or null at the end of input. */
  readByteLine(): Uint8Array | null {
    const length = this.lineLength(utf8);
    if (length === 0) return null;
    const line = this.readBytes(0, length);
    return line[length - 1] === LINE_FEED ? line.subarray(0, -1) : line;
  }

  private readText(byteLength: number): string {
    const { text, length } = decodePrefix(this.encoding, this.peek(byteLength));
    this.consume(length);
    if (length < byteLength) throw undecodable(this.bytes[this.start]);
    return this.translate(text);
  }

  private translate(text: string): string {
    return this.crlf ? text.replaceAll('\r\n', '\n') : text;
  }

  /** In bytes, with the line feed. */
  private lineLength(encoding: Encoding): number {
    do {
      const found = this.findLineFeed(encoding);
      if (found !== -1) return found + encoding.unit;
      this.searched = this.available - (this.available % encoding.unit);
    } while (this.fill());
    return this.available;
  }

  private findLineFeed(encoding: Encoding): number {
    const unread = this.peek(Infinity);
    if (encoding.unit === 1) return unread.indexOf(LINE_FEED, this.searched);
    for (let at = this.searched; at < unread.length; at += encoding.unit) {
      if (encoding.decode(unread, at, unread.length) >> 3 === LINE_FEED) return at;
    }
    return -1;
  }

  private characterAt(offset: number): number {
    for (;;) {
      const character = this.encoding.decode(this.bytes, this.start + offset, this.end);
      if (character > INCOMPLETE) return character;
      if (character !== INCOMPLETE || !this.fill()) {
        throw undecodable(this.bytes[this.start + offset]);
      }
    }
  }

  private readMark(): void {
    if (this.marked.length === 0) return;
    this.want(4);
    for (const encoding of this.marked) {
      const character = encoding.decode(this.bytes, this.start, this.end);
      if (character >> 3 !== BYTE_ORDER_MARK) continue;
      this.encoding = encoding;
      this.consume(character & 7);
      break;
    }
    this.marked = [];
  }

  private peek(most: number): Uint8Array {
    return this.bytes.subarray(this.start, Math.min(this.start + most, this.end));
  }

  private consume(length: number): void {
    this.start += length;
    this.searched = 0;
  }

  /** Reads ahead until so many bytes are there. False when the input ends first. */
  private want(length: number): boolean {
    while (this.available < length) if (!this.fill()) return false;
    return true;
  }

  private fill(): boolean {
    const { outcome } = this;
    this.outcome = null;
    if (outcome) return outcome();
    if (this.awaited) throw new WouldBlock(this.awaited);
    const next = this.source();
    if (next === null) return false;
    if (!('then' in next)) return this.append(next);
    this.awaited = this.receive(next);
    throw new WouldBlock(this.awaited);
  }

  private async receive(next: Promise<Uint8Array | null>): Promise<void> {
    try {
      const bytes = await next;
      if (bytes) this.append(bytes);
      else this.outcome = () => false;
    } catch (error) {
      this.outcome = () => {
        throw error;
      };
    }
    this.awaited = null;
  }

  private append(more: Uint8Array): true {
    if (this.end + more.length > this.bytes.length) {
      const unread = this.peek(Infinity);
      const needed = unread.length + more.length;
      if (needed > this.bytes.length) this.bytes = new Uint8Array(needed + unread.length);
      this.bytes.set(unread);
      [this.start, this.end] = [0, unread.length];
    }
    this.bytes.set(more, this.end);
    this.end += more.length;
    return true;
  }
}

function undecodable(byte: number): IOFailure {
  return new IOFailure('InvalidArgument', `cannot decode byte sequence starting from ${byte}`);
}
