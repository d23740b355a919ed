import type { Id } from '../../syntax/name.ts';
import type { Environment } from '../environment.ts';
import type { Supply } from '../supply.ts';

/** What solving needs from outside, and its one piece of state. */
export interface Solver {
  environment: Environment;
  supply: Supply;
  /** Where the module's code is, for call stacks. */
  location: { package: string; module: string; file: string };
  isValueInScope: (id: Id) => boolean;
  freshId: (text: string) => Id;
  /** Whether every enclosing assumption is in view, as it is when the whole module is solved. */
  final: boolean;
  /** How many metas it has solved. A change means that stuck constraints deserve another try. */
  progress: number;
}
