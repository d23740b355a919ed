/** The compiled libraries on disk. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LibraryReader } from '../haskell/api.ts';
import { MANIFEST_FILE } from '../haskell/driver/library-format.ts';
import type { Manifest } from '../haskell/driver/library-format.ts';

const inPackage = fileURLToPath(new URL('../libraries', import.meta.url));
const inCheckout = fileURLToPath(new URL('../../build/libraries', import.meta.url));

/** `dist/libraries` in the published package, and `build/libraries` in a checkout. */
export const LIBRARY_FOLDER: string = existsSync(inPackage) ? inPackage : inCheckout;

function readLibraryFile(name: string): string {
  const path = join(LIBRARY_FOLDER, name);
  if (existsSync(path)) return readFileSync(path, 'utf8');
  throw new Error(`${path} is missing. In a checkout, "npm run build:libraries" makes it.`);
}

export const readLibrary: LibraryReader = async (name) => readLibraryFile(name);

/** Changes whenever the compiler or a library does. */
export function libraryHash(): string {
  return (JSON.parse(readLibraryFile(MANIFEST_FILE)) as Manifest).hash;
}
