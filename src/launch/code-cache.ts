/**
 * A file of V8's compiled code. V8 tells sources apart only by length, and trusts the cache's bytes,
 * so the file starts with a line that names the source and has a checksum.
 */
import { mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { writeAtomically } from '../node/text-file.ts';

export interface StoredCode {
  code: Buffer;
  /** The more of the source it covers, the higher. It is one digit. */
  coverage: number;
}

/** V8 and the checksum both want the code to start on a word. */
const HEADER_BYTES = 128;
const FNV_PRIME = 16_777_619;

/** FNV-1a by words. Loading `node:crypto` would take several times as long as this does. */
function checksum(code: Buffer): number {
  const words = new Int32Array(code.buffer, code.byteOffset, code.length >> 2);
  let sum = code.length;
  for (let index = 0; index < words.length; index++) sum = Math.imul(sum ^ words[index], FNV_PRIME);
  for (const byte of code.subarray(words.byteLength)) sum = Math.imul(sum ^ byte, FNV_PRIME);
  return sum;
}

function headerOf(source: string, { code, coverage }: StoredCode): string {
  return `${coverage} ${checksum(code)} ${source}`.padEnd(HEADER_BYTES - 1) + '\n';
}

/** Null if the file is missing or damaged, or was made for another `source`, which is a hash. */
export function readCode(file: string, source: string): StoredCode | null {
  try {
    const bytes = readFileSync(file);
    const header = bytes.toString('latin1', 0, HEADER_BYTES);
    const stored = { code: bytes.subarray(HEADER_BYTES), coverage: Number(header[0]) };
    return header === headerOf(source, stored) ? stored : null;
  } catch {
    return null;
  }
}

export function writeCode(file: string, source: string, stored: StoredCode): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeAtomically(file, Buffer.concat([Buffer.from(headerOf(source, stored)), stored.code]));
  } catch {
    // Where nothing can be written, each start is only a little slower.
  }
}
