/** Export lists (Report 5.2). */
import type { ListItem } from '../syntax/module-tree.ts';
import { textOf } from '../syntax/name.ts';
import type { Name } from '../syntax/name.ts';
import { isConstructorText } from '../syntax/lexer/characters.ts';
import { namespaceOf } from './module-interface.ts';
import type { Entity } from './module-interface.ts';
import type { Meaning, ModuleScope } from './module-scope.ts';
import type { Resolver } from './resolver.ts';

type TypeItem = Extract<ListItem, { kind: 'type' }>;

/** The entities that an export list names, each once. */
export function resolveExports(resolver: Resolver, items: ListItem[]): Entity[] {
  const exported = new Map<string, { entity: Entity; item: ListItem }>();
  for (const item of items) {
    for (const entity of entitiesOf(resolver, item)) {
      const key = exportKey(resolver, entity);
      const earlier = exported.get(key);
      if (earlier && earlier.entity.id !== entity.id) {
        const exports = [earlier, { entity, item }].map((entry) => ({
          item: entry.item,
          meaning: meaningOf(resolver.scope, entry.entity),
        }));
        resolver.report({ kind: 'conflictingExports', span: item.span, exports });
      } else if (earlier?.entity.parent === undefined) {
        // A pattern synonym that is exported both alone and bundled keeps its parent.
        exported.set(key, { entity, item });
      }
    }
  }
  return [...exported.values()].map(({ entity }) => entity);
}

/** Two exports of one key conflict. Fields that may share their names are told apart by id. */
function exportKey({ extensions }: Resolver, entity: Entity): string {
  const mayShare =
    entity.labelOnly || (entity.sort === 'field' && extensions.has('DuplicateRecordFields'));
  return `${namespaceOf(entity)} ${mayShare ? entity.id : textOf(entity.id)}`;
}

function meaningOf(scope: ModuleScope, entity: Entity): Meaning {
  return scope.find(namespaceOf(entity), entity.id) ?? { entity, sources: [] };
}

function entitiesOf(resolver: Resolver, item: ListItem): Entity[] {
  switch (item.kind) {
    case 'value':
    case 'patternSynonym': {
      const role = item.kind === 'value' ? 'variable' : 'constructor';
      const entity = resolver.resolveGlobal(item.name, role);
      return entity ? [entity] : [];
    }
    case 'type':
      return typeWithMembers(resolver, item);
    case 'module':
      return moduleContents(resolver, item.module, item);
  }
}

function typeWithMembers(resolver: Resolver, item: TypeItem): Entity[] {
  const type = resolver.resolveGlobal(item.name, 'type');
  if (!type) return [];
  const all = item.all ? resolver.scope.members(type.id) : [];
  const listed = (item.members ?? []).flatMap((name) => listedMember(resolver, item, name) ?? []);
  return [type, ...all, ...listed];
}

function listedMember(resolver: Resolver, item: TypeItem, name: Name): Entity | null {
  const parent = item.name.id;
  const member =
    resolver.scope.member('value', parent, name.text) ??
    resolver.scope.member('type', parent, name.text);
  if (member) return member;
  const role = isConstructorText(name.text) ? 'constructor' : 'variable';
  const other = resolver.resolveGlobal(name, role);
  if (!other) return null;
  const isSynonymField = other.sort === 'field' && other.parent === undefined;
  if (other.sort === 'patternSynonym' || isSynonymField) return { ...other, parent };
  resolver.report({ kind: 'wrongParent', span: item.span, item, parent: item.name, member: other });
  return null;
}

/** `module M` names every entity that is in scope both as `x` and as `M.x`. */
function moduleContents(resolver: Resolver, module: string, item: ListItem): Entity[] {
  const { scope } = resolver;
  const sources = scope.sources.filter((source) => source.qualifier === module);
  if (sources.length === 0) resolver.report({ kind: 'moduleNotImported', span: item.span, module });
  const isUnqualified = (entity: Entity): boolean =>
    meaningOf(scope, entity).sources.some((source) => !source.qualifiedOnly);
  return sources.flatMap((source) =>
    source.qualifiedOnly ? source.names.entities().filter(isUnqualified) : source.names.entities(),
  );
}
