/** Writes the folder that the interpreter reads, and removes what no longer belongs in it. */
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { closureOf } from '../../src/haskell/driver/compiled-module.ts';
import { encodeTable } from '../../src/haskell/driver/lazy-table.ts';
import {
  MANIFEST_FILE,
  NAME_INDEX_FILE,
  pack,
  PRELUDE_FILE,
  publicModules,
} from '../../src/haskell/driver/library-format.ts';
import type { Manifest } from '../../src/haskell/driver/library-format.ts';
import { publicName } from '../../src/haskell/names/home-module.ts';
import { textOf } from '../../src/haskell/syntax/name.ts';
import { writeAtomically } from '../../src/node/text-file.ts';
import type { BuiltModule } from './builder.ts';
import { hashOf, interpreterHash } from './sources.ts';

const EVERYDAY_PACKAGES = ['base', 'containers', 'mtl', 'text', 'transformers'];

/** A hint suggests the first module that exports a name, so the likeliest should come first. */
function obscurity({ source }: BuiltModule): number {
  const isInternal = /^GHC\.|\.Internal\b/.test(publicName(source.name));
  const rank = isInternal ? -1 : EVERYDAY_PACKAGES.indexOf(source.package);
  return rank < 0 ? EVERYDAY_PACKAGES.length + Number(isInternal) : rank;
}

function nameIndex(modules: readonly BuiltModule[]): string {
  const index = new Map<string, string[]>();
  const names = new Set(publicModules(modules.map(({ source }) => source.name)).values());
  const importable = modules.filter(({ source }) => names.has(source.name));
  for (const { module } of importable.sort((left, right) => obscurity(left) - obscurity(right))) {
    for (const text of new Set(module.exports.entities.map(({ id }) => textOf(id)))) {
      index.set(text, [...(index.get(text) ?? []), publicName(module.name)]);
    }
  }
  return encodeTable(index);
}

function libraryFiles(built: ReadonlyMap<string, BuiltModule>): Map<string, string> {
  const modules = [...built.values()].sort((left, right) =>
    left.source.name < right.source.name ? -1 : 1,
  );
  const prelude = built.get('Prelude');
  const preludeClosure = closureOf(prelude ? [prelude.module] : []);
  const hash = hashOf([interpreterHash(), ...modules.map((module) => module.hash)]);
  const manifest: Manifest = { hash, modules: {} };
  const bundles = new Map<string, Map<string, string>>();
  for (const { source, module, encoded } of modules) {
    const file = preludeClosure.has(module.name) ? PRELUDE_FILE : `${module.name}.txt`;
    const imports = module.imports.map(({ name }) => name);
    manifest.modules[module.name] = { package: source.package, file, imports };
    bundles.set(file, (bundles.get(file) ?? new Map<string, string>()).set(module.name, encoded));
  }
  return new Map([
    ...[...bundles].map(([file, parts]) => [file, pack(parts)] as const),
    [NAME_INDEX_FILE, nameIndex(modules)],
    [MANIFEST_FILE, JSON.stringify(manifest)],
  ]);
}

export function writeLibraries(folder: string, built: ReadonlyMap<string, BuiltModule>): void {
  const files = libraryFiles(built);
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of files) {
    const path = join(folder, name);
    if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeAtomically(path, text);
  }
  for (const name of readdirSync(folder)) {
    if (!files.has(name)) rmSync(join(folder, name), { recursive: true });
  }
}
