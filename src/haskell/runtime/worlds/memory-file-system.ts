import type { Clock, FileStatus, FileSystem, OpenFile, OpenMode } from '../world.ts';
import { FileError } from './file-error.ts';
import { MemoryFile, type Quota } from './memory-file.ts';

/** The folder that a program starts in. */
export const HOME = '/home/user';

const READ = 4;
const WRITE = 2;
const SEARCH = 1;

/** What a name counts against the cap, so that empty files and folders are bounded too. */
const ENTRY_COST = 256;

interface Attributes {
  modified: number;
  permissions: number;
}

interface FileNode extends Attributes {
  kind: 'file';
  contents: MemoryFile;
  read: boolean;
  written: boolean;
}

interface DirectoryNode extends Attributes {
  kind: 'directory';
  entries: Map<string, Node>;
}

type Node = FileNode | DirectoryNode;

/** Where a path leads: a name in a directory that exists. The name itself may be free. */
interface Place {
  parent: DirectoryNode;
  name: string;
  node: Node | undefined;
  path: string;
}

/** A file as a run left it. */
export interface StoredFile {
  /** Relative to the program's first folder when inside it, and absolute otherwise. */
  path: string;
  bytes: Uint8Array;
  read: boolean;
  written: boolean;
}

/** A POSIX-like tree of files in memory, which starts with `HOME` and `/tmp`. */
export class MemoryFileSystem implements FileSystem {
  private readonly clock: Clock;
  private readonly quota: Quota;
  private readonly root: DirectoryNode;
  private current = '/';

  constructor(clock: Clock, maxBytes: number) {
    this.clock = clock;
    this.quota = { remaining: Infinity };
    this.root = this.newDirectory();
    this.makeParents(`${HOME}/`);
    this.makeDirectory('/tmp');
    this.current = HOME;
    this.quota.remaining = maxBytes;
  }

  /** Puts a file in place, with the folders above it, and does not count it as written. */
  add(path: string, bytes: Uint8Array): void {
    this.makeParents(path);
    const { contents } = this.fileAt(path, 'write');
    contents.resize(0);
    contents.write(0, bytes);
  }

  /** Every file, in order of path. */
  storedFiles(): StoredFile[] {
    return [...filesUnder(this.root, '')].sort((left, right) => (left.path < right.path ? -1 : 1));
  }

  open(path: string, mode: OpenMode): OpenFile {
    const file = this.fileAt(path, mode);
    const { contents } = file;
    const touch = (): void => {
      file.written = true;
      file.modified = this.clock.now();
    };
    if (mode === 'read' || mode === 'readWrite') file.read = true;
    if (mode === 'write') contents.resize(0);
    if (mode !== 'read') touch();
    return {
      read: (position, length) => contents.read(position, length),
      write(position, bytes) {
        contents.write(mode === 'append' ? contents.size : position, bytes);
        touch();
      },
      size: () => contents.size,
      truncate(size) {
        contents.resize(size);
        touch();
      },
      close() {},
    };
  }

  status(path: string): FileStatus {
    const node = this.existing(path);
    const size = node.kind === 'file' ? node.contents.size : 4096;
    const { kind, modified, permissions } = node;
    return { kind, identity: node, isLink: false, size, modified, permissions };
  }

  list(path: string): string[] {
    const directory = asDirectory(this.existing(path));
    demand(directory, READ);
    return [...directory.entries.keys()];
  }

  makeDirectory(path: string): void {
    const place = this.locate(path);
    if (place.node) throw new FileError('EEXIST');
    this.link(place, this.newDirectory());
  }

  removeFile(path: string): void {
    const node = this.existing(path);
    if (node.kind === 'directory') throw new FileError('EISDIR');
    this.unlink(this.locate(path));
  }

  removeDirectory(path: string): void {
    if (asDirectory(this.existing(path)).entries.size > 0) throw new FileError('ENOTEMPTY');
    this.unlink(this.locate(path));
  }

  rename(from: string, to: string): void {
    const [source, target] = [this.locate(from), this.locate(to)];
    const node = this.existing(from);
    if (target.node === node) return;
    if (node === this.root || target.path.startsWith(`${source.path}/`)) {
      throw new FileError('EINVAL');
    }
    if (source.path.startsWith(`${target.path}/`)) throw new FileError('ENOTEMPTY');
    demand(source.parent, WRITE);
    demand(target.parent, WRITE);
    if (target.node && node.kind === 'file') this.removeFile(to);
    if (target.node && node.kind === 'directory') this.removeDirectory(to);
    source.parent.entries.delete(source.name);
    target.parent.entries.set(target.name, node);
    if (node.kind === 'file') node.written = true;
  }

  setPermissions(path: string, permissions: number): void {
    this.existing(path).permissions = permissions;
  }

  currentDirectory(): string {
    return this.current;
  }

  changeDirectory(path: string): void {
    demand(asDirectory(this.existing(path)), SEARCH);
    this.current = this.locate(path).path;
  }

  private locate(path: string): Place {
    if (path === '') throw new FileError('ENOENT');
    const absolute = path.startsWith('/') ? path : `${this.current}/${path}`;
    const trail: Place[] = [{ parent: this.root, name: '', node: this.root, path: '' }];
    for (const name of absolute.split('/').filter((part) => part !== '')) {
      const here = trail[trail.length - 1];
      if (!here.node) throw new FileError('ENOENT');
      const parent = asDirectory(here.node);
      demand(parent, SEARCH);
      if (name === '..') trail.length = Math.max(trail.length - 1, 1);
      else if (name !== '.') {
        trail.push({ parent, name, node: parent.entries.get(name), path: `${here.path}/${name}` });
      }
    }
    const place = trail[trail.length - 1];
    return { ...place, path: place.path || '/' };
  }

  private existing(path: string): Node {
    const { node } = this.locate(path);
    if (!node) throw new FileError('ENOENT');
    return path.endsWith('/') ? asDirectory(node) : node;
  }

  private fileAt(path: string, mode: OpenMode): FileNode {
    const place = this.locate(path);
    if (!place.node && mode !== 'read') {
      if (path.endsWith('/')) throw new FileError('EISDIR');
      this.link(place, this.newFile());
    }
    const node = this.existing(path);
    if (node.kind === 'directory') throw new FileError('EISDIR');
    demand(node, { read: READ, write: WRITE, append: WRITE, readWrite: READ | WRITE }[mode]);
    return node;
  }

  private makeParents(path: string): void {
    for (let end = path.indexOf('/', 1); end !== -1; end = path.indexOf('/', end + 1)) {
      const parent = path.slice(0, end);
      if (!this.locate(parent).node) this.makeDirectory(parent);
    }
  }

  private link({ parent, name }: Place, node: Node): void {
    demand(parent, WRITE);
    if (name.length > 255) throw new FileError('ENAMETOOLONG');
    if (this.quota.remaining < ENTRY_COST) throw new FileError('ENOSPC');
    this.quota.remaining -= ENTRY_COST;
    parent.entries.set(name, node);
  }

  /** A handle that is open on the file goes on reading it, as on POSIX. */
  private unlink({ parent, name, node }: Place): void {
    demand(parent, WRITE);
    parent.entries.delete(name);
    this.quota.remaining += ENTRY_COST + (node?.kind === 'file' ? node.contents.size : 0);
  }

  private newFile(): FileNode {
    const contents = new MemoryFile(this.quota);
    const attributes = { modified: this.clock.now(), permissions: READ | WRITE };
    return { kind: 'file', contents, read: false, written: false, ...attributes };
  }

  private newDirectory(): DirectoryNode {
    const attributes = { modified: this.clock.now(), permissions: READ | WRITE | SEARCH };
    return { kind: 'directory', entries: new Map(), ...attributes };
  }
}

function asDirectory(node: Node): DirectoryNode {
  if (node.kind === 'file') throw new FileError('ENOTDIR');
  return node;
}

function demand(node: Node, permissions: number): void {
  if ((node.permissions & permissions) !== permissions) throw new FileError('EACCES');
}

function* filesUnder(directory: DirectoryNode, prefix: string): Generator<StoredFile> {
  for (const [name, node] of directory.entries) {
    const absolute = `${prefix}/${name}`;
    if (node.kind === 'directory') {
      yield* filesUnder(node, absolute);
      continue;
    }
    const path = absolute.startsWith(`${HOME}/`) ? absolute.slice(HOME.length + 1) : absolute;
    const bytes = node.contents.read(0, node.contents.size);
    yield { path, bytes, read: node.read, written: node.written };
  }
}
