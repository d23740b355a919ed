/** Import declarations (Report 5.3). */
import type { Import, ListItem, Module } from '../syntax/module-tree.ts';
import type { Name } from '../syntax/name.ts';
import { START_OF_FILE } from '../syntax/span.ts';
import type { Span } from '../syntax/span.ts';
import { NameTable, tableOf } from './module-interface.ts';
import type { Entity, ModuleInterface } from './module-interface.ts';
import type { NameSource } from './module-scope.ts';
import type { NameProblem } from './problems.ts';

/** The module's name in its header, or the start of the file. */
export function moduleSpan(module: Module): Span {
  return module.header?.span ?? START_OF_FILE;
}

/** A module's imports, with the implicit one of the Prelude (Report 5.6.1). */
export function importsOf(module: Module): Import[] {
  const implicit =
    module.extensions.has('ImplicitPrelude') &&
    module.header?.name !== 'Prelude' &&
    !module.imports.some((declaration) => declaration.module === 'Prelude');
  if (!implicit) return module.imports;
  return [wholeImport('Prelude', false, moduleSpan(module)), ...module.imports];
}

/** An import that nobody wrote. */
export function wholeImport(module: string, qualified: boolean, span: Span): Import {
  return { span, module, moduleSpan: span, qualified, alias: null, hiding: false, items: null };
}

export function importSource(
  declaration: Import,
  exports: ModuleInterface,
  file: string,
  problems: NameProblem[],
): NameSource {
  const exported = tableOf(exports);
  return {
    module: declaration.module,
    file,
    qualifier: declaration.alias ?? declaration.module,
    qualifiedOnly: declaration.qualified,
    names: importedNames(declaration, exported, problems),
    imported: { declaration, exported },
  };
}

function importedNames(
  declaration: Import,
  exported: NameTable,
  problems: NameProblem[],
): NameTable {
  if (!declaration.items) return exported;
  if (declaration.hiding) {
    const hidden = new Set(declaration.items.flatMap((item) => hiddenBy(item, exported)));
    return new NameTable(exported.entities().filter((entity) => !hidden.has(entity)));
  }
  const names = new NameTable();
  for (const item of declaration.items) {
    const entities = namedBy(item, exported);
    if (!entities) problems.push(badItem(declaration.module, item, exported));
    for (const entity of entities ?? []) names.add(entity, item.span);
  }
  return names;
}

/** The entities that an entry names, or null if any of them is not exported. */
function namedBy(item: ListItem, exported: NameTable): Entity[] | null {
  if (item.kind === 'module') return null;
  const entity = exported.get(item.kind === 'type' ? 'type' : 'value', item.name.text);
  if (!entity) return null;
  if (item.kind !== 'type') return [...exported.all('value', item.name.text)];
  const children = exported.children(entity.id);
  if (item.all) return [entity, ...children];
  const entities = [entity];
  for (const { text } of item.members ?? []) {
    const candidates = [...exported.all('value', text), ...exported.all('type', text)];
    const member = candidates.find((candidate) => candidate.parent === entity.id);
    if (!member) return null;
    entities.push(member);
  }
  return entities;
}

/** In a hiding list, a bare `C` names the data constructor as well as the type (Report 5.3.1). */
function hiddenBy(item: ListItem, exported: NameTable): Entity[] {
  const constructor = bareConstructor(item, exported);
  return [...(namedBy(item, exported) ?? []), ...(constructor ? [constructor] : [])];
}

function bareConstructor(item: ListItem, exported: NameTable): Entity | undefined {
  const bare = item.kind === 'type' && !item.all && !item.members;
  return bare ? exported.get('value', item.name.text) : undefined;
}

/** `T(A, B)` without the members that are exported. */
function faultyPart(item: ListItem, exported: NameTable): ListItem {
  if (item.kind !== 'type' || !item.members) return item;
  const isMissing = (member: Name): boolean => !namedBy({ ...item, members: [member] }, exported);
  return { ...item, members: item.members.filter(isMissing) };
}

function badItem(module: string, item: ListItem, exported: NameTable): NameProblem {
  const parent = bareConstructor(item, exported)?.parent;
  if (parent !== undefined && item.kind === 'type') {
    return { kind: 'constructorImportedAlone', span: item.span, module, name: item.name, parent };
  }
  return {
    kind: 'notExported',
    span: item.span,
    module,
    item: faultyPart(item, exported),
    exported: exported.entities(),
  };
}
