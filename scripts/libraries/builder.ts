/** Compiles library modules after their imports, reusing what has not changed. */
import type { Diagnostic } from '../../src/haskell/diagnostics/diagnostic.ts';
import { renderDiagnostic } from '../../src/haskell/diagnostics/render.ts';
import type { CompiledModule } from '../../src/haskell/driver/compiled-module.ts';
import { closureOf } from '../../src/haskell/driver/compiled-module.ts';
import { decodeModule, encodeModule } from '../../src/haskell/driver/library-format.ts';
import { runPhases } from '../../src/haskell/driver/phases.ts';
import type { Phase, Unit } from '../../src/haskell/driver/phases.ts';
import { reportProgress, syntaxDiagnostics } from '../../src/haskell/driver/report.ts';
import { importsOf } from '../../src/haskell/names/resolve-module.ts';
import { parseModule } from '../../src/haskell/syntax/parse.ts';
import type { ModuleCache } from './cache.ts';
import { compilerHash, hashOf } from './sources.ts';
import type { LibrarySource } from './sources.ts';

export interface BuildOptions {
  until: Phase;
  optimise: boolean;
  /** Reuses modules that an earlier version of the compiler made. */
  keep: boolean;
  verbose: boolean;
}

export interface BuiltModule {
  source: LibrarySource;
  module: CompiledModule;
  encoded: string;
  hash: string;
}

/** A module that cannot be built, for a reason that is worded already. */
class BuildFailure extends Error {}

export class LibraryBuilder {
  readonly built = new Map<string, BuiltModule>();
  readonly compiled: string[] = [];
  readonly failed: string[] = [];
  /** Not attempted, because something that they import failed. */
  readonly skipped: string[] = [];
  private readonly sources: ReadonlyMap<string, LibrarySource>;
  private readonly cache: ModuleCache;
  private readonly options: BuildOptions;
  private readonly compiler = compilerHash();
  private readonly started = new Set<string>();
  private readonly waiting: string[] = [];

  constructor(
    sources: ReadonlyMap<string, LibrarySource>,
    cache: ModuleCache,
    options: BuildOptions,
  ) {
    this.sources = sources;
    this.cache = cache;
    this.options = options;
  }

  /** Null if the module, or one that it imports, fails. Failures are printed as they happen. */
  build(name: string): BuiltModule | null {
    const source = this.sources.get(name);
    if (source === undefined) throw new BuildFailure(`There is no library module ${name}.`);
    if (this.waiting.includes(name)) {
      const cycle = [...this.waiting.slice(this.waiting.indexOf(name)), name];
      throw new BuildFailure(`The imports form a cycle: ${cycle.join(' → ')}`);
    }
    if (!this.started.has(name)) this.attempt(source);
    return this.built.get(name) ?? null;
  }

  private attempt(source: LibrarySource): void {
    this.started.add(source.name);
    this.waiting.push(source.name);
    try {
      const built = this.buildAfterImports(source);
      if (built === null) this.skipped.push(source.name);
      else this.built.set(source.name, built);
    } catch (error) {
      this.failed.push(source.name);
      console.error(
        `${source.path} failed.`,
        error instanceof BuildFailure ? error.message : error,
      );
    }
    this.waiting.pop();
  }

  private buildAfterImports(source: LibrarySource): BuiltModule | null {
    const { until, optimise, keep } = this.options;
    const made = {
      compiler: this.compiler,
      options: `${until} ${optimise}`,
      source: hashOf([source.text]),
    };
    const found = this.cache.read(source.name);
    const reusable = found?.source === made.source && found.options === made.options;
    const cached = reusable && (keep || found.compiler === made.compiler) ? found : null;
    const imports =
      cached?.imports ?? importsOf(this.parse(source).module).map(({ module }) => module);
    const modules = this.buildImports(imports);
    if (modules === null) return null;
    const closure = [...closureOf(modules).keys()].sort();
    const dependencies = hashOf(closure.map((name) => this.built.get(name)?.hash ?? ''));
    const fresh = cached?.dependencies === dependencies;
    const encoded = fresh ? cached.encoded : this.compile(source, modules);
    if (!fresh) this.cache.write(source.name, { ...made, dependencies, imports, encoded });
    const module = decodeModule(source.name, modules, encoded);
    return { source, module, encoded, hash: hashOf([encoded]) };
  }

  /** Syntax stands for entities in the Prelude's closure, so every module outside it needs it too. */
  private buildImports(names: string[]): CompiledModule[] | null {
    const implicit = this.built.has('Prelude') ? ['Prelude'] : [];
    const results = [...new Set([...implicit, ...names])].map((name) => this.build(name));
    return results.every((result) => result !== null) ? results.map(({ module }) => module) : null;
  }

  private parse(source: LibrarySource): Pick<Unit, 'module' | 'syntaxProblems'> {
    const { module, problems } = parseModule(source.text, { library: true });
    if (module === null)
      fail(source, syntaxDiagnostics(problems, { file: source.file, flags: [] }));
    if (module.header?.name !== source.name) {
      throw new BuildFailure(`Its header must name the module ${source.name}.`);
    }
    return { module, syntaxProblems: problems };
  }

  private compile(source: LibrarySource, imports: CompiledModule[]): string {
    const { until, optimise, verbose } = this.options;
    const start = performance.now();
    const unit = { ...this.parse(source), file: source.file, package: source.package, imports };
    const progress = runPhases(unit, { until, optimise, recordTypes: false });
    if (progress.compiled === null) fail(source, reportProgress(unit, progress));
    this.compiled.push(source.name);
    if (verbose) console.log(`${source.name} (${Math.round(performance.now() - start)} ms)`);
    return encodeModule(progress.compiled);
  }
}

function fail({ path, text }: LibrarySource, diagnostics: Diagnostic[]): never {
  const rendered = diagnostics.map((each) => renderDiagnostic({ ...each, file: path }, text));
  throw new BuildFailure(`\n${rendered.join('\n')}\n`);
}
