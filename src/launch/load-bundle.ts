import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { cacheFolder } from '../node/cache-folder.ts';
import { readCode, writeCode } from './code-cache.ts';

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

/** How much of the bundle a run is likely to have used, and so compiled, from least to most. */
const COVERAGES = ['brief', 'thorough'] as const;

export type Coverage = (typeof COVERAGES)[number];

export interface LoadedBundle<Value> {
  /** Runs the bundle's top level, and gives its default export. */
  start(): Promise<Value | undefined>;
  /** Keeps the code that V8 has compiled so far for the next start, unless as much is kept already. */
  saveCode(coverage: Coverage): void;
}

/**
 * Compiles one of the bundles under `root`, with the help of V8's code cache. Node 20 has no such
 * cache for modules. Each `purpose` has its own, as each compiles different functions.
 */
export function loadBundle<Value>(root: URL, name: string, purpose: string): LoadedBundle<Value> {
  const filename = fileURLToPath(new URL(`bundles/${name}.js`, root));
  const source = readFileSync(filename, 'latin1');
  const contentHash = source.slice(0, source.indexOf('\n'));
  const cacheFile = join(
    cacheFolder(dirname(filename)),
    'code',
    `${name}-${purpose}-${process.version}`,
  );
  const stored = readCode(cacheFile, contentHash);
  const script = new Script(source, { filename, cachedData: stored?.code });
  let kept = stored === null || script.cachedDataRejected ? -1 : stored.coverage;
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
    saveCode(coverage) {
      if (kept >= COVERAGES.indexOf(coverage)) return;
      kept = COVERAGES.indexOf(coverage);
      writeCode(cacheFile, contentHash, { code: script.createCachedData(), coverage: kept });
    },
  };
}
