/** The back end's entry: from an elaborated module to its compiled definitions. */
import { moduleOf } from '../syntax/name.ts';
import type { Id } from '../syntax/name.ts';
import type { ElaboratedModule } from '../types/elaborated.ts';
import { apply, lambda, ZERO } from './build.ts';
import { compile } from './definition.ts';
import type { CompiledDefinition, DefinitionLookup, SourceDefinition } from './definition.ts';
import { desugarModule } from './desugar/module.ts';
import { Optimiser } from './optimise/optimiser.ts';
import { globalsOf } from './traverse.ts';
import { Local } from './tree.ts';
import { analyseUsage } from './usage.ts';

export type { CompiledDefinition, DefinitionLookup } from './definition.ts';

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

export function compileCore(
  program: ElaboratedModule,
  { lookup, optimise, library }: CoreOptions,
): Map<Id, CompiledDefinition> {
  const sources = desugarModule(program);
  const mentioned = new Set(sources.flatMap(({ body }) => [...globalsOf(body)]));
  const entry = sources.find(({ id }) => id === program.entry);
  if (entry !== undefined && !mentioned.has(entry.id)) runOnce(entry);
  if (!optimise) {
    return new Map(
      sources.map((source) => [source.id, compile(analyseUsage(source.body), source)]),
    );
  }
  const watches = (id: Id): boolean =>
    WATCHERS.test(id) || (moduleOf(id) !== program.name && lookup(id)?.watches === true);
  const cautious = !library && [...mentioned].some(watches);
  const compiled = new Optimiser({ module: program.name, lookup, library, cautious }).run(sources);
  if (cautious) for (const definition of compiled.values()) definition.watches = true;
  return compiled;
}

/** As a constant, the entry would hold on to every action that it had performed. */
function runOnce(entry: SourceDefinition): void {
  entry.body = lambda([new Local('world')], apply(entry.body, [ZERO]));
}
