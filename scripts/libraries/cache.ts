/** Compiled modules from earlier builds, each with what it was made from. */
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../../src/node/text-file.ts';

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

  read(name: string): CachedModule | null {
    const path = join(this.folder, name);
    if (!existsSync(path)) return null;
    const text = readFileSync(path, 'utf8');
    const headerEnd = text.indexOf('\n');
    const header = JSON.parse(text.slice(0, headerEnd)) as Omit<CachedModule, 'encoded'>;
    return { ...header, encoded: text.slice(headerEnd + 1) };
  }

  write(name: string, { encoded, ...header }: CachedModule): void {
    writeAtomically(join(this.folder, name), `${JSON.stringify(header)}\n${encoded}`);
  }
}
