import { textOf } from '../syntax/name.ts';
import type { Id } from '../syntax/name.ts';
import type { Span } from '../syntax/span.ts';
import type { Fixity } from '../syntax/tree.ts';

export type Namespace = 'value' | 'type';

/** Something that a module's top level defines. */
export interface Entity {
  id: Id;
  /** Classes and families are of the sort `type`, and class methods of the sort `variable`. */
  sort: 'variable' | 'field' | 'constructor' | 'patternSynonym' | 'type';
  /** The type or class that `T(..)` imports and exports it with. */
  parent?: Id;
  fixity?: Fixity;
  /** The fields of a record constructor or pattern synonym, in order. */
  fields?: Id[];
  /** A field from a module with NoFieldSelectors, which is no function. */
  labelOnly?: true;
  /** From a DEPRECATED or WARNING pragma. */
  notice?: string;
}

/** What a module exports. Plain data, fit for JSON. */
export interface ModuleInterface {
  entities: Entity[];
}

export function namespaceOf(entity: Entity): Namespace {
  return entity.sort === 'type' ? 'type' : 'value';
}

/** Entities by their unqualified names, and by their parents. */
export class NameTable {
  private readonly byText = {
    value: new Map<string, Entity[]>(),
    type: new Map<string, Entity[]>(),
  };
  private readonly byParent = new Map<Id, Entity[]>();
  private readonly spans = new Map<Entity, Span>();

  constructor(entities: Iterable<Entity> = []) {
    for (const entity of entities) this.add(entity);
  }

  /** `span` is the declaration, or the entry of an import list, that puts the entity here. */
  add(entity: Entity, span?: Span): void {
    const table = this.byText[namespaceOf(entity)];
    const text = textOf(entity.id);
    const namesakes = table.get(text) ?? [];
    if (namesakes.some(({ id }) => id === entity.id)) return;
    table.set(text, [...namesakes, entity]);
    if (span) this.spans.set(entity, span);
    if (entity.parent === undefined) return;
    const siblings = this.byParent.get(entity.parent);
    if (siblings) siblings.push(entity);
    else this.byParent.set(entity.parent, [entity]);
  }

  get(namespace: Namespace, text: string): Entity | undefined {
    return this.all(namespace, text).at(0);
  }

  /** There is more than one only with DuplicateRecordFields or NoFieldSelectors. */
  all(namespace: Namespace, text: string): readonly Entity[] {
    return this.byText[namespace].get(text) ?? [];
  }

  spanOf(entity: Entity): Span | undefined {
    return this.spans.get(entity);
  }

  children(parent: Id): readonly Entity[] {
    return this.byParent.get(parent) ?? [];
  }

  entities(): Entity[] {
    return [...this.byText.type.values(), ...this.byText.value.values()].flat();
  }
}

const tables = new WeakMap<ModuleInterface, NameTable>();

/** The index of an interface. It is built once, so importing a whole module again costs nothing. */
export function tableOf(exports: ModuleInterface): NameTable {
  let table = tables.get(exports);
  if (!table) {
    table = new NameTable(exports.entities);
    tables.set(exports, table);
  }
  return table;
}
