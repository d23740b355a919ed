/** What a module's imports have to do with a name that is not in scope. */
import type { Namespace } from '../../names/module-interface.ts';
import type { ModuleScope, NameSource } from '../../names/module-scope.ts';
import { fsep, hcat, hsep, nest, parens, quotes, vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import type { Name } from '../../syntax/name.ts';
import { describeSpan, NO_SPAN } from '../../syntax/span.ts';

export interface ImportAdvice {
  /** A line that begins with "NB:", or nothing. */
  note: Document;
  fixes: Document[];
}

export function importAdvice(name: Name, namespace: Namespace, scope: ModuleScope): ImportAdvice {
  const imports = relevantImports(name, scope);
  const helpful = imports.filter(({ imported }) => imported?.exported.get(namespace, name.text));
  if (helpful.length === 0) return { note: whyNotImported(name, imports, scope), fixes: [] };
  const listing = helpful.filter((source) => !isHiding(source));
  const fix = listing.length > 0 ? addToList(name, listing) : removeFromHiding(name, helpful);
  return { note: '', fixes: [fix] };
}

function isHiding({ imported }: NameSource): boolean {
  return imported?.declaration.hiding ?? false;
}

/** For each module, the first import that could bring the name in as it is written. */
function relevantImports({ qualifier }: Name, scope: ModuleScope): NameSource[] {
  const applicable = scope.sources.filter(
    (source) =>
      source.imported &&
      (qualifier === null ? !source.qualifiedOnly : source.qualifier === qualifier),
  );
  const byModule = new Map<string, NameSource>();
  for (const source of applicable.toSorted((a, b) => Number(isHiding(a)) - Number(isHiding(b)))) {
    if (!byModule.has(source.module)) byModule.set(source.module, source);
  }
  return [...byModule.values()].sort((left, right) => (left.module < right.module ? -1 : 1));
}

function whyNotImported(name: Name, imports: NameSource[], scope: ModuleScope): Document {
  const { qualifier, text } = name;
  if (qualifier === null) return '';
  const modules = imports.map(({ module }) => `‘${module}’`);
  if (modules.length === 1) return `NB: the module ${modules[0]} does not export ‘${text}’.`;
  if (modules.length > 1) {
    return `NB: neither ${modules.slice(0, -1).join(', ')} nor ${modules.at(-1)} export ‘${text}’.`;
  }
  const isOwn = scope.allSources.some((source) => source.qualifier === qualifier);
  return isOwn ? '' : `NB: no module named ‘${qualifier}’ is imported.`;
}

function placeOf({ file, imported }: NameSource): Document {
  return parens(describeSpan(file, imported?.declaration.span ?? NO_SPAN));
}

function addToList({ text }: Name, imports: NameSource[]): Document {
  const opening = ['Perhaps you want to add', quotes(text)];
  if (imports.length === 1) return inOneImport([...opening, 'to the import list'], imports[0]);
  return inSeveralImports([...opening, 'to one of these import lists:'], imports);
}

function removeFromHiding({ text }: Name, imports: NameSource[]): Document {
  const opening = ['Perhaps you want to remove', quotes(text)];
  if (imports.length === 1) {
    return inOneImport([...opening, 'from the explicit hiding list'], imports[0]);
  }
  return inSeveralImports(
    [...opening, 'from the hiding clauses', 'in one of these imports:'],
    imports,
  );
}

function inOneImport(phrases: Document[], source: NameSource): Document {
  return fsep([
    ...phrases,
    'in the import of',
    quotes(source.module),
    hcat([placeOf(source), '.']),
  ]);
}

function inSeveralImports(phrases: Document[], imports: NameSource[]): Document {
  const lines = imports.map((source) => hsep([quotes(source.module), placeOf(source)]));
  return vcat([fsep(phrases), nest(2, vcat(lines))]);
}
