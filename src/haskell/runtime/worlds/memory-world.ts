import type { World } from '../world.ts';
import { createRealClock, createVirtualClock } from './clocks.ts';
import { HOME, MemoryFileSystem, type StoredFile } from './memory-file-system.ts';

export type { StoredFile };

export type OutputStream = 'stdout' | 'stderr';

/** Gives the next piece of input, or null at its end. It is called when the program wants more. */
export type InputSource = () => string | null | Promise<string | null>;

export interface MemoryWorldOptions {
  /** The whole input, or a source of live input. Empty by default. */
  stdin?: string | InputSource;
  /** The files that the program finds, by path. Their folders are made as needed. */
  files?: Readonly<Record<string, string | Uint8Array>>;
  /** The most that all files may hold. Past it, writing fails as on a full disk. */
  maxFileBytes?: number;
  arguments?: readonly string[];
  /** `Main.hs` by default. */
  programName?: string;
  environment?: Readonly<Record<string, string>>;
  seed?: bigint;
  /** The virtual clock, the default, is repeatable and never really sleeps. */
  clock?: 'virtual' | 'real';
  /** Receives output in the order in which it was printed. No character is split between calls. */
  onOutput?: (stream: OutputStream, text: string) => void;
}

export interface MemoryWorld extends World {
  /** Every file as it is now, and whether the program has read or written it. */
  storedFiles(): StoredFile[];
}

export const DEFAULT_MAX_FILE_BYTES = 64 * 1024 * 1024;

const DEFAULT_SEED = 2025n;

const encoder = new TextEncoder();

/** A world that is cut off from the machine. Two runs in equal worlds do the same. */
export function createMemoryWorld(options: MemoryWorldOptions = {}): MemoryWorld {
  const clock = options.clock === 'real' ? createRealClock() : createVirtualClock();
  const files = new MemoryFileSystem(clock, options.maxFileBytes ?? DEFAULT_MAX_FILE_BYTES);
  for (const [path, contents] of Object.entries(options.files ?? {})) {
    files.add(path, typeof contents === 'string' ? encoder.encode(contents) : contents);
  }
  return {
    readInput: inputReader(options.stdin ?? ''),
    write: outputWriter(options.onOutput),
    isTerminal: () => false,
    files,
    clock,
    programName: options.programName ?? 'Main.hs',
    arguments: options.arguments ?? [],
    environment: new Map(Object.entries({ HOME, ...options.environment })),
    seed: options.seed ?? DEFAULT_SEED,
    storedFiles: () => files.storedFiles(),
  };
}

function inputReader(stdin: string | InputSource): World['readInput'] {
  const encode = (text: string | null) => (text === null ? null : encoder.encode(text));
  if (typeof stdin === 'string') {
    const pieces = stdin === '' ? [] : [stdin];
    return () => encode(pieces.pop() ?? null);
  }
  return () => {
    const piece = stdin();
    return piece === null || typeof piece === 'string' ? encode(piece) : piece.then(encode);
  };
}

function outputWriter(onOutput: MemoryWorldOptions['onOutput']): World['write'] {
  const decoders = {
    stdout: new TextDecoder('utf-8', { ignoreBOM: true }),
    stderr: new TextDecoder('utf-8', { ignoreBOM: true }),
  };
  return (stream, bytes) => {
    const text = decoders[stream].decode(bytes, { stream: true });
    if (text !== '') onOutput?.(stream, text);
  };
}
