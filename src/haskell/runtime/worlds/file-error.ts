/** A failure of a `FileSystem` method. `code` is a POSIX name, as in Node's errors. */
export class FileError extends Error {
  readonly code: string;

  constructor(code: string) {
    super(code);
    this.code = code;
  }
}

/** The POSIX name of the failure, when the error is one that a `World` reports. */
export function errorCode(error: unknown): string | null {
  if (typeof error !== 'object' || error === null || !('code' in error)) return null;
  return typeof error.code === 'string' ? error.code : null;
}
