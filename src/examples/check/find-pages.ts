import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** A path that was given cannot be checked. */
export class PathError extends Error {}

const PAGE_NAME = /\.(?:md|mdx|markdown|mdown|mkdn|mkd|mdwn)$/i;

const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'No such file or folder.',
  ENOTDIR: 'No such file or folder.',
  EACCES: 'Permission denied.',
  EPERM: 'Permission denied.',
  EROFS: 'The disk is read-only.',
  ENOSPC: 'The disk is full.',
  ELOOP: 'Its links go round in a circle.',
};

/** A failure of the file system, in plain words. */
export function describeFileError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return FILE_ERRORS['code' in error ? String(error.code) : ''] ?? error.message;
}

/** The Markdown files at or under a path, sorted. Hidden folders and `node_modules` are skipped. */
export function findPages(path: string): string[] {
  try {
    if (statSync(path).isDirectory()) return walk(path, new Set());
  } catch (error) {
    const culprit = error instanceof Error && 'path' in error ? String(error.path) : path;
    throw new PathError(`${culprit}: ${describeFileError(error)}`);
  }
  if (!/\.l?hs$/i.test(path)) return [path];
  throw new PathError(`${path}: This is Haskell source, not a page. Use \`thunkbook run\` for it.`);
}

function walk(folder: string, visited: Set<string>): string[] {
  const real = realpathSync(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  return readdirSync(folder)
    .sort()
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .flatMap((name) => {
      const path = join(folder, name);
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return walk(path, visited);
      return PAGE_NAME.test(name) ? [path] : [];
    });
}
