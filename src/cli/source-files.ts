/** Haskell source files on the real machine. */
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { SourceFile } from '../haskell/index.ts';
import { decodeText, EncodingError } from '../node/text-file.ts';

/** A file that is there and cannot be used. The message is complete, and names the file. */
export class UnreadableSource extends Error {}

/** Null if there is no such file. */
export function findSourceFile(path: string): SourceFile | null {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return null;
    return { name: path, text: decodeText(readFileSync(path)).text };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const place = error instanceof EncodingError ? `${path}:${error.line}:1` : path;
    throw new UnreadableSource(`${place}: error:\n    ${error.message}`);
  }
}

/** Looks for `A.B` as `A/B.hs` or `A/B.lhs` under each folder in turn. */
export function moduleFinder(folders: readonly string[]): (module: string) => SourceFile | null {
  return (module) => {
    for (const folder of folders) {
      const stem = join(folder, ...module.split('.'));
      const source = findSourceFile(`${stem}.hs`) ?? findSourceFile(`${stem}.lhs`);
      if (source !== null) return source;
    }
    return null;
  };
}
