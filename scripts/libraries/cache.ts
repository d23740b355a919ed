/** Compiled modules from earlier builds, each with what it was made from. */
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../../src/node/text-file.ts';
import { hashOf } from './sources.ts';

export interface Ingredients {
  /** Hashes of the compiler with its options, of the source, and of all that the module imports. */
  compiler: string;
  options: string;
  source: string;
  dependencies: string;
}

export interface CachedModule extends Ingredients {
  imports: string[];
  encoded: string;
}

export class ModuleCache {
  private readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
    mkdirSync(folder, { recursive: true });
  }

  /** Null for an entry that is missing or damaged. */
  read(name: string): CachedModule | null {
    const path = join(this.folder, name);
    const parts = existsSync(path)
      ? /^(\w+)\n((.*)\n([^]*))/.exec(readFileSync(path, 'utf8'))
      : null;
    if (parts === null) return null;
    const [, checksum, contents, header, encoded] = parts;
    if (checksum !== hashOf([contents])) return null;
    return { ...(JSON.parse(header) as Omit<CachedModule, 'encoded'>), encoded };
  }

  write(name: string, { encoded, ...header }: CachedModule): void {
    const contents = `${JSON.stringify(header)}\n${encoded}`;
    writeAtomically(join(this.folder, name), `${hashOf([contents])}\n${contents}`);
  }
}
