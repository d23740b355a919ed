import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { libraryHash } from '../../node/libraries.ts';

const CODE_FOLDERS = ['../../haskell/', '../'];

/** A SHA-256 of some texts, in hexadecimal. */
export function digest(...parts: string[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('hex');
}

/** Changes whenever the interpreter, the code that runs examples or a compiled library does. */
export function fingerprint(): string {
  const hash = createHash('sha256').update(libraryHash());
  for (const relative of CODE_FOLDERS) {
    const folder = fileURLToPath(new URL(relative, import.meta.url));
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    for (const name of names.filter(isCode).sort()) {
      hash.update(name).update(readFileSync(join(folder, name)));
    }
  }
  return hash.digest('hex').slice(0, 32);
}

function isCode(name: string): boolean {
  return /\.[jt]s$/.test(name) && !name.endsWith('.d.ts');
}
