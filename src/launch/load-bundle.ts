import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { cacheFolder } from '../node/cache-folder.ts';
import { writeAtomically } from '../node/text-file.ts';

/** What a bundle's code is given, since a script has no `import`. */
export interface BundleHost<Value> {
  require: NodeJS.Require;
  /** Imports a module of the package that was left out of the bundle. */
  importModule(path: string): Promise<unknown>;
  /** The URL of `dist/`. */
  root: URL;
  /** Where the bundle leaves its default export. */
  exported?: Value;
}

export interface LoadedBundle<Value> {
  /** Runs the bundle's top level, and gives its default export. */
  start(): Promise<Value | undefined>;
  /** Keeps the code that V8 has compiled so far for the next start, unless that is already kept. */
  saveCode(): void;
}

const CHECKSUM_BYTES = 20;

/**
 * Compiles one of the bundles under `root`, with the help of V8's code cache. Node 20 has no such
 * cache for modules. Each `purpose` has its own, as each compiles different functions.
 */
export function loadBundle<Value>(root: URL, name: string, purpose: string): LoadedBundle<Value> {
  const filename = fileURLToPath(new URL(`bundles/${name}.js`, root));
  const source = readFileSync(filename, 'latin1');
  // V8 tells sources apart only by length, and trusts the cache's bytes. The checksum does neither.
  const contentHash = source.slice(0, source.indexOf('\n'));
  const checksum = (code: Buffer) => createHash('sha1').update(contentHash).update(code).digest();
  const cacheFile = join(
    cacheFolder(dirname(filename)),
    'code',
    `${name}-${purpose}-${process.version}`,
  );
  const cachedData = readCode(cacheFile, checksum);
  const script = new Script(source, { filename, cachedData });
  let isKept = cachedData !== undefined && !script.cachedDataRejected;
  return {
    async start() {
      const host: BundleHost<Value> = {
        require: createRequire(filename),
        importModule: (path) => import(new URL(path, root).href),
        root,
      };
      await (script.runInThisContext() as (host: BundleHost<Value>) => Promise<void>)(host);
      return host.exported;
    },
    saveCode() {
      if (isKept) return;
      isKept = true;
      const code = script.createCachedData();
      writeCode(cacheFile, Buffer.concat([checksum(code), code]));
    },
  };
}

function readCode(file: string, checksum: (code: Buffer) => Buffer): Buffer | undefined {
  try {
    const bytes = readFileSync(file);
    const code = bytes.subarray(CHECKSUM_BYTES);
    return checksum(code).equals(bytes.subarray(0, CHECKSUM_BYTES)) ? code : undefined;
  } catch {
    return undefined;
  }
}

function writeCode(file: string, bytes: Buffer): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeAtomically(file, bytes);
  } catch {
    // Where nothing can be written, each start is only a little slower.
  }
}
