import type { FileSystem, OpenFile, OpenMode } from '../world.ts';
import { errorCode } from '../worlds/file-error.ts';
import { Handle } from './handle.ts';
import { IOFailure } from './io-failure.ts';

const READ_AHEAD = 32 * 1024;

/** The files that one program has open. Each has many readers or one writer, as the Report says. */
export class OpenFiles {
  /** The key of `ENCODINGS` that a newly opened file gets. */
  localeEncoding = 'utf8';
  /** By the identity of the file. */
  private readonly users = new Map<unknown, Set<Handle>>();
  private readonly files: FileSystem;

  constructor(files: FileSystem) {
    this.files = files;
  }

  open(path: string, mode: OpenMode): Handle {
    // Opening may empty the file, so the lock is looked at first.
    const [user] = this.users.get(this.identityOf(path)) ?? [];
    if (user && (mode !== 'read' || user.mode !== 'read')) {
      throw new IOFailure('ResourceBusy', 'file is locked');
    }
    const file = this.openInWorld(path, mode);
    const identity = this.identityOf(path) ?? file;
    const users = this.users.get(identity) ?? new Set();
    const handle = handleOn(file, path, mode, () => {
      users.delete(handle);
      if (users.size === 0) this.users.delete(identity);
    });
    handle.setEncoding(this.localeEncoding);
    this.users.set(identity, users.add(handle));
    return handle;
  }

  /** As at the end of a GHC program, output that was never flushed is lost. */
  abandonAll(): void {
    for (const users of this.users.values()) for (const handle of users) handle.device.close();
  }

  private openInWorld(path: string, mode: OpenMode): OpenFile {
    try {
      return this.files.open(path, mode);
    } catch (error) {
      const readsDirectory = mode === 'read' && errorCode(error) === 'EISDIR';
      throw readsDirectory ? new IOFailure('InappropriateType', 'is a directory') : error;
    }
  }

  private identityOf(path: string): unknown {
    try {
      return this.files.status(path).identity;
    } catch {
      // If it matters, opening the file reports the same.
      return null;
    }
  }
}

function handleOn(file: OpenFile, path: string, mode: OpenMode, onClose: () => void): Handle {
  const cursor = { file, position: 0 };
  return new Handle(path, mode, {
    cursor,
    read() {
      const bytes = file.read(cursor.position, READ_AHEAD);
      cursor.position += bytes.length;
      return bytes.length > 0 ? bytes : null;
    },
    write(bytes) {
      file.write(mode === 'append' ? file.size() : cursor.position, bytes);
      cursor.position += bytes.length;
    },
    close() {
      onClose();
      file.close();
    },
    isTerminal: () => false,
  });
}
