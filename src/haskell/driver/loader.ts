/** Compiles a file, after the modules of the user's own that it imports. */
import type { CompileOptions, SourceFile } from '../api.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { moduleDiagnostic } from '../diagnostics/modules.ts';
import type { ModuleProblem } from '../diagnostics/modules.ts';
import { modulesBehind } from '../names/known.ts';
import { importsOf } from '../names/resolve-module.ts';
import { unliterate } from '../syntax/literate.ts';
import type { Import, Module } from '../syntax/module-tree.ts';
import { parseModule } from '../syntax/parse.ts';
import type { Parsed } from '../syntax/parse.ts';
import type { Span } from '../syntax/span.ts';
import { START_OF_FILE } from '../syntax/span.ts';
import { compileUnit, crashDiagnostic, reportUnparsed } from './compile-unit.ts';
import { closureOf } from './compiled-module.ts';
import type { CompiledModule } from './compiled-module.ts';
import type { Libraries } from './libraries.ts';
import type { Progress } from './phases.ts';

export interface LoadOptions extends CompileOptions {
  /** Extensions for every file, as GHCi's `:set -X` gives. */
  settings?: readonly string[];
}

/** A name that is no module, as against a module that failed to compile. */
const ABSENT = 'absent';

export class Loader {
  readonly sources: SourceFile[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** The user's modules by name. Null stands for one with errors. */
  readonly loaded = new Map<string, Progress | null>();
  private readonly libraries: Libraries;
  private readonly options: LoadOptions;
  /** The modules that are waiting for their imports, outermost first. */
  private readonly waiting: { name: string; file: string }[] = [];

  constructor(libraries: Libraries, options: LoadOptions) {
    this.libraries = libraries;
    this.options = options;
  }

  /** `imported` is the name under which another module asked for this one. */
  async load(source: SourceFile, imported: string | null = null): Promise<Progress | null> {
    this.sources.push(source);
    const file = source.name;
    const { module, problems } = this.parse(source);
    if (module === null) {
      this.diagnostics.push(...(await reportUnparsed(file, problems)));
      return null;
    }
    const imports = await this.importsFor(module, file, imported);
    if (imports === null) return null;
    const { checkOnly = false, optimise = true, types = false } = this.options;
    const { progress, diagnostics } = await compileUnit(
      { file, module, syntaxProblems: problems, imports },
      { until: checkOnly ? 'types' : 'core', optimise, recordTypes: types && imported === null },
      this.libraries,
    );
    this.diagnostics.push(...diagnostics);
    return progress;
  }

  /** The Prelude and then the imported modules, or null if one is missing or has errors. */
  async loadImports(declarations: Import[], file: string): Promise<CompiledModule[] | null> {
    const own: (CompiledModule | null | typeof ABSENT)[] = [];
    for (const { module, span } of declarations) own.push(await this.loadOwn(module, file, span));
    const modules = await Promise.all([
      this.libraries.prelude(),
      ...own.map(async (found, index) =>
        found === ABSENT
          ? ((await this.libraries.find(declarations[index].module)) ?? ABSENT)
          : found,
      ),
    ]);
    for (const [index, { module, span }] of declarations.entries()) {
      if (modules[index + 1] === ABSENT) await this.reportAbsent(module, file, span);
    }
    return modules.every((module) => module !== null && module !== ABSENT) ? modules : null;
  }

  private parse({ name, text }: SourceFile): Pick<Parsed, 'module' | 'problems'> {
    try {
      const program = name.endsWith('.lhs') ? unliterate(text) : text;
      return parseModule(program, { settings: this.options.settings });
    } catch (error) {
      this.diagnostics.push(crashDiagnostic(error, name));
      return { module: null, problems: [] };
    }
  }

  private report(problem: ModuleProblem, file: string, span: Span): null {
    this.diagnostics.push(moduleDiagnostic(problem, file, span));
    return null;
  }

  private async importsFor(
    module: Module,
    file: string,
    expected: string | null,
  ): Promise<CompiledModule[] | null> {
    const { name, span } = module.header ?? { name: 'Main', span: START_OF_FILE };
    if (expected !== null && name !== expected) {
      return this.report({ kind: 'misnamed', saw: name, expected }, file, span);
    }
    this.waiting.push({ name, file });
    const imports = await this.loadImports(importsOf(module), file);
    this.waiting.pop();
    if (imports === null) return null;
    const implied = modulesBehind(module.extensions).map((needed) => this.libraries.find(needed));
    imports.push(...(await Promise.all(implied)).filter((found) => found !== null));
    return closureOf(imports).has(name)
      ? this.report({ kind: 'takenName', module: name }, file, span)
      : imports;
  }

  private async loadOwn(
    name: string,
    file: string,
    span: Span,
  ): Promise<CompiledModule | null | typeof ABSENT> {
    const position = this.waiting.findIndex((module) => module.name === name);
    if (position >= 0) {
      return this.report({ kind: 'cycle', modules: this.waiting.slice(position) }, file, span);
    }
    if (!this.loaded.has(name)) {
      const source = await this.options.findModule?.(name);
      if (!source) return ABSENT;
      this.loaded.set(name, await this.load(source, name));
    }
    return this.loaded.get(name)?.compiled ?? null;
  }

  private async reportAbsent(module: string, file: string, span: Span): Promise<void> {
    const catalogue = await this.libraries.catalogue();
    this.report({ kind: 'notFound', module, catalogue }, file, span);
  }
}
