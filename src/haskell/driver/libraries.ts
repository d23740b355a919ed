import type { LibraryReader } from '../api.ts';
import type { CompiledModule } from './compiled-module.ts';
import { LazyTable } from './lazy-table.ts';
import {
  decodeModule,
  MANIFEST_FILE,
  NAME_INDEX_FILE,
  PRELUDE_FILE,
  publicModules,
  unpack,
} from './library-format.ts';
import type { Manifest, ManifestEntry } from './library-format.ts';

/** The libraries could not be read, which is no fault of the program. Trying again may work. */
export class LibraryError extends Error {}

/** Results by key, each worked out once. A failure is forgotten, so a download can be tried again. */
class Loads<Value> {
  private readonly pending = new Map<string, Promise<Value>>();
  private readonly load: (key: string) => Promise<Value>;

  constructor(load: (key: string) => Promise<Value>) {
    this.load = load;
  }

  get(key: string): Promise<Value> {
    let result = this.pending.get(key);
    if (result === undefined) {
      result = this.load(key).catch((cause: unknown) => {
        this.pending.delete(key);
        if (cause instanceof LibraryError) throw cause;
        throw new LibraryError(cause instanceof Error ? cause.message : String(cause), { cause });
      });
      this.pending.set(key, result);
    }
    return result;
  }
}

/** The compiled libraries. A file is read when a module in it is first imported. */
export class Libraries {
  private readonly manifests: Loads<Map<string, ManifestEntry>>;
  private readonly bundles: Loads<Map<string, string>>;
  private readonly indexes: Loads<Map<string, string[]>>;
  private readonly modules = new Loads((name) => this.decode(name));
  private publicNames: Map<string, string> | undefined;

  constructor(read: LibraryReader) {
    this.manifests = new Loads(async (file) => {
      const manifest = JSON.parse(await read(file)) as Manifest;
      return new Map(Object.entries(manifest.modules));
    });
    this.bundles = new Loads(async (file) => unpack(await read(file)));
    this.indexes = new Loads(async (file) => new LazyTable(await read(file)));
  }

  /** Every program needs the Prelude's closure, whether or not it imports the Prelude. */
  async prelude(): Promise<CompiledModule> {
    const [prelude] = await Promise.all([
      this.modules.get('Prelude'),
      this.bundles.get(PRELUDE_FILE),
    ]);
    return prelude;
  }

  /** A module that programs may import, or null. */
  async find(name: string): Promise<CompiledModule | null> {
    const found = (await this.importable()).get(name);
    return found === undefined ? null : this.modules.get(found);
  }

  /** The modules that programs may import. */
  async catalogue(): Promise<{ module: string; package: string }[]> {
    const [manifest, importable] = await Promise.all([this.manifest(), this.importable()]);
    return [...importable].flatMap(([module, name]) => {
      const entry = manifest.get(name);
      return entry ? [{ module, package: entry.package }] : [];
    });
  }

  /** For an unqualified name, the public modules that export it. */
  async nameIndex(): Promise<(text: string) => string[]> {
    const index = await this.indexes.get(NAME_INDEX_FILE);
    return (text) => index.get(text) ?? [];
  }

  private manifest(): Promise<Map<string, ManifestEntry>> {
    return this.manifests.get(MANIFEST_FILE);
  }

  private async importable(): Promise<Map<string, string>> {
    const manifest = await this.manifest();
    this.publicNames ??= publicModules(manifest.keys());
    return this.publicNames;
  }

  private async decode(name: string): Promise<CompiledModule> {
    const entry = (await this.manifest()).get(name);
    if (entry === undefined) throw new Error(`The compiled libraries lack ${name}.`);
    const [bundle, ...imports] = await Promise.all([
      this.bundles.get(entry.file),
      ...entry.imports.map((imported) => this.modules.get(imported)),
    ]);
    return decodeModule(name, imports, bundle.get(name) ?? '');
  }
}
