import type {
  Compilation,
  CompileOptions,
  Interpreter,
  LibraryReader,
  RunOptions,
  RunResult,
  SourceFile,
} from '../api.ts';
import { moduleDiagnostic } from '../diagnostics/modules.ts';
import type { ModuleProblem } from '../diagnostics/modules.ts';
import { renderDiagnostics } from '../diagnostics/render.ts';
import { runProgram } from '../runtime/run.ts';
import type { World } from '../runtime/world.ts';
import { START_OF_FILE } from '../syntax/span.ts';
import { hasErrors } from './compile-unit.ts';
import { closureOf } from './compiled-module.ts';
import { Libraries } from './libraries.ts';
import { LinkedRuntime } from './linked-runtime.ts';
import { Loader } from './loader.ts';
import type { Progress } from './phases.ts';

/** What lies behind a `Compilation`, which is plain data so that it can cross to another thread. */
export interface Program {
  root: Progress;
  /** The user's other modules, by name. */
  others: ReadonlyMap<string, Progress | null>;
}

function reportFailure(problem: ModuleProblem, compilation: Compilation, world: World): RunResult {
  const diagnostic = moduleDiagnostic(problem, compilation.sources[0].name, START_OF_FILE);
  world.write('stderr', new TextEncoder().encode(renderDiagnostics([diagnostic], [])));
  return { kind: 'exited', code: 1 };
}

/** An interpreter that takes the compiled libraries from `read`, each file at most once. */
export function createInterpreter(read: LibraryReader): Interpreter {
  const libraries = new Libraries(read);
  const programs = new WeakMap<Compilation, Program>();

  function programOf(compilation: Compilation): Program {
    const program = programs.get(compilation);
    if (program !== undefined) return program;
    throw new Error('Only what this interpreter compiled, with no errors and in full, can be run.');
  }

  async function compile(source: SourceFile, options: CompileOptions = {}): Promise<Compilation> {
    const loader = new Loader(libraries, options);
    const root = await loader.load(source);
    const resolved = root?.resolution.resolved;
    const types = options.types ? (await import('./typed-names.ts')).sourceTypes(root) : null;
    const compilation: Compilation = {
      ok: !hasErrors(loader.diagnostics),
      moduleName: resolved?.name ?? 'Main',
      hasMain: Boolean(resolved?.main),
      diagnostics: loader.diagnostics,
      sources: loader.sources,
      names: types?.names ?? [],
      signatures: types?.signatures ?? [],
    };
    if (root?.compiled && !options.checkOnly) {
      programs.set(compilation, { root, others: loader.loaded });
    }
    return compilation;
  }

  async function run(
    compilation: Compilation,
    world: World,
    options?: RunOptions,
  ): Promise<RunResult> {
    const { compiled, checked } = programOf(compilation).root;
    const entry = checked?.program?.entry;
    if (!compiled || !entry) return reportFailure({ kind: 'noMain' }, compilation, world);
    try {
      const linked = new LinkedRuntime(world);
      linked.add(closureOf([compiled]));
      return await runProgram(linked.runtime, linked.valueOf(entry), options);
    } catch (error) {
      return reportFailure({ kind: 'crash', error }, compilation, world);
    }
  }

  return {
    compile,
    run,
    async openSession(world, options = {}) {
      const { openSession } = await import('../ghci/session.ts');
      return openSession({ world, options, libraries, programOf });
    },
  };
}
