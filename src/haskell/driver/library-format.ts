/**
 * The files of the compiled libraries. `manifest.json` lists the modules. Each other file is a bundle
 * of modules: one holds all that the Prelude imports, and the rest hold one module each.
 */
import { FACADE_PREFIX, publicName } from '../names/home-module.ts';
import type { ModuleInterface } from '../names/module-interface.ts';
import type { CompiledModule } from './compiled-module.ts';
import { asciiJson, encodeTable, LazyTable } from './lazy-table.ts';

export const MANIFEST_FILE = 'manifest.json';
export const PRELUDE_FILE = 'Prelude.txt';
/** A table from each exported name to the public modules that export it. */
export const NAME_INDEX_FILE = 'names.txt';

export interface ManifestEntry {
  package: string;
  file: string;
  imports: string[];
}

export interface Manifest {
  /** Changes whenever the compiler or a library does. */
  hash: string;
  modules: Record<string, ManifestEntry>;
}

/** Hidden in GHC too, or there only to say where an entity is defined: they expose our representations. */
const PRIVATE_MODULES: ReadonlySet<string> = new Set([
  'Data.OldList',
  'Data.Time.Calendar.Days',
  'GHC.Arr',
  'GHC.Conc.Sync',
  'GHC.IO.Handle.Types',
  'GHC.IORef',
  'GHC.ST',
  'GHC.STRef',
  'GHC.Stack.Types',
  'GHC.TopHandler',
]);

/** The `Internal` modules whose constructors are the real ones. */
const FAITHFUL_INTERNALS = ['Data.Conduit.Internal', 'Pipes.Internal'];

/** Only the libraries may import these. An `Internal` module holds our representation, not the real one. */
function isHiddenModule(name: string): boolean {
  if (FAITHFUL_INTERNALS.includes(name)) return false;
  return /^Thunkbook\.|\.Internal\b/.test(name) || PRIVATE_MODULES.has(name);
}

/**
 * If this module exists, a program gets it in place of the one that it imports. It adds names and
 * instances that the libraries do without, so that only the programs that ask for them download them.
 */
function facadeOf(name: string): string {
  return FACADE_PREFIX + name;
}

/** Of all the modules, those that programs get, by the names that they import. */
export function publicModules(names: Iterable<string>): Map<string, string> {
  const all = new Set(names);
  const isPublic = (name: string): boolean =>
    publicName(name) !== name || !(isHiddenModule(name) || all.has(facadeOf(name)));
  return new Map([...all].filter(isPublic).map((name) => [publicName(name), name]));
}

/** Named texts in one: a line of JSON with their lengths, and then the texts. */
export function pack(parts: ReadonlyMap<string, string>): string {
  const lengths = [...parts].map(([name, text]) => [name, text.length]);
  return `${JSON.stringify(lengths)}\n${[...parts.values()].join('')}`;
}

export function unpack(text: string): Map<string, string> {
  let offset = text.indexOf('\n') + 1;
  const lengths = JSON.parse(text.slice(0, offset)) as [string, number][];
  const parts = new Map<string, string>();
  for (const [name, length] of lengths) {
    parts.set(name, text.slice(offset, offset + length));
    offset += length;
  }
  if (offset !== text.length) throw new Error('A file of the compiled libraries is damaged.');
  return parts;
}

export function encodeModule({ exports, definitions, code }: CompiledModule): string {
  const tables = Object.entries(definitions).map(
    ([name, table]: [string, Map<string, unknown>]) => [name, encodeTable(table, 'span')] as const,
  );
  return pack(
    new Map([
      ['exports', asciiJson(exports)],
      ...tables,
      ['code', encodeTable(new Map(code.entries()))],
    ]),
  );
}

export function decodeModule(
  name: string,
  imports: readonly CompiledModule[],
  text: string,
): CompiledModule {
  const sections = unpack(text);
  const table = <Value>(section: string): Map<string, Value> =>
    new LazyTable(sections.get(section) ?? '');
  let exports: ModuleInterface | undefined;
  return {
    name,
    imports,
    get exports(): ModuleInterface {
      exports ??= JSON.parse(sections.get('exports') ?? '') as ModuleInterface;
      return exports;
    },
    definitions: {
      values: table('values'),
      constructors: table('constructors'),
      types: table('types'),
      instances: table('instances'),
      equations: table('equations'),
    },
    code: table('code'),
  };
}
