import * as fs from 'node:fs';
import { FileError } from '../haskell/runtime/worlds/file-error.ts';
import type { FileStatus, FileSystem, OpenFile, OpenMode } from '../haskell/runtime/world.ts';

const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_TRUNC, O_APPEND } = fs.constants;

const OPEN_FLAGS: Record<OpenMode, number> = {
  read: O_RDONLY,
  write: O_WRONLY | O_CREAT | O_TRUNC,
  append: O_WRONLY | O_CREAT | O_APPEND,
  readWrite: O_RDWR | O_CREAT,
};

/** The machine's own files. */
export const machineFiles: FileSystem = {
  open,
  status,
  list: (path) => fs.readdirSync(path),
  makeDirectory: (path) => fs.mkdirSync(path),
  removeFile: (path) => fs.unlinkSync(path),
  removeDirectory: (path) => fs.rmdirSync(path),
  rename: (from, to) => fs.renameSync(from, to),
  setPermissions(path, permissions) {
    fs.chmodSync(path, (fs.statSync(path).mode & 0o7077) | (permissions << 6));
  },
  currentDirectory: () => process.cwd(),
  changeDirectory: (path) => process.chdir(path),
};

function status(path: string): FileStatus {
  const stats = fs.statSync(path);
  return {
    kind: stats.isDirectory() ? 'directory' : 'file',
    identity: stats.isFile() ? `${stats.dev}:${stats.ino}` : null,
    isLink: fs.lstatSync(path).isSymbolicLink(),
    size: stats.size,
    modified: Math.round(stats.mtimeMs * 1000),
    permissions: (stats.mode >> 6) & 7,
  };
}

function open(path: string, mode: OpenMode): OpenFile {
  const descriptor = fs.openSync(path, OPEN_FLAGS[mode]);
  const stats = fs.fstatSync(descriptor);
  if (stats.isDirectory()) {
    fs.closeSync(descriptor);
    throw new FileError('EISDIR');
  }
  // A pipe or a device refuses a position.
  const at = (position: number) => (stats.isFile() ? position : null);
  return {
    read(position, length) {
      const bytes = new Uint8Array(length);
      return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, at(position)));
    },
    write(position, bytes) {
      for (let done = 0; done < bytes.length;) {
        done += fs.writeSync(descriptor, bytes, done, bytes.length - done, at(position + done));
      }
    },
    size: () => fs.fstatSync(descriptor).size,
    truncate: (size) => fs.ftruncateSync(descriptor, size),
    close: () => fs.closeSync(descriptor),
  };
}
