import { errorCode } from '../worlds/file-error.ts';

/** The constructors of `IOErrorType`, in the order of their declaration in GHC.IO.Exception. */
export const IO_ERROR_TYPES = [
  'AlreadyExists',
  'NoSuchThing',
  'ResourceBusy',
  'ResourceExhausted',
  'EOF',
  'IllegalOperation',
  'PermissionDenied',
  'UserError',
  'UnsatisfiedConstraints',
  'SystemError',
  'ProtocolError',
  'OtherError',
  'InvalidArgument',
  'InappropriateType',
  'HardwareFault',
  'UnsupportedOperation',
  'TimeExpired',
  'ResourceVanished',
  'Interrupted',
] as const;

export type IOErrorType = (typeof IO_ERROR_TYPES)[number];

/**
 * The part of an `IOException` that is known where it happens. It is no `Error`, because programs
 * use these for control flow, and a JavaScript stack trace would be slow and of no use.
 */
export class IOFailure {
  readonly type: IOErrorType;
  readonly description: string;

  constructor(type: IOErrorType, description = '') {
    this.type = type;
    this.description = description;
  }
}

const POSIX_FAILURES: Readonly<Record<string, [IOErrorType, string]>> = {
  EACCES: ['PermissionDenied', 'Permission denied'],
  EBUSY: ['ResourceBusy', 'Device or resource busy'],
  EEXIST: ['AlreadyExists', 'File exists'],
  EINVAL: ['InvalidArgument', 'Invalid argument'],
  EIO: ['HardwareFault', 'Input/output error'],
  EISDIR: ['InappropriateType', 'Is a directory'],
  ELOOP: ['InvalidArgument', 'Too many levels of symbolic links'],
  EMFILE: ['ResourceExhausted', 'Too many open files'],
  ENAMETOOLONG: ['InvalidArgument', 'File name too long'],
  ENOENT: ['NoSuchThing', 'No such file or directory'],
  ENOSPC: ['ResourceExhausted', 'No space left on device'],
  ENOTDIR: ['InappropriateType', 'Not a directory'],
  ENOTEMPTY: ['UnsatisfiedConstraints', 'Directory not empty'],
  EPERM: ['PermissionDenied', 'Operation not permitted'],
  EPIPE: ['ResourceVanished', 'Broken pipe'],
  EROFS: ['PermissionDenied', 'Read-only file system'],
  EXDEV: ['UnsupportedOperation', 'Invalid cross-device link'],
};

/** What a program should see of something thrown by a handle or the world. The rest is rethrown. */
export function toIOFailure(thrown: unknown): IOFailure {
  if (thrown instanceof IOFailure) return thrown;
  const code = errorCode(thrown);
  if (code === null) throw thrown;
  const [type, description] = POSIX_FAILURES[code] ?? ['OtherError', code];
  return new IOFailure(type, description);
}
