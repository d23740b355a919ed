/** The back end's entry: from an elaborated module to its compiled definitions. */
import { moduleOf } from '../syntax/name.ts';
import type { Id } from '../syntax/name.ts';
import type { ElaboratedModule } from '../types/elaborated.ts';
import { compile } from './definition.ts';
import type { DefinitionLookup, ModuleCode, SourceDefinition } from './definition.ts';
import { desugarModule } from './desugar/module.ts';
import { entryAsFunction } from './entry.ts';
import type { Mentions } from './entry.ts';
import { Optimiser } from './optimise/optimiser.ts';
import { globalsOf } from './traverse.ts';
import { analyseUsage } from './usage.ts';

export type { CompiledDefinition, DefinitionLookup, ModuleCode } from './definition.ts';

export interface CoreOptions {
  /** Finds a definition of any module that this one imports, directly or not. */
  lookup: DefinitionLookup;
  optimise: boolean;
  /** A library is optimised as GHC's own are. A reader's code keeps the behaviour that it has in GHCi. */
  library: boolean;
}

/** With these a program can see in what order, and how often, its values are evaluated. */
const WATCHERS =
  /^Debug\.Trace:|:unsafe(Dupable)?(Perform|Interleave)(IO|ST)$|^GHC\.Err:undefined$/;

/** A definition is optimised when it is first asked for, so unused code costs next to nothing. */
export function compileCore(
  program: ElaboratedModule,
  { lookup, optimise, library }: CoreOptions,
): ModuleCode {
  const sources = desugarModule(program);
  const mentions = mentionsIn(sources);
  const entry = sources.find(({ id }) => id === program.entry);
  if (entry !== undefined) entry.body = entryAsFunction(entry, sources, mentions);
  if (!optimise) {
    return new Map(sources.map((each) => [each.id, compile(analyseUsage(each.body), each)]));
  }
  const watches = (id: Id): boolean =>
    WATCHERS.test(id) || (moduleOf(id) !== program.name && lookup(id)?.watches === true);
  const cautious = !library && [...mentions.keys()].some(watches);
  return new Optimiser(sources, { module: program.name, lookup, library, cautious });
}

function mentionsIn(sources: SourceDefinition[]): Mentions {
  const mentions = new Map<Id, Id[]>();
  for (const { id, body } of sources) {
    for (const used of globalsOf(body)) {
      const users = mentions.get(used);
      if (users === undefined) mentions.set(used, [id]);
      else users.push(id);
    }
  }
  return mentions;
}
