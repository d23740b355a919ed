/** Compares which classes have instances for which types. Contexts are not compared. */
import { closureOf, definitionsIn } from '../../../src/haskell/driver/compiled-module.ts';
import type { CompiledModule } from '../../../src/haskell/driver/compiled-module.ts';
import { publicName } from '../../../src/haskell/names/home-module.ts';
import { KNOWN_TYPES, tupleId } from '../../../src/haskell/names/known.ts';
import { isSymbolic } from '../../../src/haskell/syntax/lexer/characters.ts';
import { type Id, moduleOf, textOf } from '../../../src/haskell/syntax/name.ts';
import type { Definitions } from '../../../src/haskell/types/definitions.ts';
import { someType } from '../../../src/haskell/types/traverse.ts';
import { headId } from '../../../src/haskell/types/type.ts';
import { askGhci } from './ghci.ts';

export interface InstanceComparison {
  /** Ours alone, which would let a program compile here and not with GHC. */
  extra: string[];
  missing: string[];
  /** How many GHC has. */
  total: number;
}

/** With others loaded, GHCi would also list the orphan instances of all that those depend on. */
export const PACKAGES_WITH_COMPARED_INSTANCES: readonly string[] = (
  'array base bytestring containers deepseq directory filepath mtl random split stm text time ' +
  'transformers'
).split(' ');

const LARGEST_TUPLE = 15;
const TUPLES = Array.from({ length: LARGEST_TUPLE - 1 }, (_, index) => tupleId(index + 2));
const BUILT_IN_TYPES = [KNOWN_TYPES.unit, KNOWN_TYPES.list, KNOWN_TYPES.arrow, ...TUPLES];

function spelling(text: string, qualifier = ''): string {
  return isSymbolic(text) ? `(${qualifier}${text})` : qualifier + text;
}

/** The exported entities of one kind, each with a name by which GHCi knows it. */
function exported(
  modules: CompiledModule[],
  definitions: Map<string, Definitions>,
  kind: 'class' | 'data',
): Map<Id, string> {
  const names = new Map<Id, string>();
  for (const module of modules) {
    for (const { id, sort } of module.exports.entities) {
      const isWanted = definitions.get(moduleOf(id))?.types.get(id)?.kind === kind;
      if (sort !== 'type' || !isWanted || names.has(id)) continue;
      names.set(id, spelling(textOf(id), `${publicName(module.name)}.`));
    }
  }
  return names;
}

/** `:info` spells an instance in the same way for its class as for each type that it mentions. */
function ghcInstances(modules: CompiledModule[], names: Map<Id, string>): Map<Id, Set<string>> {
  const imports = modules.map(({ name }) => `import qualified ${publicName(name)}`).join('\n');
  const questions = [...names].map(([id, name]) => [id, `:info! ${name}`] as const);
  // GHCi knows only the instances of the modules that it has had to read, so all is asked twice.
  const warmUp = [imports, ...questions.map(([, question]) => question)].join('\n');
  const answers = askGhci(new Map([['warm-up', warmUp], ...questions]));
  return new Map(
    [...answers].map(([id, answer]) => [
      id,
      new Set(answer.replaceAll(/\n\s+/g, ' ').match(/^instance .*/gm)),
    ]),
  );
}

export function compareInstances(modules: CompiledModule[]): InstanceComparison {
  const definitions = definitionsIn(closureOf(modules));
  const classes = exported(modules, definitions, 'class');
  const types = exported(modules, definitions, 'data');
  for (const id of BUILT_IN_TYPES) types.set(id, spelling(textOf(id)));
  const real = ghcInstances(modules, new Map([...classes, ...types]));
  const comparison: InstanceComparison = { extra: [], missing: [], total: 0 };
  for (const [classId, className] of classes) {
    const realInstances = [...(real.get(classId) ?? [])];
    const ourArguments = [...definitions.values()]
      .flatMap(({ instances }) => instances.get(classId) ?? [])
      .flatMap((instance) => instance.arguments);
    for (const [typeId, typeName] of types) {
      const isReal = realInstances.some((instance) => real.get(typeId)?.has(instance));
      const isOurs = ourArguments.some((type) => someType(type, (part) => headId(part) === typeId));
      if (isReal) comparison.total += 1;
      if (isReal && !isOurs) comparison.missing.push(`${className} ${typeName}`);
      if (isOurs && !isReal) comparison.extra.push(`${className} ${typeName}`);
    }
  }
  return comparison;
}
