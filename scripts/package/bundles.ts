/**
 * The command and the checker's worker each load the whole interpreter at every start. Hundreds of
 * modules are slow to load, so each is one script, which `src/launch/` runs from a code cache.
 */
import { createHash } from 'node:crypto';
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { DIST, SOURCE, TARGET } from './folders.ts';

const BUNDLES = [
  { name: 'command', entry: "import './cli/main.ts';", launcher: 'cli/main.js' },
  {
    name: 'worker',
    entry: "import work from './examples/check/worker.ts'; bundleHost.exported = work;",
    launcher: 'examples/check/worker.js',
  },
];

/** `check` runs the interpreter only in workers, and needs packages that cannot be bundled. */
const CHECK_IMPORT = "import('./check.ts')";

const DEFINE_REQUIRE = `import { Module } from 'node:module';
const require = Module.createRequire(import.meta.url);`;

/** Writes each bundle, and puts its launcher where the module that it stands for would be. */
export async function writeBundles(): Promise<void> {
  mkdirSync(join(DIST, 'bundles'));
  for (const { name, entry, launcher } of BUNDLES) {
    writeFileSync(join(DIST, 'bundles', `${name}.js`), await bundleScript(entry));
    const outfile = join(DIST, launcher);
    const entryPoints = [join(SOURCE, 'launch', `${name}.ts`)];
    await build({
      entryPoints,
      outfile,
      bundle: true,
      format: 'esm',
      platform: 'node',
      target: TARGET,
      banner: { js: DEFINE_REQUIRE },
      plugins: [requireBuiltIns],
    });
  }
  chmodSync(join(DIST, 'cli/main.js'), 0o755);
}

/** A script whose value is a function of a `BundleHost`, under a first line with its hash. */
async function bundleScript(entry: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: entry, resolveDir: SOURCE },
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: TARGET,
    minifyWhitespace: true,
    // This also writes constants in place, which the machine's inner loops gain from.
    minifySyntax: true,
    legalComments: 'none',
    plugins: [requireBuiltIns, withoutModuleSyntax],
    write: false,
  });
  const code = outputFiles[0]?.text ?? '';
  // The file is read as Latin-1, and esbuild leaves regular expressions unescaped.
  const ascii = code.replace(
    /[\u0080-\uFFFF]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const script = `(async function (bundleHost) { 'use strict'; const { require } = bundleHost;\n${ascii}\n})`;
  return `// ${createHash('sha256').update(script).digest('hex')}\n${script}`;
}

/** Importing one of Node's modules loads all that it can export, and requiring it does not. */
const requireBuiltIns: Plugin = {
  name: 'require-built-ins',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, ({ path, namespace }) =>
      namespace === 'built-in' ? { path, external: true } : { path, namespace: 'built-in' },
    );
    bundler.onLoad({ filter: /^/, namespace: 'built-in' }, ({ path }) => ({
      contents: `module.exports = require(${JSON.stringify(path)});`,
    }));
  },
};

/** Replaces what only a module may use: `import.meta`, and imports of what is not bundled. */
const withoutModuleSyntax: Plugin = {
  name: 'without-module-syntax',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const output = relative(SOURCE, path).replaceAll(sep, '/').replace(/\.ts$/, '.js');
      const contents = readFileSync(path, 'utf8')
        .replace(/^#!.*/, '')
        .replaceAll('import.meta.url', `new URL(${JSON.stringify(output)}, bundleHost.root).href`)
        .replace(CHECK_IMPORT, "bundleHost.importModule('cli/check.js')");
      return { contents, loader: 'ts' };
    });
  },
};
