import { Linker } from '../codegen/linker.ts';
import type { Value } from '../runtime/machine/values.ts';
import { Runtime } from '../runtime/runtime.ts';
import type { World } from '../runtime/world.ts';
import type { Id } from '../syntax/name.ts';
import { codeOf } from './compiled-module.ts';
import type { ModuleSet } from './compiled-module.ts';

export interface LinkedRuntime {
  runtime: Runtime;
  valueOf: (id: Id) => Value;
}

/** A fresh runtime that can run the code of `modules`, to which more may be added later. */
export function createLinkedRuntime(world: World, modules: ModuleSet): LinkedRuntime {
  const valueOf = (id: Id): Value => linker.value(id);
  const runtime = new Runtime(world, valueOf);
  const linker = new Linker({
    machine: runtime.machine,
    context: runtime,
    lookup: (id) => codeOf(modules, id),
  });
  return { runtime, valueOf };
}
