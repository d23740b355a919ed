import type { InputMode, OpenFile, OpenMode } from '../world.ts';
import { ENCODINGS } from './encodings.ts';
import { BYTE_ORDER_MARK, InputBuffer, type ByteSource } from './input-buffer.ts';
import { IOFailure } from './io-failure.ts';
import { OutputBuffer } from './output-buffer.ts';

/** A `BufferMode`, as GHC.IO.Handle numbers it. A positive number is the size of a block. */
export const NO_BUFFERING = 0;
export const LINE_BUFFERING = -1;
export const BLOCK_BUFFERING = -2;

/** In the order in which GHC.IO.Handle numbers them. */
export const HANDLE_STATES = ['open', 'semi-closed', 'closed'] as const;

/** What a handle reads and writes. */
export interface Device {
  read: ByteSource;
  /** May use the bytes only until it returns. */
  write(bytes: Uint8Array): void;
  close(): void;
  isTerminal(): boolean;
  /** Passes on what `hSetEcho` and `hSetBuffering` ask of a terminal's input. */
  setInputMode?(mode: InputMode): void;
  /** Null for a stream. */
  cursor: { file: OpenFile; position: number } | null;
}

const OUTPUT_CAPACITY = 8192;

/** The value of a Haskell `Handle`. Its methods throw what `toIOFailure` understands. */
export class Handle {
  readonly name: string;
  readonly mode: OpenMode;
  readonly device: Device;
  readonly input: InputBuffer;
  readonly output: OutputBuffer;
  state: (typeof HANDLE_STATES)[number] = 'open';
  buffering = BLOCK_BUFFERING;
  echo = true;
  /** A key of `ENCODINGS`, or `binary`. */
  encodingName = 'utf8';
  /** Whether someone else calls `release`, in time for the order of output to be kept. */
  releasedLater = false;
  /** The failure of a late `release`, for the next write to report. */
  lateFailure: IOFailure | null = null;
  private markWanted = false;

  constructor(name: string, mode: OpenMode, device: Device) {
    this.name = name;
    this.mode = mode;
    this.device = device;
    this.input = new InputBuffer(device.read);
    this.output = new OutputBuffer(OUTPUT_CAPACITY, (bytes) => device.write(bytes));
  }

  get isReadable(): boolean {
    return this.mode === 'read' || this.mode === 'readWrite';
  }

  get isSeekable(): boolean {
    return this.device.cursor !== null && this.mode !== 'append';
  }

  demandOpen(): this {
    if (this.state !== 'open') throw illegal(this.state);
    return this;
  }

  demandUnclosed(): this {
    if (this.state === 'closed') throw illegal(this.state);
    return this;
  }

  reader(): InputBuffer {
    if (!this.demandOpen().isReadable) throw illegal('not open for reading');
    this.output.flush();
    return this.input;
  }

  writer(): OutputBuffer {
    if (this.demandOpen().mode === 'read') throw illegal('not open for writing');
    const { lateFailure } = this;
    this.lateFailure = null;
    if (lateFailure) throw lateFailure;
    if (this.input.available > 0) this.seek(this.tell());
    if (this.markWanted) this.output.putCharacter(BYTE_ORDER_MARK);
    this.markWanted = false;
    return this.output;
  }

  /** Ends a write. */
  written(): void {
    if (!this.releasedLater) this.release();
  }

  /** Sends on as much as the buffering mode does not hold back. */
  release(): void {
    if (this.buffering === NO_BUFFERING) this.output.flush();
    else if (this.buffering === LINE_BUFFERING) this.output.flushLines();
  }

  setBuffering(buffering: number): void {
    this.demandUnclosed().release();
    this.buffering = buffering;
    this.updateInputMode();
  }

  setEcho(echo: boolean): void {
    this.echo = echo;
    this.updateInputMode();
  }

  setEncoding(name: string): void {
    const choices = ENCODINGS[name === 'binary' ? 'char8' : name];
    this.encodingName = name;
    this.input.encoding = this.output.encoding = choices[0];
    this.markWanted = choices.length > 1;
    this.input.marked = this.markWanted ? choices : [];
  }

  tell(): number {
    return this.seekable().position - this.input.available + this.output.length;
  }

  seek(position: number): void {
    const cursor = this.seekable();
    if (position < 0) throw new IOFailure('InvalidArgument', 'Invalid argument');
    this.output.flush();
    this.input.discard();
    cursor.position = position;
  }

  /** The file, with all output in it. */
  file(): OpenFile {
    const { cursor } = this.demandOpen().device;
    if (cursor === null) throw new IOFailure('InappropriateType', 'not a regular file');
    this.output.flush();
    return cursor.file;
  }

  close(): void {
    if (this.state === 'closed') return;
    this.state = 'closed';
    try {
      this.output.flush();
    } finally {
      this.device.close();
    }
  }

  private updateInputMode(): void {
    this.device.setInputMode?.({ echo: this.echo, byLine: this.buffering !== NO_BUFFERING });
  }

  private seekable(): NonNullable<Device['cursor']> {
    const { cursor } = this.demandOpen().device;
    if (cursor === null || !this.isSeekable) throw illegal('not seekable');
    return cursor;
  }
}

function illegal(state: string): IOFailure {
  return new IOFailure('IllegalOperation', `handle is ${state}`);
}
