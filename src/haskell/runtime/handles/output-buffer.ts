import { INVALID, utf8, type Encoding } from './encodings.ts';
import { IOFailure } from './io-failure.ts';

export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;

/** Room for the longest character after a carriage return. */
const MARGIN = 8;

/** Encodes characters, and gathers bytes for a sink. */
export class OutputBuffer {
  length = 0;
  encoding: Encoding = utf8;
  /** Whether a line ends with a carriage return too. */
  crlf = false;
  private readonly bytes: Uint8Array;
  private readonly capacity: number;
  private readonly sink: (bytes: Uint8Array) => void;

  /** The sink may use the bytes only until it returns. */
  constructor(capacity: number, sink: (bytes: Uint8Array) => void) {
    this.bytes = new Uint8Array(capacity + MARGIN);
    this.capacity = capacity;
    this.sink = sink;
  }

  putCharacter(code: number): void {
    if (this.length >= this.capacity) this.flush();
    if (code < 0x80 && this.encoding === utf8 && !this.crlf) {
      this.bytes[this.length++] = code;
      return;
    }
    if (code === LINE_FEED && this.crlf) this.encode(CARRIAGE_RETURN);
    this.encode(code);
  }

  putText(text: string): void {
    for (let index = 0; index < text.length; index++) {
      const code = text.codePointAt(index) ?? 0;
      if (code > 0xffff) index++;
      this.putCharacter(code);
    }
  }

  /** Takes a byte from each code unit. */
  putByteString(bytes: string): void {
    for (let index = 0; index < bytes.length; index++) {
      if (this.length >= this.capacity) this.flush();
      this.bytes[this.length++] = bytes.charCodeAt(index);
    }
  }

  /** Bytes that the sink refuses are dropped, so that a failure is reported once. */
  flush(): void {
    const { length } = this;
    if (length === 0) return;
    this.length = 0;
    this.sink(this.bytes.subarray(0, length));
  }

  /** Flushes as far as the last line feed. */
  flushLines(): void {
    const { bytes, length } = this;
    const lines = bytes.subarray(0, length).lastIndexOf(LINE_FEED) + 1;
    if (lines === 0) return;
    this.length = lines;
    this.flush();
    bytes.copyWithin(0, lines, length);
    this.length = length - lines;
  }

  private encode(code: number): void {
    const end = this.encoding.encode(code, this.bytes, this.length);
    if (end === INVALID) {
      throw new IOFailure('InvalidArgument', `cannot encode character '\\${code}'`);
    }
    this.length = end;
  }
}
