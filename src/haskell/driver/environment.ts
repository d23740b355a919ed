import { Environment } from '../types/environment.ts';
import { definitionsIn } from './compiled-module.ts';
import type { Progress } from './phases.ts';

/** The definitions that a checked module could see, its own among them, for printing its types. */
export function environmentOf({ visible, resolution, checked }: Progress): Environment {
  const definitions = definitionsIn(visible);
  if (checked !== null) definitions.set(resolution.resolved.name, checked.definitions);
  return new Environment('', definitions);
}
