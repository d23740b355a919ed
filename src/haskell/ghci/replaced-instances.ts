/** At the prompt, an instance replaces an earlier one with the same head, where a module would have an error. */
import type { CompiledModule } from '../driver/compiled-module.ts';
import type { Progress } from '../driver/phases.ts';
import { moduleOf } from '../syntax/name.ts';
import type { Id } from '../syntax/name.ts';

/** The instances of `earlierInputs` that an input has declared again. */
export function redeclaredInstances(
  progress: Progress | null,
  earlierInputs: ReadonlySet<string>,
): Id[] {
  return (progress?.checked?.problems ?? []).flatMap((found) => {
    if (found.kind !== 'declaration' || found.problem.kind !== 'duplicateInstance') return [];
    return found.problem.instances
      .map(({ id }) => id)
      .filter((id) => earlierInputs.has(moduleOf(id)));
  });
}

/** The code stays, because what was compiled against an instance goes on using it. */
export function withoutInstances(module: CompiledModule, ids: readonly Id[]): CompiledModule {
  if (!ids.some((id) => moduleOf(id) === module.name)) return module;
  const instances = new Map(
    [...module.definitions.instances].map(([classId, all]) => [
      classId,
      all.filter(({ id }) => !ids.includes(id)),
    ]),
  );
  return { ...module, definitions: { ...module.definitions, instances } };
}
