import type { ExampleRun } from '../../examples/index.ts';
import { type OpenedFile, OUTPUT_LIMIT } from './protocol.ts';

/** A loop can write any number of files, and each one shown costs the page. */
const MOST_FILES = 50;

/** The files that a run has read or written, cut down to what a page can show. */
export function openedFiles({ storedFiles }: ExampleRun): OpenedFile[] {
  return storedFiles()
    .filter(({ read, written }) => read || written)
    .slice(0, MOST_FILES)
    .map(({ path, bytes, written }) => ({
      path,
      size: bytes.length,
      wasWritten: written,
      text: decode(bytes.subarray(0, OUTPUT_LIMIT)),
    }));
}

function decode(bytes: Uint8Array): string | null {
  try {
    // As a stream, so that a character cut in two at the end is no fault.
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return null;
  }
}
