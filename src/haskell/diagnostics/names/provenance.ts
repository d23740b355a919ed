/** Where a name in scope comes from: "imported from ‘Prelude’ at …", or "defined at …". */
import { homeOf } from '../../names/home-module.ts';
import type { Entity } from '../../names/module-interface.ts';
import type { Meaning, NameSource } from '../../names/module-scope.ts';
import { hcat, quotes, sep } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import type { Id } from '../../syntax/name.ts';
import { describeSpan, NO_SPAN } from '../../syntax/span.ts';
import type { Span } from '../../syntax/span.ts';

/** GHC adds the package to the name of a module that cannot be imported. */
const HIDDEN_IN_BASE: ReadonlySet<string> = new Set([
  'Data.OldList',
  'Data.Semigroup.Internal',
  'Data.Typeable.Internal',
]);

/** The module that defines an entity, between quotes. */
export function definingModule(id: Id): Document {
  const module = homeOf(id);
  return quotes(HIDDEN_IN_BASE.has(module) ? `base-4.18.2.1:${module}` : module);
}

/** The start of a span, as `Main.hs:3:5`. */
export function describeStart(file: string, { line, column }: Span): string {
  return `${file}:${line}:${column}`;
}

/** Of several imports that bring an entity in, GHC names the last. */
export function principalSource({ sources }: Meaning): NameSource | undefined {
  return sources.find((source) => !source.imported) ?? sources.at(-1);
}

export function provenance(meaning: Meaning): Document {
  const source = principalSource(meaning);
  return source ? provenanceThrough(source, meaning.entity) : '';
}

function provenanceThrough({ file, names, imported }: NameSource, entity: Entity): Document {
  const span = names.spanOf(entity) ?? imported?.declaration.span ?? NO_SPAN;
  if (!imported) return `defined at ${describeStart(file, span)}`;
  const { module, qualified } = imported.declaration;
  const place = span === NO_SPAN ? '' : ` at ${describeSpan(file, span)}`;
  const how = `imported ${qualified ? 'qualified ' : ''}from ‘${module}’${place}`;
  if (homeOf(entity.id) === module) return how;
  return sep([how, hcat(['(and originally defined in ', definingModule(entity.id), ')'])]);
}
