import { char8, decodePrefix } from '../../handles/encodings.ts';
import { HANDLE_STATES, type Handle } from '../../handles/handle.ts';
import { WouldBlock } from '../../handles/input-buffer.ts';
import { IOFailure } from '../../handles/io-failure.ts';
import { fromString, NIL } from '../../machine/lists.ts';
import { effect, pure, type PrimitiveTable } from '../../machine/primitive.ts';
import { FALSE, fromBoolean, TRUE, tuple, UNIT, type Value } from '../../machine/values.ts';
import type { Runtime } from '../../runtime.ts';
import type { OpenMode } from '../../world.ts';
import { onHandle, onPath } from './io-effect.ts';
import { putString } from './put-string.ts';

/** In the order of `IOMode`. */
const OPEN_MODES: readonly OpenMode[] = ['read', 'write', 'append', 'readWrite'];

/** Opening and closing handles, their settings, and input and output of `String`. */
export const HANDLE_PRIMITIVES: PrimitiveTable = {
  standardHandle: effect(
    ({ streams }: Runtime, number: number) =>
      [streams.stdin, streams.stdout, streams.stderr][number],
    { fails: false },
  ),
  handleName: pure((handle: Handle) => fromString(handle.name)),
  openFile: onPath('openFile', ({ openFiles }, path, mode: number) =>
    openFiles.open(path, OPEN_MODES[mode]),
  ),
  getLocaleEncoding: effect(({ openFiles }: Runtime) => fromString(openFiles.localeEncoding)),
  setLocaleEncoding: effect(
    ({ openFiles }: Runtime, name: string) => {
      openFiles.localeEncoding = name;
      return UNIT;
    },
    { modes: ['string'] },
  ),
  hClose: onHandle('hClose', (handle) => handle.close()),
  hFlush: onHandle('hFlush', (handle) => handle.writer().flush()),

  putString,
  hPutChar: onHandle('hPutChar', (handle, code: number) => {
    handle.writer().putCharacter(code);
    handle.written();
  }),
  reportText: effect(
    ({ streams }: Runtime, text: string) => {
      streams.report(text);
      return UNIT;
    },
    { modes: ['string'] },
  ),

  hIsEOF: onHandle('hIsEOF', (handle) => fromBoolean(handle.reader().atEnd())),
  hGetChar: onHandle('hGetChar', (handle) => beforeEnd(handle.reader().readCharacter(true))),
  hLookAhead: onHandle('hLookAhead', (handle) => beforeEnd(handle.reader().readCharacter(false))),
  hGetLine: onHandle('hGetLine', (handle) => fromString(beforeEnd(handle.reader().readLine()))),
  hasInput: onHandle('hWaitForInput', hasInput),
  awaitInput: effect(awaitInput),
  semiClose: onHandle('hGetContents', (handle) => {
    handle.reader();
    handle.state = 'semi-closed';
  }),
  prependChunk: onHandle(
    'hGetContents',
    (handle, rest: Value) => {
      const chunk = readLazily(handle);
      return chunk === null ? NIL : fromString(chunk, rest);
    },
    ['value', 'lazy'],
  ),

  handleState: onHandle('hShow', (handle) =>
    tuple(HANDLE_STATES.indexOf(handle.state), OPEN_MODES.indexOf(handle.mode), handle.buffering),
  ),
  hIsReadable: onHandle('hIsReadable', (handle) => fromBoolean(handle.demandOpen().isReadable)),
  hIsWritable: onHandle('hIsWritable', (handle) =>
    fromBoolean(handle.demandOpen().mode !== 'read'),
  ),
  hIsSeekable: onHandle('hIsSeekable', (handle) => fromBoolean(handle.demandOpen().isSeekable)),
  hIsTerminalDevice: onHandle('hIsTerminalDevice', (handle) =>
    fromBoolean(handle.demandOpen().device.isTerminal()),
  ),
  hGetBuffering: onHandle('hGetBuffering', (handle) => handle.demandUnclosed().buffering),
  hSetBuffering: onHandle('hSetBuffering', (handle, mode: number) => handle.setBuffering(mode)),
  hGetEcho: onHandle('hGetEcho', (handle) =>
    fromBoolean(handle.demandOpen().device.isTerminal() && handle.echo),
  ),
  hSetEcho: onHandle('hSetEcho', (handle, echo: Value) => handle.setEcho(echo === TRUE)),
  hGetEncoding: onHandle('hGetEncoding', (handle) => fromString(handle.encodingName)),
  hSetEncoding: onHandle('hSetEncoding', (handle, name: string) => handle.setEncoding(name), [
    'value',
    'string',
  ]),
  setInputNewline: onHandle('hSetNewlineMode', (handle, crlf: Value) => {
    handle.input.crlf = crlf === TRUE;
  }),
  setOutputNewline: onHandle('hSetNewlineMode', (handle, crlf: Value) => {
    handle.output.crlf = crlf === TRUE;
  }),

  hTell: onHandle('hGetPosn', (handle) => handle.tell()),
  hSeek: onHandle('hSeek', (handle, mode: number, offset: number | bigint) => {
    const here = handle.tell();
    const origins = [0, here, handle.file().size()];
    handle.seek(origins[mode] + Number(offset));
  }),
  hFileSize: onHandle('hFileSize', (handle) => handle.file().size()),
  hSetFileSize: onHandle('hSetFileSize', (handle, size: number | bigint) => {
    if (size < 0 || handle.mode === 'read')
      throw new IOFailure('InvalidArgument', 'Invalid argument');
    handle.file().truncate(Number(size));
  }),
};

/** Input and output of packed strings: text, or bytes kept one to a character. */
export const PACKED_HANDLE_PRIMITIVES: PrimitiveTable = {
  putText: onHandle('hPutStr', (handle, text: string) => {
    handle.writer().putText(text);
    handle.written();
  }),
  getTextLine: onHandle('hGetLine', (handle) => beforeEnd(handle.reader().readLine())),
  getTextChunk: onHandle('hGetChunk', (handle) => handle.reader().readChunk() ?? ''),
  getTextLazily: onHandle('hGetContents', (handle) => readLazily(handle) ?? ''),
  getAllText: onHandle('hGetContents', (handle) => {
    const text = handle.reader().readAllText();
    handle.close();
    return text;
  }),
  putBytes: onHandle('hPutBuf', (handle, bytes: string) => {
    handle.writer().putByteString(bytes);
    handle.written();
  }),
  getByteLine: onHandle('Data.ByteString.hGetLine', (handle) =>
    byteString(beforeEnd(handle.reader().readByteLine())),
  ),
  getBytes: onHandle('hGetBuf', (handle, count: number | bigint) =>
    byteString(handle.reader().readBytes(Number(count), Number(count))),
  ),
  getSomeBytes: onHandle('hGetBufSome', (handle, count: number | bigint) =>
    byteString(handle.reader().readBytes(count > 0 ? 1 : 0, Number(count))),
  ),
};

function beforeEnd<T>(input: T | null): T {
  if (input === null) throw new IOFailure('EOF');
  return input;
}

function byteString(bytes: Uint8Array): string {
  return decodePrefix(char8, bytes).text;
}

/** The next text from a semi-closed handle, which its end closes. */
function readLazily(handle: Handle): string | null {
  if (handle.state === 'closed') {
    throw new IOFailure('IllegalOperation', 'delayed read on closed handle');
  }
  const chunk = handle.input.readChunk();
  if (chunk === null) handle.close();
  return chunk;
}

function hasInput(handle: Handle): Value {
  try {
    beforeEnd(handle.reader().readCharacter(false));
    return TRUE;
  } catch (thrown) {
    if (thrown instanceof WouldBlock) return FALSE;
    throw thrown;
  }
}

/** Waits until input that was asked for arrives, or for so many microseconds. */
function awaitInput({ scheduler }: Runtime, { input }: Handle, microseconds: number | bigint) {
  return input.awaited ? scheduler.sleep(Number(microseconds), input.awaited) : UNIT;
}
