import type { CompiledDefinition, ModuleCode } from '../core/compile-core.ts';
import type { ModuleInterface } from '../names/module-interface.ts';
import { moduleOf } from '../syntax/name.ts';
import type { Id } from '../syntax/name.ts';
import type { Definitions } from '../types/definitions.ts';

/** All that is kept of a module once it is compiled. */
export interface CompiledModule {
  readonly name: string;
  readonly imports: readonly CompiledModule[];
  readonly exports: ModuleInterface;
  readonly definitions: Definitions;
  /** Empty if the module was only checked. */
  readonly code: ModuleCode;
}

/** Modules by name, together with all that they import. */
export type ModuleSet = ReadonlyMap<string, CompiledModule>;

/** The modules and all that they import, however indirectly, each after its imports. */
export function closureOf(roots: Iterable<CompiledModule>): Map<string, CompiledModule> {
  const closure = new Map<string, CompiledModule>();
  const visit = (module: CompiledModule): void => {
    if (closure.has(module.name)) return;
    module.imports.forEach(visit);
    closure.set(module.name, module);
  };
  for (const root of roots) visit(root);
  return closure;
}

export function definitionsIn(modules: ModuleSet): Map<string, Definitions> {
  return new Map([...modules].map(([name, module]) => [name, module.definitions]));
}

export function codeOf(modules: ModuleSet, id: Id): CompiledDefinition | undefined {
  return modules.get(moduleOf(id))?.code.get(id);
}
