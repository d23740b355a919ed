import { Linker } from '../codegen/linker.ts';
import type { Value } from '../runtime/machine/values.ts';
import { Runtime } from '../runtime/runtime.ts';
import type { World } from '../runtime/world.ts';
import type { Id } from '../syntax/name.ts';
import { codeOf } from './compiled-module.ts';
import type { CompiledModule, ModuleSet } from './compiled-module.ts';

/** A fresh runtime, and the modules whose code it can run. */
export class LinkedRuntime {
  readonly runtime: Runtime;
  private readonly modules = new Map<string, CompiledModule>();
  private linker: Linker;

  constructor(world: World) {
    this.runtime = new Runtime(
      world,
      (id) => this.valueOf(id),
      () => this.linker.values(),
    );
    this.linker = this.createLinker();
  }

  add(modules: ModuleSet): void {
    for (const [name, module] of modules) this.modules.set(name, module);
  }

  valueOf(id: Id): Value {
    return this.linker.value(id);
  }

  /** Forgets every value, so that a module can be replaced by another of the same name. */
  unlink(): void {
    this.linker = this.createLinker();
  }

  private createLinker(): Linker {
    const { runtime, modules } = this;
    const lookup = (id: Id): ReturnType<typeof codeOf> => codeOf(modules, id);
    return new Linker({ machine: runtime.machine, context: runtime, lookup });
  }
}
