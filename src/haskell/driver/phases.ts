/** Takes one parsed module through name resolution, type checking and the back end. */
import { compileCore } from '../core/compile-core.ts';
import { publicName } from '../names/home-module.ts';
import type { Prompt } from '../names/prompt.ts';
import { resolveModule } from '../names/resolve-module.ts';
import type { Resolution } from '../names/resolve-module.ts';
import type { Module } from '../syntax/module-tree.ts';
import { isWarning } from '../syntax/problems.ts';
import type { SyntaxProblem } from '../syntax/problems.ts';
import { checkModule } from '../types/check-module.ts';
import type { CheckedModule } from '../types/checked.ts';
import { emptyDefinitions } from '../types/definitions.ts';
import { closureOf, codeOf, definitionsIn } from './compiled-module.ts';
import type { CompiledModule, ModuleSet } from './compiled-module.ts';

export const PHASES = ['names', 'types', 'core'] as const;

export type Phase = (typeof PHASES)[number];

/** A parsed module, and the modules that it needs. */
export interface Unit {
  file: string;
  module: Module;
  /** What the parser found that did not stop it. */
  syntaxProblems: SyntaxProblem[];
  /** The modules whose names it can use, and those that it needs only for their instances or code. */
  imports: CompiledModule[];
  /** Set for a library. */
  package?: string;
  /** Set for an input at GHCi's prompt. */
  prompt?: Prompt;
}

export interface PhaseOptions {
  /** The last phase to run. */
  until: Phase;
  optimise: boolean;
  recordTypes: boolean;
}

/** How far a unit got. */
export interface Progress {
  /** All that the unit imports, however indirectly. */
  visible: ModuleSet;
  resolution: Resolution;
  checked: CheckedModule | null;
  /** Null when a phase found an error. */
  compiled: CompiledModule | null;
}

function check(unit: Unit, progress: Progress, recordTypes: boolean): CheckedModule {
  return checkModule(progress.resolution.resolved, definitionsIn(progress.visible), {
    file: unit.file,
    package: unit.package,
    interactive: unit.prompt !== undefined,
    recordTypes,
  });
}

/** Stops after the first phase that finds an error, unless types are wanted and can still be had. */
export function runPhases(unit: Unit, { until, optimise, recordTypes }: PhaseOptions): Progress {
  const { file, module, imports, prompt } = unit;
  const interfaces = new Map<string, CompiledModule['exports']>();
  for (const imported of imports) {
    const name = unit.package === undefined ? publicName(imported.name) : imported.name;
    interfaces.set(name, imported.exports);
  }
  const resolution = resolveModule(module, { file, interfaces, prompt });
  const visible = closureOf(imports);
  const progress: Progress = { visible, resolution, checked: null, compiled: null };
  const refused = !unit.syntaxProblems.every(isWarning);
  if (resolution.problems.length > 0 || (refused && !recordTypes)) return progress;

  const checked = until === 'names' ? null : check(unit, progress, recordTypes);
  const failed = refused || checked?.program === null || resolution.lateProblems.length > 0;
  if (failed) return { ...progress, checked };

  const code =
    until === 'core' && checked?.program
      ? compileCore(checked.program, {
          lookup: (id) => codeOf(visible, id),
          optimise,
          library: unit.package !== undefined,
        })
      : new Map();
  const { exports, resolved } = resolution;
  const definitions = checked?.definitions ?? emptyDefinitions();
  return {
    ...progress,
    checked,
    compiled: { name: resolved.name, imports, exports, definitions, code },
  };
}
