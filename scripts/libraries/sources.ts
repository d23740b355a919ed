/** The libraries' source files, and the hashes that tell when something has changed. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const SOURCE_ROOT = join(import.meta.dirname, '../../src');

/** What decides a compiled module. The linker and the runtime only read it. */
const COMPILER_FOLDERS = ['syntax', 'names', 'types', 'core', 'driver', 'runtime/primitives'];

export interface LibrarySource {
  name: string;
  package: string;
  /** From the root of the project. */
  path: string;
  /** Within its package, as call stacks give it. */
  file: string;
  text: string;
}

export function hashOf(parts: readonly string[]): string {
  return createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, 20);
}

function filesUnder(folder: string, extension: string): string[] {
  return readdirSync(join(SOURCE_ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(extension))
    .map((path) => path.replaceAll(sep, '/'))
    .sort();
}

function readSource(path: string): string {
  return readFileSync(join(SOURCE_ROOT, path), 'utf8');
}

/** By module name. */
export function librarySources(): Map<string, LibrarySource> {
  const sources = new Map<string, LibrarySource>();
  for (const path of filesUnder('stdlib', '.hs')) {
    const [packageName, ...folders] = path.split('/');
    const file = folders.join('/');
    const name = folders.join('.').replace(/\.hs$/, '');
    if (sources.has(name)) throw new Error(`Two packages define ${name}.`);
    const text = readSource(`stdlib/${path}`);
    sources.set(name, { name, package: packageName, path: `src/stdlib/${path}`, file, text });
  }
  return sources;
}

function hashOfCode(include: (path: string) => boolean): string {
  const paths = filesUnder('haskell', '.ts').filter(include);
  return hashOf(paths.map((path) => readSource(`haskell/${path}`)));
}

export function compilerHash(): string {
  return hashOfCode((path) => COMPILER_FOLDERS.some((folder) => path.startsWith(`${folder}/`)));
}

export function interpreterHash(): string {
  return hashOfCode(() => true);
}
