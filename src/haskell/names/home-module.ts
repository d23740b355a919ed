/** The module that messages name as an entity's home. Ours under `Thunkbook.` mean nothing to a reader. */
import { moduleOf } from '../syntax/name.ts';
import type { Id } from '../syntax/name.ts';

export const FACADE_PREFIX = 'Thunkbook.Public.';

/** Starts of names after `Thunkbook.`, each with a module that exports what those define. The first counts. */
const STAND_INS: readonly (readonly [string, string])[] = [
  ['Array', 'Data.Array.Base'],
  ['Attoparsec', 'Data.Attoparsec.Combinator'],
  ['Conduit', 'Conduit'],
  ['Containers.IntMerge', 'Data.IntMap.Internal'],
  ['Containers', 'Data.Map.Internal'],
  ['Data', 'Data.Data'],
  ['Encodings', 'GHC.IO.Encoding'],
  ['Float', 'GHC.Float'],
  ['Generics', 'GHC.Generics'],
  ['Lens', 'Control.Lens'],
  ['Memory', 'Foreign.Ptr'],
  ['Pandoc', 'Text.Pandoc.Builder'],
  ['Parsec', 'Text.Parsec'],
  ['Pipes', 'Pipes.Internal'],
  ['PrettySimple', 'Text.Pretty.Simple'],
  ['QuickCheck', 'Test.QuickCheck'],
  ['Random', 'System.Random'],
  ['Resource', 'Control.Monad.Trans.Resource'],
  ['TagSoup', 'Text.HTML.TagSoup'],
  ['Time', 'Data.Time'],
  ['Xml', 'Text.XML.Light'],
];

/** The name by which programs import a module. */
export function publicName(name: string): string {
  return name.startsWith(FACADE_PREFIX) ? name.slice(FACADE_PREFIX.length) : name;
}

export function homeOf(id: Id): string {
  const module = publicName(moduleOf(id));
  return STAND_INS.find(([start]) => module.startsWith(`Thunkbook.${start}`))?.[1] ?? module;
}
