/** Everything outside a running program. No effect reaches the host by any other way. */
export interface World {
  /** The next bytes of standard input, or null at its end. A promise makes the thread wait. */
  readInput(): Uint8Array | null | Promise<Uint8Array | null>;
  /** The bytes are the receiver's to keep. */
  write(stream: 'stdout' | 'stderr', bytes: Uint8Array): void;
  isTerminal(stream: 'stdin' | 'stdout' | 'stderr'): boolean;
  /** For a world whose standard input may be a terminal. */
  setInputMode?(mode: InputMode): void;
  files: FileSystem;
  clock: Clock;
  programName: string;
  arguments: readonly string[];
  environment: Map<string, string>;
  /** Seeds the global random generator. */
  seed: bigint;
}

export interface InputMode {
  /** Whether what is typed is shown. */
  echo: boolean;
  /** Whether input is held until a line is complete, rather than sent at each key. */
  byLine: boolean;
}

export interface Clock {
  /** Microseconds since 1970. */
  now(): number;
  /** Microseconds of processor time. */
  cpuTime(): number;
  /** The local time zone at such a time. Without this, it is UTC. */
  zoneAt?(microseconds: number): TimeZone;
  /** Told of the steps that the program has taken, for a virtual clock to count as time. */
  countSteps?(steps: number): void;
  /** Called when every thread waits. A virtual clock moves forward and returns nothing. */
  sleep(microseconds: number, signal: AbortSignal): void | Promise<void>;
}

export interface TimeZone {
  minutesAhead: number;
  isSummer: boolean;
  name: string;
}

export interface FileStatus {
  kind: 'file' | 'directory';
  /** The same for every path to one file, for locking. Null for a device, which is never locked. */
  identity: string | object | null;
  /** Whether the path is a symbolic link. The other fields describe what it leads to. */
  isLink: boolean;
  size: number;
  /** Microseconds since 1970. */
  modified: number;
  /** The owner's permissions: 4 to read, 2 to write, 1 to execute or search. */
  permissions: number;
}

/** All but `read` create the file, and `write` empties it. */
export type OpenMode = 'read' | 'write' | 'append' | 'readWrite';

export interface OpenFile {
  /** At most `length` bytes, and none at the end of the file. */
  read(position: number, length: number): Uint8Array;
  write(position: number, bytes: Uint8Array): void;
  size(): number;
  truncate(size: number): void;
  close(): void;
}

/** Each method throws an error whose `code` is a POSIX name, such as `ENOENT`, when it fails. */
export interface FileSystem {
  open(path: string, mode: OpenMode): OpenFile;
  status(path: string): FileStatus;
  list(path: string): string[];
  makeDirectory(path: string): void;
  removeFile(path: string): void;
  removeDirectory(path: string): void;
  rename(from: string, to: string): void;
  setPermissions(path: string, permissions: number): void;
  currentDirectory(): string;
  changeDirectory(path: string): void;
}
