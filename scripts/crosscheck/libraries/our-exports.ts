import { closureOf, definitionsIn } from '../../../src/haskell/driver/compiled-module.ts';
import type { CompiledModule } from '../../../src/haskell/driver/compiled-module.ts';
import { renderFlat } from '../../../src/haskell/syntax/document-layout.ts';
import { moduleOf, textOf } from '../../../src/haskell/syntax/name.ts';
import { TypePrinter } from '../../../src/haskell/types/printer.ts';
import { type Exports, noExports } from './exports.ts';

/** What one of our compiled modules exports. */
export function ourExports(module: CompiledModule): Exports {
  const definitions = definitionsIn(closureOf([module]));
  const exports = noExports();
  for (const { id, sort } of module.exports.entities) {
    if (sort === 'type') {
      exports.types.add(textOf(id));
      continue;
    }
    const home = definitions.get(moduleOf(id));
    const definition = home?.values.get(id) ?? home?.constructors.get(id);
    if (definition === undefined)
      throw new Error(`${module.name} exports ${id}, which has no type.`);
    exports.values.set(textOf(id), renderFlat(new TypePrinter().signature(definition.type)));
  }
  return exports;
}
