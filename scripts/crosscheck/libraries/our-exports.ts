import { closureOf, definitionsIn } from '../../../src/haskell/driver/compiled-module.ts';
import type { CompiledModule } from '../../../src/haskell/driver/compiled-module.ts';
import { renderFlat } from '../../../src/haskell/syntax/document-layout.ts';
import { moduleOf, textOf } from '../../../src/haskell/syntax/name.ts';
import { TypePrinter } from '../../../src/haskell/types/printer.ts';
import { substitute } from '../../../src/haskell/types/traverse.ts';
import { expand, forallType, variableType } from '../../../src/haskell/types/type.ts';
import type { Type } from '../../../src/haskell/types/type.ts';
import { type Exports, noExports } from './exports.ts';

/**
 * GHCi lists a type with its leading quantifiers merged, and looks behind a synonym for one until it
 * has met a constraint. A type with no variables is listed as written. `depth` keeps the variables
 * of each quantifier apart.
 */
function merged(type: Type, context: Type[] = [], depth = 0): Type {
  const outermost = depth > 0 && context.length === 0 ? expand(type) : type;
  if (outermost.kind !== 'forall') return forallType([], context, type);
  const renaming = new Map(
    outermost.binders.map(({ name }) => [name, variableType(name + '_'.repeat(depth))]),
  );
  const own = outermost.context.map((constraint) => substitute(constraint, renaming));
  return merged(substitute(outermost.body, renaming), [...context, ...own], depth + 1);
}

function asListed(type: Type): string {
  return renderFlat(new TypePrinter().signature(merged(type)));
}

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
    const onlyProvides =
      'required' in definition &&
      definition.sort === 'patternSynonym' &&
      definition.required.length === 0 &&
      definition.context.length > 0;
    exports.values.set(textOf(id), (onlyProvides ? '() => ' : '') + asListed(definition.type));
  }
  return exports;
}
