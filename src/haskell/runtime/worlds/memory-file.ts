import { FileError } from './file-error.ts';

/** The bytes that the files of one file system may still take. */
export interface Quota {
  remaining: number;
}

/** The contents of a file in memory. It grows by doubling, so appending is cheap. */
export class MemoryFile {
  private storage = new Uint8Array(0);
  private length = 0;
  private readonly quota: Quota;

  constructor(quota: Quota) {
    this.quota = quota;
  }

  get size(): number {
    return this.length;
  }

  read(position: number, length: number): Uint8Array {
    return this.storage.slice(position, Math.min(position + length, this.length));
  }

  write(position: number, bytes: Uint8Array): void {
    if (position + bytes.length > this.length) this.resize(position + bytes.length);
    this.storage.set(bytes, position);
  }

  /** Cuts the file, or pads it with zeros. */
  resize(size: number): void {
    if (size - this.length > this.quota.remaining) throw new FileError('ENOSPC');
    this.quota.remaining -= size - this.length;
    if (size > this.storage.length) {
      const grown = new Uint8Array(Math.max(size, this.storage.length * 2));
      grown.set(this.storage);
      this.storage = grown;
    } else if (size < this.length) {
      this.storage = this.storage.slice(0, size);
    }
    this.length = size;
  }
}
