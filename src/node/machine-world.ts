import { fstatSync, readSync, writeSync } from 'node:fs';
import { errorCode } from '../haskell/runtime/worlds/file-error.ts';
import { createRealClock } from '../haskell/runtime/worlds/clocks.ts';
import type { TimeZone, World } from '../haskell/runtime/world.ts';
import { machineFiles } from './machine-files.ts';
import { setInputMode } from './terminal-mode.ts';

export interface MachineWorldOptions {
  programName: string;
  arguments: readonly string[];
  /** Replaces the process's standard input, for a caller that edits lines on a terminal. */
  readInput?: World['readInput'];
}

const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 } as const;

const INPUT_CHUNK = 64 * 1024;

/**
 * The real machine, for `thunkbook run` and `thunkbook repl`. A thread may still be waiting for
 * input when the program ends, so the caller ends the process itself.
 */
export function createMachineWorld(options: MachineWorldOptions): World {
  const variables = Object.entries(process.env).map(
    ([name, value]) => [name, value ?? ''] as const,
  );
  return {
    readInput: options.readInput ?? readStandardInput,
    write: (stream, bytes) => writeAll(DESCRIPTORS[stream], bytes),
    isTerminal: (stream) => process[stream].isTTY === true,
    setInputMode,
    files: machineFiles,
    clock: { ...createRealClock(), cpuTime, zoneAt },
    programName: options.programName,
    arguments: options.arguments,
    environment: new Map(variables),
    seed: BigInt(Math.floor(Math.random() * Number.MAX_SAFE_INTEGER)),
  };
}

function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return user + system;
}

function zoneAt(microseconds: number): TimeZone {
  const date = new Date(microseconds / 1000);
  const ahead = (when: Date) => 0 - when.getTimezoneOffset();
  const standard = Math.min(...[0, 6].map((month) => ahead(new Date(date.getFullYear(), month))));
  const parts = new Intl.DateTimeFormat('en', { timeZoneName: 'short' }).formatToParts(date);
  const name = parts.find((part) => part.type === 'timeZoneName')?.value ?? '';
  return { minutesAhead: ahead(date), isSummer: ahead(date) > standard, name };
}

/** A file is read at once. A pipe or terminal is waited for, so that other threads can run. */
function readStandardInput(): ReturnType<World['readInput']> {
  if (!fstatSync(DESCRIPTORS.stdin).isFile()) return readStream(process.stdin);
  const bytes = new Uint8Array(INPUT_CHUNK);
  const length = readSync(DESCRIPTORS.stdin, bytes);
  return length === 0 ? null : bytes.subarray(0, length);
}

function readStream(stream: NodeJS.ReadStream): Promise<Uint8Array | null> | null {
  if (stream.readableEnded || stream.destroyed) return null;
  return new Promise((resolve) => {
    const finish = (bytes: Uint8Array | null): void => {
      stream.pause().off('data', finish).off('end', end).off('error', end);
      resolve(bytes);
    };
    const end = (): void => finish(null);
    stream.on('data', finish).on('end', end).on('error', end).resume();
  });
}

/** Blocks until the bytes are out, which keeps a fast program from queueing output in memory. */
function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
