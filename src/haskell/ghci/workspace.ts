/** What a GHCi session has in scope, and how an input adds to it. Each input is a module of its own. */
import type { CompileOptions, RunOptions } from '../api.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { compileUnit, reportUnparsed } from '../driver/compile-unit.ts';
import type { UnitResult } from '../driver/compile-unit.ts';
import { closureOf } from '../driver/compiled-module.ts';
import type { CompiledModule } from '../driver/compiled-module.ts';
import type { Program } from '../driver/interpreter.ts';
import type { Libraries } from '../driver/libraries.ts';
import { LinkedRuntime } from '../driver/linked-runtime.ts';
import { Loader } from '../driver/loader.ts';
import type { Phase, Progress, Unit } from '../driver/phases.ts';
import { wholeImport } from '../names/imports.ts';
import { modulesBehind } from '../names/known.ts';
import type { ModuleScope } from '../names/module-scope.ts';
import { qualifiersIn } from '../names/prompt.ts';
import { runStatement } from '../runtime/run.ts';
import type { StatementResult } from '../runtime/run.ts';
import type { World } from '../runtime/world.ts';
import type { Declaration, Import, Module } from '../syntax/module-tree.ts';
import type { Id } from '../syntax/name.ts';
import { parseModule } from '../syntax/parse.ts';
import type { Parsed } from '../syntax/parse.ts';
import { NO_SPAN, START_OF_FILE } from '../syntax/span.ts';
import { redeclaredInstances, withoutInstances } from './replaced-instances.ts';

/** The file that GHCi's messages name. */
export const PROMPT_FILE = '<interactive>';

/** The place of an error that belongs to no text. */
export const NOWHERE = { file: '<no location info>', span: NO_SPAN };

function namesPrelude(imports: readonly Import[]): boolean {
  return imports.some(({ module }) => module === 'Prelude');
}

export class Workspace {
  readonly linked: LinkedRuntime;
  /** What `:load` loaded. */
  program: Program | null = null;
  /** Null until the first input, which brings in the Prelude. */
  scope: ModuleScope | null = null;
  /** The imports typed at the prompt that are still in force. */
  imports: Import[] = [];
  /** Whether the Prelude is in scope without an import, when no program is loaded. */
  implicitPrelude = true;
  /** The words of `:set -W…`. */
  flags: string[] = [];
  private readonly libraries: Libraries;
  private readonly options: CompileOptions;
  /** Every module whose instances count, the earlier inputs among them. */
  private roots = new Map<string, CompiledModule>();
  /** The last `default` declaration, if any. It goes into every later input. */
  private defaults: Declaration[] = [];
  /** The names of the inputs that have been linked. */
  private readonly inputs = new Set<string>();

  constructor(world: World, libraries: Libraries, options: CompileOptions) {
    this.linked = new LinkedRuntime(world);
    this.libraries = libraries;
    this.options = options;
  }

  /** Forgets all that was defined, and starts again in a program's scope. Library imports stay. */
  async reset(program: Program | null): Promise<void> {
    const kept = this.imports.filter(({ module }) => this.ownModule(module) === null);
    const loaded = program?.root.compiled;
    this.program = program;
    this.scope = program?.root.resolution.scope ?? null;
    this.roots = new Map(loaded ? [[loaded.name, loaded]] : []);
    this.imports = [];
    this.defaults = [];
    this.linked.unlink();
    await this.addImports(kept);
  }

  /** Compiles an input in the present scope, which it does not yet change. */
  async compile(parsed: Parsed, until: Phase): Promise<UnitResult> {
    const { module, command, problems } = parsed;
    if (module === null) {
      return { progress: null, diagnostics: await reportUnparsed(PROMPT_FILE, problems) };
    }
    const { modules, diagnostics } = await this.resolveImports(module.imports);
    if (modules === null) return { progress: null, diagnostics };
    const needed = [...qualifiersIn(module, command), ...modulesBehind(module.extensions)];
    const named = await Promise.all(needed.map((name) => this.find(name)));
    const imports = [
      ...this.roots.values(),
      ...modules,
      ...named.filter((found) => found !== null),
    ];
    const prompt = {
      name: `Ghci${this.inputs.size + 1}`,
      outer: this.outerScope(module.imports),
      command,
    };
    const hasDefaults = module.declarations.some(({ kind }) => kind === 'default');
    const declarations = [...(hasDefaults ? [] : this.defaults), ...module.declarations];
    const completed = {
      ...module,
      imports: [...this.missingPrelude(module.imports), ...module.imports],
      declarations,
      flags: this.flags,
    };
    return this.compileReplacing(
      { file: PROMPT_FILE, module: completed, syntaxProblems: problems, imports, prompt },
      until,
    );
  }

  /** Performs a compiled statement, and keeps its variables if that succeeds. */
  async perform(progress: Progress, entry: Id, options: RunOptions): Promise<StatementResult> {
    this.link(progress);
    const result = await runStatement(this.linked.runtime, this.linked.valueOf(entry), options);
    if (result.kind === 'finished') this.keep(progress);
    return result;
  }

  /** Keeps compiled imports and declarations. */
  declare(progress: Progress, { imports, declarations }: Module): void {
    this.link(progress);
    this.keep(progress);
    this.imports.push(...imports);
    const defaults = declarations.filter(({ kind }) => kind === 'default');
    if (defaults.length > 0) this.defaults = defaults;
  }

  async addImports(imports: Import[]): Promise<Diagnostic[]> {
    const empty = parseModule('');
    const module = empty.module && { ...empty.module, imports };
    const { progress, diagnostics } = await this.compile({ ...empty, module }, 'types');
    if (module !== null && progress?.compiled) this.declare(progress, module);
    return diagnostics;
  }

  removeImports(module: string): void {
    this.imports = this.imports.filter((declaration) => declaration.module !== module);
    this.scope = this.scope?.withoutImportsOf(module) ?? null;
  }

  /** A loaded module or a library, by name. */
  async find(name: string): Promise<CompiledModule | null> {
    return this.ownModule(name)?.compiled ?? (await this.libraries.find(name));
  }

  /** A module of the loaded program. */
  ownModule(name: string): Progress | null {
    const { program } = this;
    if (program?.root.compiled?.name === name) return program.root;
    return program?.others.get(name) ?? null;
  }

  private async compileReplacing(unit: Unit, until: Phase): Promise<UnitResult> {
    const { optimise = true, types: recordTypes = false } = this.options;
    // The phases write into the tree, and a second attempt needs it as it was parsed.
    const attempt = { ...unit, module: structuredClone(unit.module) };
    const result = await compileUnit(attempt, { until, optimise, recordTypes }, this.libraries);
    const replaced = redeclaredInstances(result.progress, this.inputs);
    if (replaced.length === 0) return result;
    const imports = unit.imports.map((module) => withoutInstances(module, replaced));
    return this.compileReplacing({ ...unit, imports }, until);
  }

  /** A module that is not loaded is compiled on the spot, where GHCi would want `:load` first. */
  private async resolveImports(
    imports: Import[],
  ): Promise<{ modules: CompiledModule[] | null; diagnostics: Diagnostic[] }> {
    const loader = new Loader(this.libraries, { ...this.options, types: false });
    const root = this.program?.root;
    if (root?.compiled) loader.loaded.set(root.compiled.name, root);
    for (const [name, progress] of this.program?.others ?? []) loader.loaded.set(name, progress);
    const modules = await loader.loadImports(imports, PROMPT_FILE);
    const diagnostics = loader.diagnostics.map((found) =>
      found.file === PROMPT_FILE ? { ...found, ...NOWHERE } : found,
    );
    return { modules, diagnostics };
  }

  /** The implicit import of the Prelude comes back once nothing stands in its way. */
  private missingPrelude(imports: Import[]): Import[] {
    const present =
      this.scope?.sources.some(
        ({ module, qualifiedOnly }) => module === 'Prelude' && !qualifiedOnly,
      ) ?? true;
    const wanted =
      this.program === null && this.implicitPrelude && !namesPrelude([...this.imports, ...imports]);
    return wanted && !present ? [wholeImport('Prelude', false, START_OF_FILE)] : [];
  }

  /** The implicit import of the Prelude ends at an explicit one, or under NoImplicitPrelude at any. */
  private outerScope(imports: Import[]): ModuleScope | null {
    const replaces =
      this.program === null &&
      !namesPrelude(this.imports) &&
      (namesPrelude(imports) || (imports.length > 0 && !this.implicitPrelude));
    return replaces ? (this.scope?.withoutImportsOf('Prelude') ?? null) : this.scope;
  }

  /** A module that may have run keeps its name for good, because the linker remembers it. */
  private link({ compiled }: Progress): void {
    if (compiled === null) return;
    const { code, exports, definitions } = compiled;
    const definesSomething = code.size + exports.entities.length + definitions.equations.size > 0;
    if (definesSomething) this.inputs.add(compiled.name);
    this.linked.add(closureOf([compiled]));
  }

  private keep({ compiled, resolution }: Progress): void {
    if (compiled === null) return;
    this.scope = resolution.scope;
    for (const imported of compiled.imports) this.roots.set(imported.name, imported);
    // The roots hold its imports already, and without them no chain of inputs grows deep.
    if (this.inputs.has(compiled.name)) this.roots.set(compiled.name, { ...compiled, imports: [] });
  }
}
